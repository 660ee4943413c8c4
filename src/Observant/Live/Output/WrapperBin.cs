namespace Observant;

/// <summary>
/// Holds the wrappers of <c>SelectOnce</c> between their item's leaving and their disposal, so that no control shows a
/// disposed one. It takes the published list's lock, except while it disposes.
/// </summary>
internal sealed class WrapperBin(object gate)
{
    private readonly Queue<IDisposable> _retired = new();
    private readonly Queue<IDisposable> _due = new();
    private HashSet<object>? _neverShown;
    private volatile bool _hasDue;

    /// <summary>How many wrappers were retired since this was last set to zero. Used under the engine's lock.</summary>
    public int NewlyRetired { get; set; }

    /// <summary>
    /// While a Reset waits for the UI thread, new wrappers are not shown. Those that leave again are due at once, or a
    /// stalled UI thread would let them pile up.
    /// </summary>
    public void StartHiding() => _neverShown ??= new(ReferenceComparer.Instance);

    /// <summary>Ends that, as the Reset has become single changes. The caller holds both locks.</summary>
    /// <returns>How many retired wrappers wait for those changes.</returns>
    public int StopHiding()
    {
        _neverShown = null;
        NewlyRetired = 0;
        return _retired.Count;
    }

    public void Made(IDisposable wrapper)
    {
        lock (gate)
        {
            _neverShown?.Add(wrapper);
        }
    }

    public void Retire(IDisposable wrapper)
    {
        lock (gate)
        {
            if (_neverShown?.Remove(wrapper) == true)
            {
                _due.Enqueue(wrapper);
                _hasDue = true;
            }
            else
            {
                _retired.Enqueue(wrapper);
                NewlyRetired++;
            }
        }
    }

    /// <summary>Makes the oldest retired wrappers due. The caller holds the lock.</summary>
    public void Release(int count)
    {
        for (; count > 0 && _retired.Count > 0; count--)
        {
            _due.Enqueue(_retired.Dequeue());
            _hasDue = true;
        }
    }

    /// <summary>Makes every retired wrapper due, as the list has caught up with the rows. The caller holds both locks.</summary>
    public void ReleaseAll()
    {
        Release(_retired.Count);
        NewlyRetired = 0;
        _neverShown = null;
    }

    public void DisposeDue(ref FirstFailure failure)
    {
        while (_hasDue && TakeDue() is { } wrapper)
        {
            try
            {
                wrapper.Dispose();
            }
            catch (Exception exception)
            {
                failure.Add(exception);
            }
        }
    }

    private IDisposable? TakeDue()
    {
        lock (gate)
        {
            _hasDue = _due.Count > 1;
            return _due.Count > 0 ? _due.Dequeue() : null;
        }
    }
}
