using System.Runtime.CompilerServices;
using Observant.CompilerServices;

namespace Observant;

// Most changes reach one object and go no further. Its dependents are raised with no queue, and the wave starts its books
// only if one of them leads to another event or throws.
internal sealed partial class Wave
{
    private object? _aloneTarget;
    private Dependent[] _aloneDependents = [];
    private int _aloneIndex;

    /// <summary>For <see cref="Listener.TryHearAlone"/>. The dependents must be in the order of their ranks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RaiseAlone(object target, Dependent[] dependents)
    {
        _aloneTarget = target;
        if (_aloneDependents != dependents)
        {
            _aloneDependents = dependents;
        }

        for (int index = 0; index < dependents.Length; index++)
        {
            _aloneIndex = index;
            var thrown = TryRaise(dependents[index], target);
            if (thrown is not null || _aloneTarget is null)
            {
                CarryOn(thrown);
                return;
            }
        }

        _aloneTarget = null;
    }

    private void CarryOn(Exception? thrown)
    {
        OpenBooksIfAlone();
        EndRaise(thrown);
        End(new Run { IsOwnChange = true, OuterSpeaker = Speaker.Nobody }).ThrowIfAny();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void OpenBooksIfAlone()
    {
        if (_aloneTarget is not null)
        {
            OpenBooks();
        }
    }

    /// <summary>Puts the wave in the state that it would be in, had the queue raised the same dependents.</summary>
    private void OpenBooks()
    {
        object target = _aloneTarget!;
        _aloneTarget = null;
        var run = Begin();
        Add(target, _aloneDependents);
        int mark = Agenda.None;
        for (int index = 0; index <= _aloneIndex; index++)
        {
            mark = _agenda.NextWaiting(_agenda.Queue[run.FirstTurn], mark);
            BeginRaise(mark);
        }
    }
}
