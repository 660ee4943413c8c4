using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// The events of an accept, a reject or a cancelled edit. They are all one change, so a computed property is raised once
/// however many of the objects it reads: those of the children first, and those of the root and its owners last.
/// </summary>
internal static class Announcement
{
    /// <param name="trackers">The objects of the operation, each after its owner. The first is the root.</param>
    /// <param name="update">A settled update, which this ends.</param>
    /// <param name="changeAloud">The changes that cannot be made without running handlers. Dependents wait for them.</param>
    /// <param name="restored">The properties that have got another value.</param>
    /// <param name="failure">Takes the first exception of a handler.</param>
    public static void Make(
        List<ChangeTracker> trackers,
        GraphUpdate update,
        Func<FirstFailure>? changeAloud,
        IReadOnlyList<(ChangeTracker Tracker, string Name)> restored,
        ref FirstFailure failure)
    {
        var wave = Wave.Current;
        var run = wave.Begin();
        try
        {
            EnqueueChildren(trackers, wave);
            if (changeAloud is not null)
            {
                WhileHeld(wave, changeAloud);
                wave.RestartClock();
                EnqueueChildren(trackers, wave);
            }

            foreach (var (tracker, name) in restored)
            {
                wave.RaiseNow(tracker.Subject, new RestoredProperty(tracker, name));
            }

            RaiseUnlistedDependents(trackers, wave);
            wave.Drain(run);
            update.Enqueue(trackers[0], wave);
        }
        finally
        {
            var thrown = wave.End(run);
            failure.TakeFrom(ref thrown);
        }
    }

    private static void EnqueueChildren(List<ChangeTracker> trackers, Wave wave)
    {
        for (int index = trackers.Count - 1; index > 0; index--)
        {
            trackers[index].Enqueue(wave);
        }
    }

    private static void WhileHeld(Wave wave, Func<FirstFailure> action)
    {
        wave.Hold();
        try
        {
            var thrown = action();
            wave.Report(ref thrown);
        }
        finally
        {
            wave.Release();
        }
    }

    // A class that version 1.0 generated raises its dependents itself, and the wave takes each for a change of its own.
    private static void RaiseUnlistedDependents(List<ChangeTracker> trackers, Wave wave)
    {
        var thrown = default(FirstFailure);
        wave.Hold();
        for (int index = trackers.Count - 1; index > 0; index--)
        {
            thrown.Run(trackers[index], static tracker => tracker.RaiseUnlistedDependents());
        }

        wave.Release();
        wave.Report(ref thrown);
    }

    private sealed class RestoredProperty(ChangeTracker tracker, string name) : Dependent(rank: 0, name)
    {
        internal override void Raise(object target) => tracker.RaiseRestored(Name!);
    }
}
