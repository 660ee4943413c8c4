using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Observant.CompilerServices;

// The second phase of a change: raising what the first has left.
public abstract partial class ChangeTracker
{
    private static readonly PropertyChangedEventArgs IsChangedArgs = new(nameof(IsChanged));
    private static readonly Dependent Answers = new AnswersDependent();

    private News? _news;
    private bool _hasNews;
    private bool _announcedAsChanged;
    private Reversal _reversal;

    /// <summary>How <see cref="IsChanged"/> flipped back before it was announced. A handler may have read it meanwhile.</summary>
    private enum Reversal : byte
    {
        None,

        /// <summary>A value went back, and its event tells handlers. Only what reads just the flag is still to be told.</summary>
        ByValue,

        /// <summary>No other event says that anything has happened.</summary>
        ByAccept,
    }

    /// <summary>Raises the dependents, then <c>IsChanged</c> if it flipped: on this object, then on its owners.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Announce()
    {
        if (_hasNews)
        {
            AnnounceNews();
        }
    }

    /// <summary>Says that a setter is about to raise these itself, so that they are not raised twice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Forget(Dependent[] dependents) => _news?.Remove(Dependent.OrNone(dependents));

    /// <summary>Leaves with the wave what this object, and any owner that its setter reached, has to announce.</summary>
    internal void Enqueue(Wave wave)
    {
        if (!_hasNews)
        {
            return;
        }

        var update = _news?.Update;
        _news?.HandOver(Owner, wave);
        _news = null;

        // A hand-written child raises its own events.
        _hasNews = Owner is ITrackerOwner;
        if (_hasNews)
        {
            wave.Add(Owner, Answers);
        }

        update?.EnqueueTouched(wave);
    }

    internal void RaiseUnlistedDependents()
    {
        if (_hasNews)
        {
            RaiseDependents();
        }
    }

    /// <summary>For <see cref="MarkDependents"/>: has these raised when the change is announced.</summary>
    protected void Mark(Dependent[] dependents) => OpenNews().Add(Dependent.OrNone(dependents));

    private News OpenNews()
    {
        _hasNews = true;
        return _news ??= News.Rent();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AnnounceNews()
    {
        if (_news is null)
        {
            RaiseAnswers();
            return;
        }

        var wave = Wave.Current;
        var run = wave.Begin();
        Enqueue(wave);
        wave.End(run).ThrowIfAny();
    }

    private void RaiseAnswers()
    {
        _hasNews = _news is not null;
        try
        {
            RaiseDependents();
        }
        finally
        {
            RaiseIsChanged();
        }
    }

    private void RaiseIsChanged()
    {
        var reversal = _reversal;
        _reversal = Reversal.None;
        if (_announcedAsChanged != IsChanged || reversal == Reversal.ByAccept)
        {
            _announcedAsChanged = IsChanged;
            RaisePropertyChanged(IsChangedArgs);
        }
        else if (reversal == Reversal.ByValue)
        {
            Wave.Current.Deliver(Owner, Topic.Properties, Hookup.None, IsChangedArgs);
        }
    }

    /// <summary>Comes after all the other dependents of its object.</summary>
    private sealed class AnswersDependent() : Dependent(int.MaxValue, nameof(IsChanged))
    {
        internal override void Raise(object target)
        {
            // A handler may have announced the news and accepted since, which lets the tracker go.
            var tracker = Of((ITrackerOwner)target);
            if (tracker.TryAttachAsLeaf())
            {
                tracker.ReleaseIfIdle();
            }
            else
            {
                tracker.RaiseAnswers();
            }
        }
    }
}
