namespace Observant.CompilerServices;

/// <summary>
/// Ends the echo between objects whose computed properties read each other. A wave is a run of raises, each caused by
/// the one before it, and within a wave a dependent is not raised from inside its own raise. A handler that changes
/// some other object starts a new wave, so its change is always heard.
/// </summary>
internal static class NotificationWave
{
    [ThreadStatic]
    private static List<Frame>? t_frames;

    public static void Raise(object? source, Action<int> raise, int[] dependents)
    {
        if (dependents.Length == 0 || HeldDependents.TryHold(raise, dependents))
        {
            return;
        }

        var frames = t_frames ??= [];
        int depth = frames.Count;
        int start = depth > 0 && frames[depth - 1].Raise.Target == source ? frames[depth - 1].WaveStart : depth;

        // A dependent may be a live view, which must be brought up to date even if the one before it throws.
        var failure = default(FirstFailure);
        foreach (int dependent in dependents)
        {
            if (IsBeingRaised(frames, start, raise, dependent))
            {
                continue;
            }

            frames.Add(new Frame(raise, dependent, start));
            try
            {
                raise(dependent);
            }
            catch (Exception exception) when (dependents.Length > 1)
            {
                failure.Add(exception);
            }
            finally
            {
                frames.RemoveAt(depth);
            }
        }

        failure.ThrowIfAny();
    }

    private static bool IsBeingRaised(List<Frame> frames, int start, Action<int> raise, int dependent)
    {
        for (int i = start; i < frames.Count; i++)
        {
            if (frames[i].Dependent == dependent && ReferenceEquals(frames[i].Raise, raise))
            {
                return true;
            }
        }

        return false;
    }

    private readonly record struct Frame(Action<int> Raise, int Dependent, int WaveStart);
}
