using System.Diagnostics;

namespace Observant;

/// <summary>
/// Decides when deliveries have had the UI thread for long enough. WPF and WinForms read input only while no post is
/// waiting, so after each turn there has to be a rest with none. Times are in milliseconds. Used on the UI thread.
/// </summary>
internal sealed class UiPace
{
    /// <summary>A post that runs within this time has found the thread idle.</summary>
    private const double Prompt = 2;

    private const int MaxRests = 4;

    /// <summary>A post that follows the last run by this much has nothing to do with it.</summary>
    private const double LongGap = 50;

    /// <summary>The thread also paints between posts, which keeps input waiting just as they do.</summary>
    private readonly bool _isMessageLoop;
    private readonly double _busyTurn;
    private readonly double _quietTurn;
    private double _spent;
    private double _lastActive = double.NegativeInfinity;
    private int _rests;
    private volatile bool _workKeepsComing;

    public UiPace(SynchronizationContext context)
    {
        _isMessageLoop = UiFrameworks.IsMessageLoop(context);
        (_busyTurn, _quietTurn) = _isMessageLoop ? (8, 120) : (100, 250);

        // A rest lets an await's end overtake the worker's last changes. Avalonia's programs are spared that.
        if (UiFrameworks.IsAvalonia(context))
        {
            _busyTurn = _quietTurn = double.PositiveInfinity;
        }
    }

    public static double Now => Stopwatch.GetTimestamp() * 1000.0 / Stopwatch.Frequency;

    public int Rest => _isMessageLoop ? 10 : 1;

    /// <summary>What a finished worker has left gets a longer turn, so that it mostly arrives in one piece.</summary>
    private double Turn => _workKeepsComing ? _busyTurn : _quietTurn;

    /// <summary>Asked during a run.</summary>
    public bool IsTurnOver => _spent + (Now - _lastActive) > Turn;

    /// <summary>Any thread may call it.</summary>
    public void NoteNewWork() => _workKeepsComing = true;

    /// <returns>False if the thread is to rest first.</returns>
    public bool TryStartRun(double postedAt)
    {
        double now = Now;
        double waited = now - postedAt;
        if (HasInputHadTime(gap: postedAt - _lastActive, waited))
        {
            (_spent, _rests, _workKeepsComing) = (0, 0, false);
        }
        else if (_isMessageLoop)
        {
            // One long wait is the program's own doing. Several in a row are the painting that deliveries cause.
            _spent += Math.Min(now - _lastActive, _busyTurn * 0.6);
        }

        if (_rests > 0 || _spent > Turn)
        {
            _rests++;
            return false;
        }

        _lastActive = now;
        return true;
    }

    public void EndRun()
    {
        double now = Now;
        _spent += now - _lastActive;
        _lastActive = now;
    }

    /// <summary>Painting can use up a rest. Only a post that is served at once shows that no input is left.</summary>
    private bool HasInputHadTime(double gap, double waited) =>
        _rests == (_isMessageLoop ? MaxRests : 1)
        || (gap >= 1 && (waited < Prompt || !_isMessageLoop))
        || (gap >= LongGap && _rests == 0);
}
