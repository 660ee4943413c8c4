using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>For generated code: the names that a <see cref="DeferrableAttribute"/> object is holding back.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class DeferredNotifications : IDeferral
{
    private readonly Action<PropertyChangedEventArgs> _deliver;
    private readonly Queue<PropertyChangedEventArgs> _held = new();
    private readonly HashSet<string> _names = new(StringComparer.Ordinal);
    private Action? _heldAction;
    private int _depth;

    /// <summary>Starts with no scope open.</summary>
    /// <param name="deliver">The object's method that raises one name for real.</param>
    public DeferredNotifications(Action<PropertyChangedEventArgs> deliver)
    {
        _deliver = deliver;
        if (deliver.Target is INotifyDataErrorInfo owner)
        {
            Deferrals.Register(owner, this);
        }
    }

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

    bool IDeferral.TryHold(Action action)
    {
        lock (_held)
        {
            if (_depth > 0)
            {
                _heldAction -= action;
                _heldAction += action;
            }

            return _depth > 0;
        }
    }

    private void End()
    {
        Action? action = null;
        lock (_held)
        {
            if (--_depth == 0)
            {
                (action, _heldAction) = (_heldAction, null);
            }
        }

        // The changes have happened, so a handler that throws must not cost the other names their event.
        var failure = default(FirstFailure);
        while (TakeNext() is { } e)
        {
            failure.Run(e, _deliver);
        }

        failure.Run(action, static held => held?.Invoke());
        failure.ThrowIfAny();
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

    private sealed partial class Scope(DeferredNotifications owner) : IDisposable
    {
        private DeferredNotifications? _owner = owner;

        public void Dispose() => Interlocked.Exchange(ref _owner, null)?.End();
    }
}
