using CsCheck;

namespace Observant;

/// <summary>Random tests that are the same on every run. CsCheck's own seed fixes only the first of its samples.</summary>
internal static class Seeded
{
    public static void SampleSeeded<T>(this Gen<T> generator, Action<T> check, int count)
    {
        for (ulong seed = 1; seed <= (ulong)count; seed++)
        {
            generator.Sample(check, seed: new PCG(1, seed * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
        }
    }

    public static void SampleSeeded<T1, T2>(this Gen<(T1, T2)> generator, Action<T1, T2> check, int count) =>
        generator.SampleSeeded(sample => check(sample.Item1, sample.Item2), count);

    public static void SampleSeeded<T1, T2, T3>(this Gen<(T1, T2, T3)> generator, Action<T1, T2, T3> check, int count) =>
        generator.SampleSeeded(sample => check(sample.Item1, sample.Item2, sample.Item3), count);
}
