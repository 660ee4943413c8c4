namespace Observant.Tests.Watchers;

/// <summary>A clock that moves only when it is told to, and fires its timers on that thread.</summary>
internal sealed class ManualClock : TimeProvider
{
    private readonly List<Alarm> _alarms = [];
    private TimeSpan _now;

    public void Advance(int milliseconds)
    {
        _now += TimeSpan.FromMilliseconds(milliseconds);
        while (_alarms.Find(alarm => alarm.Due <= _now) is { } alarm)
        {
            alarm.Dispose();
            alarm.Ring();
        }
    }

    public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
    {
        _alarms.Add(new Alarm(_alarms, _now + dueTime, () => callback(state)));
        return _alarms[^1];
    }

    private sealed record Alarm(List<Alarm> All, TimeSpan Due, Action Ring) : ITimer
    {
        public bool Change(TimeSpan dueTime, TimeSpan period) => throw new NotSupportedException();

        public void Dispose() => All.Remove(this);

        public ValueTask DisposeAsync()
        {
            Dispose();
            return default;
        }
    }
}
