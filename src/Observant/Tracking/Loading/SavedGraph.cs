using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// The slots of some objects as an edit, a capture or a load scope found them. A load is no edit, so it goes into every
/// saved graph that is open: otherwise cancelling an edit would take out the rows that were lazily loaded during it.
/// </summary>
internal sealed class SavedGraph(LoadScope? scope = null)
{
    private const int FirstSweep = 16;

    // Weak, because a capture whose save failed is simply dropped.
    private static readonly LinkedList<WeakReference<SavedGraph>> Open = new();
    private static int s_nextSweep = FirstSweep;

    private readonly Dictionary<ChangeTracker, SavedSlot[]> _slots = [];
    private LinkedListNode<WeakReference<SavedGraph>>? _registration;

    public LoadScope? Scope => scope;

    /// <summary>In the order of their adding. None of them is released while the graph is open.</summary>
    public List<ChangeTracker> Trackers { get; } = [];

    public SavedSlot[] this[ChangeTracker tracker] => _slots[tracker];

    /// <summary>The open graphs that an object is part of.</summary>
    public static IReadOnlyList<SavedGraph> Of(ChangeTracker tracker)
    {
        if (!tracker.IsSaved)
        {
            return [];
        }

        var found = new List<SavedGraph>(1);
        lock (Open)
        {
            foreach (var reference in Open)
            {
                if (reference.TryGetTarget(out var graph) && graph.Contains(tracker))
                {
                    found.Add(graph);
                }
            }
        }

        return found;
    }

    public bool Contains(ChangeTracker tracker) => _slots.ContainsKey(tracker);

    /// <summary>Saves an object's slots, after catching up with what its deep members did unheard.</summary>
    public SavedSlot[] Add(ChangeTracker tracker, GraphUpdate update)
    {
        var slots = new SavedSlot[tracker.SlotCount];
        for (int index = 0; index < slots.Length; index++)
        {
            var slot = tracker.Run(index, SlotCommand.Read);
            slot.Member?.Follow(slot.Current, update);
            slot.Member?.Replace(slot.Current, update);

            // A load scope never goes back to the items, so it needs no copy of them.
            slots[index] = slot.Member is { } member && scope is null
                ? member.SaveCurrent()
                : new SavedSlot(slot.Current, Items: null, slot.IsAssigned);
        }

        lock (Open)
        {
            _registration ??= Register();
            _slots.Add(tracker, slots);
        }

        Trackers.Add(tracker);
        tracker.CountSaving(1, isLoad: scope is not null);
        return slots;
    }

    /// <summary>Takes in no more loads. The caller lets the trackers go, once they have announced.</summary>
    public void Close()
    {
        if (_registration is null)
        {
            return;
        }

        lock (Open)
        {
            Open.Remove(_registration);
            _registration = null;
        }

        foreach (var tracker in Trackers)
        {
            tracker.CountSaving(-1, isLoad: scope is not null);
            (tracker as HandWrittenTracker)?.StopListeningIfUnowned();
        }
    }

    public void ReleaseIdleTrackers() => Trackers.ForEach(static tracker => tracker.ReleaseIfIdle());

    private static void Sweep()
    {
        for (var node = Open.First; node is not null;)
        {
            var next = node.Next;
            if (!node.Value.TryGetTarget(out _))
            {
                Open.Remove(node);
            }

            node = next;
        }

        s_nextSweep = (Open.Count * 2) + FirstSweep;
    }

    private LinkedListNode<WeakReference<SavedGraph>> Register()
    {
        if (Open.Count >= s_nextSweep)
        {
            Sweep();
        }

        return Open.AddLast(new WeakReference<SavedGraph>(this));
    }
}
