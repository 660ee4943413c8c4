using System.Collections.Specialized;

namespace Observant;

/// <summary>Listens to the list that a view reads.</summary>
internal sealed class SourceWatch : Listener
{
    private readonly IViewListener _view;
    private readonly INotifyCollectionChanged _source;
    private int _entry;

    public SourceWatch(IViewListener view, INotifyCollectionChanged source)
    {
        (_view, _source) = (view, source);
        Depth = source is IViewFace under ? under.Depth + 1 : 0;
        Subscriptions.Join(new Subscriber(this, 0), source, Topic.Items, SourceHandlers.HookupForItems(source), out _entry).Apply();
    }

    public IViewListener View => _view;

    /// <inheritdoc cref="IViewListener.Depth"/>
    public int Depth { get; }

    public void Stop() => Subscriptions.Leave(this, _source, Topic.Items, ref _entry).Apply();

    public override object? SourceAt(int slot, int entry) => entry == _entry ? _source : null;

    public override void Hear(int slot, object source, EventArgs e, Wave wave) => _view.OnSourceChanged(this, e, wave);
}
