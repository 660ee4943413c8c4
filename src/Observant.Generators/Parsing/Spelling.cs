namespace Observant.Generators.Parsing;

/// <summary>Finds the name that a misspelt one was meant to be.</summary>
internal static class Spelling
{
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        string? nearest = null;
        int best = Math.Min(3, Math.Max(1, name.Length / 3)) + 1;
        foreach (string candidate in candidates)
        {
            if (candidate != name && Math.Abs(candidate.Length - name.Length) < best && Distance(name, candidate) is var distance
                && distance < best)
            {
                (nearest, best) = (candidate, distance);
            }
        }

        return nearest;
    }

    public static string Advice(string? nearest) => nearest is null ? "correct the name" : $"did you mean '{nearest}'?";

    // Edit distance that ignores case and counts a swap of neighbours as one slip.
    private static int Distance(string first, string second)
    {
        (first, second) = (first.ToUpperInvariant(), second.ToUpperInvariant());
        int[] older = new int[second.Length + 1], old = [.. Enumerable.Range(0, second.Length + 1)],
        row = new int[second.Length + 1];
        for (int i = 1; i <= first.Length; i++)
        {
            row[0] = i;
            for (int j = 1; j <= second.Length; j++)
            {
                row[j] = Math.Min(Math.Min(old[j], row[j - 1]) + 1, old[j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }

            (older, old, row) = (old, row, older);
        }

        return old[second.Length];
    }
}
