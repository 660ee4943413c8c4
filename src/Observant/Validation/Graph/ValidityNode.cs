using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// One object's place among its validated owners and children. It keeps what holds of the graph below it, so that no read has
/// to search. Its owners are found in <see cref="Subscriptions"/>, so it does not keep them alive.
/// </summary>
/// <remarks>A change may cross any number of objects, so all nodes share one lock. No user code runs under it.</remarks>
internal sealed class ValidityNode(ObjectValidator validator)
{
    public static readonly object Gate = new();

    private static readonly Pile<Subscriber> Found = new();

    private FactState _invalid;
    private FactState _pending;
    private List<TaskCompletionSource<bool>>? _waiters;
    private bool _hasNews;
    private bool _hasGraphChanged;

    public ObjectValidator Validator => validator;

    public bool IsInvalid => _invalid.Holds;

    public bool IsInvalidItself => _invalid.IsOwn;

    public bool HasInvalidChild => _invalid.Causes is { Count: > 0 };

    public bool IsPending => _pending.Holds;

    public ref FactState this[Fact fact] => ref fact == Fact.Invalid ? ref _invalid : ref _pending;

    /// <summary>Moves the news to the announcers, for all at once, so that a handler's change is news again for each.</summary>
    public static void HandOverNews(List<ObjectValidator> validators)
    {
        lock (Gate)
        {
            foreach (var each in validators)
            {
                if (each.Node._hasGraphChanged)
                {
                    each.Announcer.NoteGraphChange();
                }

                (each.Node._hasNews, each.Node._hasGraphChanged) = (false, false);
            }
        }
    }

    /// <summary>Takes in a change of the object's own results.</summary>
    public void Update(bool changesShown, Round round)
    {
        lock (Gate)
        {
            var (isInvalid, isPending) = validator.Results.Summary();
            Facts.SetOwn(this, Fact.Invalid, isInvalid, round);
            Facts.SetOwn(this, Fact.Pending, isPending, round);
            if (changesShown)
            {
                SpreadGraphChange(round);
            }
        }
    }

    /// <summary>Forgets what the first results have changed.</summary>
    public void EndStart()
    {
        if (_hasGraphChanged)
        {
            lock (Gate)
            {
                _hasGraphChanged = false;
            }
        }
    }

    /// <summary>Under the lock: has the object announced when the round ends.</summary>
    public void AddNews(Round round)
    {
        if (!_hasNews && !validator.IsNew)
        {
            _hasNews = true;
            round.AddNews(validator);
        }
    }

    /// <summary>Under the lock: says that <see cref="ValidationErrors.All"/> may differ, here and in every owner.</summary>
    public void SpreadGraphChange(Round round)
    {
        for (var waiting = new Stack<ValidityNode>([this]); waiting.Count > 0;)
        {
            var node = waiting.Pop();
            if (!node._hasGraphChanged)
            {
                node._hasGraphChanged = true;
                node.AddNews(round);
                Array.ForEach(node.OwnerLinks(), link => waiting.Push(link.Owner));
            }
        }
    }

    /// <summary>Under the lock: the links from the owners that are still alive.</summary>
    public ChildLink[] OwnerLinks()
    {
        Subscriptions.Collect(this, Topic.Validity, Hookup.None, Found);
        var links = Found.Count == 0 ? [] : new ChildLink[Found.Count];
        for (int index = 0; index < links.Length; index++)
        {
            links[index] = ((ChildSet)Found[index].Listener)[Found[index].Slot].State!;
        }

        Found.Clear();
        return links;
    }

    /// <summary>Gives a task that ends once nothing is pending, or with the exception of a rule that fails before.</summary>
    public TaskCompletionSource<bool> AddWaiter()
    {
        var waiter = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (Gate)
        {
            (_waiters ??= []).Add(waiter);
        }

        return waiter;
    }

    public void RemoveWaiter(TaskCompletionSource<bool> waiter)
    {
        lock (Gate)
        {
            _waiters!.Remove(waiter);
        }
    }

    public void ReleaseWaitersIfAnswered()
    {
        lock (Gate)
        {
            if (!IsPending)
            {
                _waiters?.ForEach(static waiter => waiter.TrySetResult(true));
            }
        }
    }

    /// <summary>Gives a rule's exception to whoever waits for this object or an owner.</summary>
    /// <returns>False if nobody does.</returns>
    public bool TryFailWaiters(Exception exception)
    {
        bool isTaken = false;
        lock (Gate)
        {
            HashSet<ValidityNode> seen = [this];
            for (var waiting = new Stack<ValidityNode>(seen); waiting.Count > 0;)
            {
                var node = waiting.Pop();
                node._waiters?.ForEach(waiter => isTaken |= waiter.TrySetException(exception));
                foreach (var link in node.OwnerLinks().Where(link => seen.Add(link.Owner)))
                {
                    waiting.Push(link.Owner);
                }
            }
        }

        return isTaken;
    }
}
