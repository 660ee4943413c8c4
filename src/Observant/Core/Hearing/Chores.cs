namespace Observant;

/// <summary>
/// Work that an event's accessor sets off: a source that gains or loses its subscribers starts or stops listening.
/// </summary>
internal interface IChore
{
    void Do();
}

/// <summary>
/// Subscribing to a child makes it subscribe to its own, and so on along a chain of any length. So what is set off from
/// inside a <see cref="Wiring"/> waits until that has returned, and is then done in a loop.
/// </summary>
internal sealed class Chores
{
    [ThreadStatic]
    private static Chores? t_current;

    private readonly Pile<IChore> _waiting = new();
    private int _postponements;
    private bool _isWorking;

    public static Chores Current => t_current ??= new Chores();

    public void Do(IChore chore)
    {
        if (_postponements > 0)
        {
            _waiting.Add(chore);
        }
        else
        {
            chore.Do();
        }
    }

    public void Postpone() => _postponements++;

    public void Resume()
    {
        if (--_postponements == 0 && _waiting.Count > 0 && !_isWorking)
        {
            DoWaiting();
        }
    }

    private void DoWaiting()
    {
        var failure = default(FirstFailure);
        _isWorking = true;
        for (int next = 0; next < _waiting.Count; next++)
        {
            failure.Run(_waiting[next], static chore => chore.Do());
        }

        _waiting.Clear();
        _isWorking = false;
        failure.ThrowIfAny();
    }
}
