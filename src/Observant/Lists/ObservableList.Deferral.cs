using System.Collections.ObjectModel;
using System.Collections.Specialized;

namespace Observant;

// A control reads the list itself whenever it is laid out, and WPF throws if that has changed in silence. So if the UI
// thread gets back to its messages inside a scope, as at an await, the controls are told first. All others go on waiting.
public partial class ObservableList<T>
{
    private Deferral? _deferral;

    /// <summary>Not zero while a scope raises an event that the controls have had already.</summary>
    private int _versionToldToControls;

    /// <summary>
    /// Holds events back until the result is disposed; scopes nest. Changes apply at once. At the end of the outermost
    /// scope a single change raises its own event, and several raise one Reset. WPF's and Avalonia's controls get theirs
    /// sooner if messages are pumped inside the scope.
    /// </summary>
    public IDisposable DeferNotifications()
    {
        (_deferral ??= new()).OpenScopes++;
        return new Scope(this);
    }

    /// <summary>A read-only wrapper counts, since there is no telling what is bound to it.</summary>
    private static bool MayBeControl(NotifyCollectionChangedEventHandler handler) =>
        handler.Target is ReadOnlyObservableCollection<T> || UiFrameworks.IsWpfView(handler.Target)
        || UiFrameworks.IsAvalonia(handler.Target);

    private void Defer(Deferral deferral, in ListChange<T> change)
    {
        var audience = Volatile.Read(ref _subscribers);
        deferral.All.Add(change, audience);
        if (deferral.UntoldToControls is { } untold)
        {
            untold.Add(change, audience);
            return;
        }

        var context = SynchronizationContext.Current;
        bool canWait = UiFrameworks.IsWpfContext(context) || UiFrameworks.IsAvalonia(context);
        bool mustTell = deferral.HasToldControls || Array.Exists(
            audience.CollectionHandlers, canWait ? MayBeControl : static handler => UiFrameworks.IsWpfView(handler.Target));
        if (!mustTell)
        {
            deferral.HasSkippedControls = true;
            return;
        }

        deferral.UntoldToControls = new();
        deferral.UntoldToControls.Add(deferral.HasSkippedControls ? ListChange<T>.Everything : change, audience);
        deferral.HasSkippedControls = false;
        if (canWait)
        {
            context!.Post(_ => TellControls(deferral), null);
        }
        else
        {
            TellControls(deferral);
        }
    }

    private void TellControls(Deferral deferral)
    {
        var audience = Volatile.Read(ref _subscribers);
        if (deferral.UntoldToControls?.Sum(audience) is { } change)
        {
            (deferral.UntoldToControls, deferral.HasToldControls) = (null, true);
            RaiseTo(Array.FindAll(audience.CollectionHandlers, MayBeControl), change.ToEventArgs(this));
        }
    }

    private void CloseScope()
    {
        var deferral = _deferral!;
        if (--deferral.OpenScopes > 0)
        {
            return;
        }

        _deferral = null;
        var failure = default(FirstFailure);
        if (deferral.HasToldControls)
        {
            failure.Run(deferral, TellControls);
        }

        deferral.UntoldToControls = null;
        if (deferral.All.Sum(Volatile.Read(ref _subscribers)) is { } change)
        {
            _versionToldToControls = deferral.HasToldControls ? _version : 0;
            failure.Run(change, sum => Raise(sum));
            _versionToldToControls = 0;
        }

        failure.ThrowIfAny();
    }

    private sealed class Deferral
    {
        public int OpenScopes { get; set; }

        public DeferredChanges<T> All { get; } = new();

        /// <summary>Null while no call of <see cref="TellControls"/> is due.</summary>
        public DeferredChanges<T>? UntoldToControls { get; set; }

        /// <summary>Some change was made while there was no control to tell.</summary>
        public bool HasSkippedControls { get; set; }

        public bool HasToldControls { get; set; }
    }

    private sealed partial class Scope(ObservableList<T> list) : IDisposable
    {
        private ObservableList<T>? _list = list;

        public void Dispose() => Interlocked.Exchange(ref _list, null)?.CloseScope();
    }
}
