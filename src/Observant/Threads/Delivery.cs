using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>The numbered changes that wait to be applied to a UI-side list.</summary>
internal interface IBacklog
{
    /// <summary>The last change that has a place in the dispatcher's queue. Used under the dispatcher's lock.</summary>
    long Scheduled { get; set; }

    /// <summary>Applies changes up to a number, or until the turn is over.</summary>
    void Deliver(long lastChange, UiTurns turn);

    /// <summary>False if a turn has ended before all that was due had been applied.</summary>
    bool HasDelivered();
}

/// <summary>One thing to do on the UI thread: raise a property, refresh a command, or apply changes to a list.</summary>
internal readonly struct Delivery : IEquatable<Delivery>
{
    private readonly Delegate? _callback;
    private readonly object _target;
    private readonly PropertyChangedEventArgs? _property;
    private readonly long _lastChange;

    public Delivery(Delegate callback, object target, PropertyChangedEventArgs? property) =>
        (_callback, _target, _property) = (callback, target, property);

    public Delivery(IBacklog backlog, long lastChange) => (_target, _lastChange) = (backlog, lastChange);

    public object Target => _target;

    public IBacklog? Backlog => _callback is null ? (IBacklog)_target : null;

    /// <summary>Whether a list has stopped short of the changes that this stands for.</summary>
    public bool IsUnfinished => Backlog?.HasDelivered() == false;

    public void Run(UiTurns turn)
    {
        switch (_callback)
        {
            case Action<object, PropertyChangedEventArgs> deliver:
                deliver(_target, _property!);
                break;
            case Action<object> refresh:
                refresh(_target);
                break;
            default:
                ((IBacklog)_target).Deliver(_lastChange, turn);
                break;
        }
    }

    /// <summary>Equal deliveries say the same thing, so the later one makes the earlier one needless.</summary>
    public bool Equals(Delivery other) =>
        _target == other._target && _callback == other._callback && _property?.PropertyName == other._property?.PropertyName;

    public override bool Equals(object? obj) => obj is Delivery other && Equals(other);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(_target) ^ (_property?.PropertyName?.GetHashCode() ?? 0);
}
