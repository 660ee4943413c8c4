using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>
/// For generated code: one <see cref="WatchAttribute"/> method of one object. It is told when a watched property may have
/// changed, and keeps their values to see whether one has.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Watcher
{
    private readonly List<WatchedValue> _values = [];
    private readonly WatcherRuns _runs;
    private bool _knowsValues;
    private bool _isChangeCertain;

    /// <summary>Makes a watcher for a method that returns nothing.</summary>
    public Watcher(string method, Action run) => _runs = new SyncWatcherRuns(method, run);

    /// <summary>Makes a watcher whose runs take turns.</summary>
    public Watcher(string method, Func<Task> run) => _runs = new AsyncWatcherRuns(method, _ => run(), takesTurns: true);

    /// <summary>Makes a watcher whose earlier run is cancelled.</summary>
    public Watcher(string method, Func<CancellationToken, Task> run) =>
        _runs = new AsyncWatcherRuns(method, run, takesTurns: false);

    /// <summary>Adds a property.</summary>
    public void Watch<T>(Func<T> read) => _values.Add(new WatchedValue<T>(read));

    /// <summary>Has the method wait for a time of quiet.</summary>
    /// <param name="milliseconds">How long.</param>
    /// <param name="startTimer">Starts a timer that fires once, on the object's own clock. Null for the system's.</param>
    public void Debounce(int milliseconds, Func<TimerCallback, TimeSpan, IDisposable>? startTimer) =>
        _runs.Debouncer = new Debouncer(TimeSpan.FromMilliseconds(milliseconds), startTimer);

    /// <summary>Gives the method's exceptions to a hook.</summary>
    public void OnFailure(Action<Exception> hook) => _runs.FailureHook = hook;

    /// <summary>Takes the present values for those that later ones are compared with.</summary>
    public void Start() => ReadValues();

    /// <summary>For a setter that is about to store: the first is the last chance to see the old values.</summary>
    /// <param name="isWatched">The setter is a watched property's own, and has found the new value unequal.</param>
    public void BeforeSet(bool isWatched)
    {
        _isChangeCertain |= isWatched;
        if (!_knowsValues)
        {
            ReadValues();
        }
    }

    /// <summary>
    /// Runs the method if a value has changed. With nothing to compare with, the word that one may have is taken.
    /// </summary>
    public void Check()
    {
        bool isCertain = _isChangeCertain || !_knowsValues;
        _isChangeCertain = false;
        if (ReadValues() || isCertain)
        {
            _runs.Trigger();
        }
    }

    private bool ReadValues()
    {
        _knowsValues = true;
        bool hasChanged = false;
        foreach (var value in _values)
        {
            hasChanged |= value.ReadAgain();
        }

        return hasChanged;
    }
}
