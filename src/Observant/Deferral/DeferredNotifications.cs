using System.ComponentModel;
using System.Runtime.ExceptionServices;

namespace Observant.CompilerServices;

/// <summary>For generated code: the names that a <see cref="DeferrableAttribute"/> object is holding back.</summary>
/// <param name="deliver">Raises one name for real.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DeferredNotifications(Action<PropertyChangedEventArgs> deliver)
{
    private readonly Queue<PropertyChangedEventArgs> _held = new();
    private readonly HashSet<string> _names = new(StringComparer.Ordinal);
    private int _depth;

    /// <summary>Opens a scope. What was held is raised when the last open scope is disposed.</summary>
    public IDisposable Begin()
    {
        lock (_held)
        {
            _depth++;
        }

        return new Scope(this);
    }

    /// <summary>Holds the name if a scope is open.</summary>
    /// <param name="e">What is being raised.</param>
    /// <returns>False if the caller is to raise it now.</returns>
    public bool TryHold(PropertyChangedEventArgs e)
    {
        lock (_held)
        {
            if (_depth > 0 && _names.Add(e.PropertyName ?? ""))
            {
                _held.Enqueue(e);
            }

            return _depth > 0;
        }
    }

    private void End()
    {
        lock (_held)
        {
            _depth--;
        }

        // The changes have happened, so a handler that throws must not cost the other names their event.
        ExceptionDispatchInfo? failure = null;
        while (TakeNext() is { } e)
        {
            try
            {
                deliver(e);
            }
            catch (Exception exception)
            {
                failure ??= ExceptionDispatchInfo.Capture(exception);
            }
        }

        failure?.Throw();
    }

    private PropertyChangedEventArgs? TakeNext()
    {
        lock (_held)
        {
            if (_depth > 0 || _held.Count == 0)
            {
                return null;
            }

            var next = _held.Dequeue();
            _names.Remove(next.PropertyName ?? "");
            return next;
        }
    }

    private sealed class Scope(DeferredNotifications owner) : IDisposable
    {
        private DeferredNotifications? _owner = owner;

        public void Dispose() => Interlocked.Exchange(ref _owner, null)?.End();
    }
}
