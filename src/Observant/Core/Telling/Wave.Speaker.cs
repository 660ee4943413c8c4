using System.ComponentModel;
using System.Runtime.CompilerServices;
using Observant.CompilerServices;

namespace Observant;

// What the wave itself is raising. By that it tells its own events, when they come back to it, from a handler's changes.
internal sealed partial class Wave
{
    private Speaker _speaker = Speaker.Nobody;
    private SideEvents? _sideEvents;

    /// <summary>The name of the latest event from the object of a dependent whose own name is not known.</summary>
    private string? _overheardName;

    private Dependent Raised => _agenda[_speaker.Mark].Dependent;

    /// <summary>Whether the wave is raising a dependent of this object now.</summary>
    public bool IsRaising(object sender)
    {
        OpenBooksIfAlone();
        return _speaker.Mark != Agenda.None && Raised.SenderFor(_agenda.ObjectOf(_speaker.Mark)) == sender;
    }

    /// <summary>Raises a dependent out of turn, as part of the present change.</summary>
    public void RaiseNow(object target, Dependent dependent) => Raise(_agenda.AddApart(target, dependent, _changedAt));

    /// <summary>Raises dependents of an object that heard a name on itself, as part of whatever raised that name.</summary>
    public void RaiseAfter(object owner, string? name, Dependent[] dependents)
    {
        var run = IsRaising(owner) ? BeginForHearer(owner, name, dependents) : Begin();
        Add(owner, dependents);
        End(run).ThrowIfAny();
    }

    private static Exception? TryRaise(Dependent dependent, object target)
    {
        try
        {
            dependent.Raise(target);
            return null;
        }
        catch (Exception exception)
        {
            return exception;
        }
    }

    private Run BeginFor(object source, EventArgs e)
    {
        if (!IsRaising(source) || e is not PropertyChangedEventArgs { PropertyName: var name })
        {
            bool isPublishing = _speaker.Output != Agenda.None && _outputs[_speaker.Output].Sender == source;
            return Begin(isOwnChange: !isPublishing);
        }

        _speaker.Events++;
        _overheardName = name;
        bool isRepeat = _speaker.WasHeard;
        _speaker.WasHeard |= IsRaisedName(name);
        return BeginForRaisedObject(source, name, isRepeat);
    }

    // Each class of the object's hierarchy hears the raise once, with dependents of its own.
    private Run BeginForHearer(object owner, string? name, Dependent[] dependents)
    {
        int hearer = RuntimeHelpers.GetHashCode(dependents);
        bool isRepeat = _speaker.FirstHearer == hearer;
        if (_speaker.FirstHearer == 0 && IsRaisedName(name))
        {
            _speaker.FirstHearer = hearer;
        }

        return BeginForRaisedObject(owner, name, isRepeat);
    }

    // A handler's set may raise the very name that is being raised, and its event may be the first to arrive.
    private Run BeginForRaisedObject(object source, string? name, bool isRepeat)
    {
        if (!IsRaisedName(name) || isRepeat || _speaker.WasChanged)
        {
            bool isFromHandler = Raised.TakesForNewChange(_agenda.ObjectOf(_speaker.Mark), name);
            _speaker.WasChanged |= isFromHandler;
            if ((_sideEvents ??= new SideEvents()).CountsAsChange(source, name, _speaker.Since, isFromHandler))
            {
                return Begin(isOwnChange: isFromHandler);
            }
        }

        return Begin(_latestUnfinished, isOwnChange: false);
    }

    private bool IsRaisedName(string? name) => name is not null && name == Raised.Name;

    private void Raise(int mark)
    {
        BeginRaise(mark);
        EndRaise(TryRaise(Raised, _agenda.ObjectOf(mark)));
    }

    private void BeginRaise(int mark)
    {
        _agenda[mark].RaisedAt = ++_clock;
        _speaker = new Speaker { Mark = mark, Output = Agenda.None, Since = _clock };
    }

    private void EndRaise(Exception? thrown)
    {
        if (thrown is not null)
        {
            _failure.Add(thrown);
            MakeUpForLostEvent();
        }
        else if (_speaker.Events == 1 && Raised.Name is null)
        {
            Raised.NoteOnlyEvent(_overheardName);
        }

        _speaker = Speaker.Nobody;
    }

    // An event calls no more handlers once one has thrown, and ours may have been among the rest.
    private void MakeUpForLostEvent()
    {
        if (!_speaker.WasHeard && Raised.Name is { } name && Raised.SenderFor(_agenda.ObjectOf(_speaker.Mark)) is { } sender)
        {
            _failure.Run((Wave: this, Sender: sender, Name: name), static lost =>
                lost.Wave.Deliver(lost.Sender, Topic.Properties, Hookup.None, new PropertyChangedEventArgs(lost.Name)));
        }
    }

    private void PublishOutputs(int first)
    {
        if (first == _outputs.Count)
        {
            return;
        }

        for (int next = first; next < _outputs.Count; next++)
        {
            var failure = default(FirstFailure);
            _speaker = new Speaker { Mark = Agenda.None, Output = next };
            try
            {
                _outputs[next].Publish(ref failure);
            }
            catch (Exception exception)
            {
                failure.Add(exception);
            }

            Report(ref failure);
        }

        _speaker = Speaker.Nobody;
        _outputs.Truncate(first);
    }

    /// <summary>The dependent that is being raised, or the output that is publishing.</summary>
    internal struct Speaker
    {
        public int Mark;
        public int Output;
        public long Since;

        /// <summary>How many events of the dependent's object have come back.</summary>
        public int Events;

        /// <summary>
        /// The hash of the first set of dependents that a class of the object has asked to raise after this one.
        /// </summary>
        public int FirstHearer;

        /// <summary>Whether an event with the dependent's own name has come back.</summary>
        public bool WasHeard;

        /// <summary>Whether a handler has changed the object.</summary>
        public bool WasChanged;

        public static Speaker Nobody => new() { Mark = Agenda.None, Output = Agenda.None };
    }
}
