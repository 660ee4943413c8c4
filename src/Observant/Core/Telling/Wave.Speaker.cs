using System.ComponentModel;
using Observant.CompilerServices;

namespace Observant;

// What the wave itself is raising. By that it tells its own events, when they come back to it, from a handler's changes.
internal sealed partial class Wave
{
    private Speaker _speaker = Speaker.Nobody;
    private SideEvents? _sideEvents;

    /// <summary>The name of the latest event from the object of a dependent whose own name is not known.</summary>
    private string? _overheardName;

    /// <summary>Whether the wave is raising a dependent of this object now.</summary>
    public bool IsRaising(object sender) =>
        _speaker.Mark != Agenda.None && _agenda[_speaker.Mark].Dependent.SenderFor(_agenda.ObjectOf(_speaker.Mark)) == sender;

    /// <summary>Raises a dependent out of turn, as part of the present change.</summary>
    public void RaiseNow(object target, Dependent dependent) => Raise(_agenda.AddApart(target, dependent, _changedAt));

    private Run BeginFor(object source, PropertyChangedEventArgs? e)
    {
        if (e is null)
        {
            return Begin(++_clock, isOwnChange: !IsPublishing(source));
        }

        if (IsRaising(source))
        {
            _speaker.Events++;
            _speaker.WasHeard |= IsRaisingName(e.PropertyName);
            _overheardName = e.PropertyName;
        }

        return BeginFor(source, e.PropertyName);
    }

    private Run BeginFor(object source, string? name)
    {
        if (!IsRaising(source))
        {
            return Begin(++_clock, isOwnChange: !IsPublishing(source));
        }

        var mark = _agenda[_speaker.Mark];
        if (!IsRaisingName(name))
        {
            bool isFromHandler = mark.Dependent.TakesForNewChange(_agenda.ObjectOf(_speaker.Mark), name);
            if ((_sideEvents ??= new SideEvents()).CountsAsChange(source, name, _speaker.Since, isFromHandler))
            {
                return Begin(++_clock, isOwnChange: isFromHandler);
            }
        }

        return Begin(mark.ChangedAt, isOwnChange: false);
    }

    private bool IsRaisingName(string? name) => name is not null && name == _agenda[_speaker.Mark].Dependent.Name;

    private bool IsPublishing(object source) => _speaker.Output != Agenda.None && _outputs[_speaker.Output].Sender == source;

    private void Raise(int mark)
    {
        var dependent = _agenda[mark].Dependent;
        object target = _agenda.ObjectOf(mark);
        _agenda[mark].RaisedAt = ++_clock;
        _speaker = new Speaker { Mark = mark, Output = Agenda.None, Since = _clock };
        try
        {
            dependent.Raise(target);
            if (_speaker.Events == 1 && dependent.Name is null)
            {
                dependent.NoteOnlyEvent(_overheardName);
            }
        }
        catch (Exception exception)
        {
            _failure.Add(exception);
            MakeUpForLostEvent(dependent, target);
        }

        _speaker = Speaker.Nobody;
    }

    // An event calls no more handlers once one has thrown, and ours may have been among the rest.
    private void MakeUpForLostEvent(Dependent dependent, object target)
    {
        if (!_speaker.WasHeard && dependent.Name is { } name && dependent.SenderFor(target) is { } sender)
        {
            Deliver(sender, Topic.Properties, Hookup.None, new PropertyChangedEventArgs(name));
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

        /// <summary>Whether the dependent's own event was among them.</summary>
        public bool WasHeard;

        public static Speaker Nobody => new() { Mark = Agenda.None, Output = Agenda.None };
    }
}
