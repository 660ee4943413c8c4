using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// The dependents that a wave has reached, by object, and the queue of objects with one to raise. Time is a count of changes.
/// A getter reads the true values whenever it runs, so a dependent that was raised after a change need not be raised for it
/// again. That one rule spares diamonds their repeats and ends cycles.
/// </summary>
internal sealed class Agenda
{
    public const int None = -1;

    /// <summary>Up to here a search is quicker than a dictionary, and most changes reach one object.</summary>
    private const int MostSearched = 8;

    private readonly Pile<Target> _targets = new();
    private readonly Pile<Mark> _marks = new();
    private Dictionary<object, int>? _targetIndex;

    /// <summary>Targets in the order of their turns. One that has nothing waiting when its turn comes is passed over.</summary>
    public Pile<int> Queue { get; } = new();

    public ref Mark this[int mark] => ref _marks[mark];

    public object ObjectOf(int mark) => _targets[_marks[mark].Target].Object;

    /// <summary>Has dependents wait, unless they were raised after the change. It is quickest for ascending ranks.</summary>
    public void Add(object owner, Dependent[] dependents, long changedAt)
    {
        int target = TargetOf(owner);
        int previous = None;
        bool anyWaits = false;
        foreach (var dependent in dependents)
        {
            anyWaits |= Add(target, dependent, changedAt, ref previous);
        }

        if (anyWaits)
        {
            Queue.Add(target);
        }
    }

    /// <inheritdoc cref="Add(object, Dependent[], long)"/>
    public void Add(object owner, Dependent dependent, long changedAt)
    {
        int target = TargetOf(owner);
        int previous = None;
        if (Add(target, dependent, changedAt, ref previous))
        {
            Queue.Add(target);
        }
    }

    /// <summary>Makes a mark for a dependent that the caller raises at once, outside its object's order.</summary>
    public int AddApart(object owner, Dependent dependent, long changedAt) =>
        _marks.Add(new Mark { Dependent = dependent, Target = TargetOf(owner), Next = None, ChangedAt = changedAt });

    /// <summary>The waiting mark that comes after one that was just raised, or the first for <see cref="None"/>.</summary>
    public int NextWaiting(int target, int raised)
    {
        ref var record = ref _targets[target];
        int mark = raised == None || record.HasNews ? record.FirstMark : _marks[raised].Next;
        record.HasNews = false;
        while (mark != None && !_marks[mark].IsWaiting)
        {
            mark = _marks[mark].Next;
        }

        return mark;
    }

    public void Clear()
    {
        if (_targets.Count > MostSearched)
        {
            _targetIndex = _targets.Count > Pile<Target>.LargestKept ? null : _targetIndex;
            _targetIndex?.Clear();
        }

        _targets.Clear();
        _marks.Clear();
        Queue.Clear();
    }

    /// <summary>
    /// Finds or inserts a mark in its object's list. <paramref name="previous"/> is where the last search ended.
    /// </summary>
    private bool Add(int target, Dependent dependent, long changedAt, ref int previous)
    {
        if (previous != None && _marks[previous].Dependent.Rank >= dependent.Rank)
        {
            previous = None;
        }

        int mark = previous == None ? _targets[target].FirstMark : _marks[previous].Next;
        while (mark != None && _marks[mark].Dependent != dependent && _marks[mark].Dependent.Rank <= dependent.Rank)
        {
            (previous, mark) = (mark, _marks[mark].Next);
        }

        if (mark == None || _marks[mark].Dependent != dependent)
        {
            mark = _marks.Add(new Mark { Dependent = dependent, Target = target, Next = mark });
            ref int link = ref previous == None ? ref _targets[target].FirstMark : ref _marks[previous].Next;
            link = mark;
        }

        previous = mark;
        ref var found = ref _marks[mark];
        found.ChangedAt = Math.Max(found.ChangedAt, changedAt);
        _targets[target].HasNews |= found.IsWaiting;
        return found.IsWaiting;
    }

    private int TargetOf(object owner)
    {
        if (_targets.Count > MostSearched)
        {
            return IndexedTargetOf(owner);
        }

        for (int target = 0; target < _targets.Count; target++)
        {
            if (_targets[target].Object == owner)
            {
                return target;
            }
        }

        int added = _targets.Add(new Target { Object = owner, FirstMark = None });
        if (added == MostSearched)
        {
            StartIndex();
        }

        return added;
    }

    private int IndexedTargetOf(object owner)
    {
        if (!_targetIndex!.TryGetValue(owner, out int target))
        {
            target = _targets.Add(new Target { Object = owner, FirstMark = None });
            _targetIndex.Add(owner, target);
        }

        return target;
    }

    private void StartIndex()
    {
        _targetIndex ??= new Dictionary<object, int>(ReferenceComparer.Instance);
        for (int target = 0; target < _targets.Count; target++)
        {
            _targetIndex.Add(_targets[target].Object, target);
        }
    }

    /// <summary>One dependent of one object.</summary>
    internal struct Mark
    {
        public Dependent Dependent;
        public int Target;
        public int Next;

        /// <summary>The latest change that reached it.</summary>
        public long ChangedAt;
        public long RaisedAt;

        public readonly bool IsWaiting => ChangedAt > RaisedAt;
    }

    private struct Target
    {
        public object Object;
        public int FirstMark;

        /// <summary>A mark has begun to wait, perhaps before the one that is being raised.</summary>
        public bool HasNews;
    }
}
