namespace Observant;

/// <summary>
/// The changes on their way to a published list, numbered from 1. A long backlog collapses into one Reset, after which
/// nothing more is stored until that is taken. Not thread-safe.
/// </summary>
internal sealed class Backlog<T>
{
    private const int Limit = 500;

    private readonly Queue<PendingChange<T>> _changes = new();
    private int _size;
    private long _resetNumber;
    private long _released;

    /// <summary>How many of the changes stand in for a Reset. They do not count towards the limit.</summary>
    private int _spelledOut;

    public long Written { get; private set; }

    public bool IsCollapsed => _resetNumber > 0;

    public bool IsEmpty => !IsCollapsed && _changes.Count == 0;

    /// <summary>Whether the next change has been released, and may be taken.</summary>
    public bool HasDue => !IsEmpty && NextNumber <= _released;

    private long NextNumber => IsCollapsed ? _resetNumber : Written - _changes.Count + 1;

    public void Add(in PendingChange<T> change)
    {
        if (IsCollapsed)
        {
            return;
        }

        if (change.Kind == PendingKind.Reset || (_size > 0 && _size + change.Size > Limit))
        {
            // The Reset takes the turn of the oldest change that it stands for.
            _resetNumber = NextNumber;
            _changes.Clear();
            _size = 0;
        }
        else
        {
            _changes.Enqueue(change);
            _size += change.Size;
        }

        Written++;
    }

    public void Release(long lastChange) => _released = Math.Max(_released, Math.Min(lastChange, Written));

    /// <summary>Puts single changes in the place of the Reset. They are due, as it was.</summary>
    public void SpellOut(IEnumerable<PendingChange<T>> changes)
    {
        Clear();
        foreach (var change in changes)
        {
            _changes.Enqueue(change);
        }

        _spelledOut = _changes.Count;
        _released = Written += _spelledOut;
    }

    public PendingChange<T> Take()
    {
        var change = _changes.Dequeue();
        if (_spelledOut > 0)
        {
            _spelledOut--;
        }
        else
        {
            _size -= change.Size;
        }

        return change;
    }

    public void Clear()
    {
        _changes.Clear();
        (_size, _spelledOut, _resetNumber) = (0, 0, 0);
    }
}
