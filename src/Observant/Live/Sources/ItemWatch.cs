using System.ComponentModel;

namespace Observant;

/// <summary>A view, as its source and its items see it.</summary>
internal interface IViewListener
{
    /// <summary>Whether the view, or one over it, has a subscriber that is not Observant's own.</summary>
    bool IsBound { get; }

    /// <summary>How many views lie under this one.</summary>
    int Depth { get; }

    /// <summary>Updates the rows, and leaves the view's own events with the wave.</summary>
    void OnSourceChanged(SourceWatch watch, EventArgs e, Wave wave);

    /// <summary>The same for an item. With no wave, the view raises its events at once.</summary>
    void OnItemChanged(ItemWatch watch, int slot, object item, PropertyChangedEventArgs e, Wave? wave);

    /// <summary>Some item has changed, and there is no telling which.</summary>
    void OnUnknownItemChanged(ItemWatch watch);

    /// <summary>A row that was held for its edit may take its true place.</summary>
    void OnHoldEnded(Wave wave);
}

/// <summary>Listens to the items of one column, each under its row's slot. Used under the engine's lock.</summary>
internal sealed partial class ItemWatch(IViewListener view) : SoleListener, IDisposable
{
    private Row[] _rows = [];
    private Hookup _hookup = Hookup.Sole;

    /// <summary>The view was dropped without being disposed.</summary>
    ~ItemWatch()
    {
        foreach (var row in _hookup == Hookup.Sole ? _rows : [])
        {
            if (row.Item is not null && row.HadSoleHandler)
            {
                SoleHandler.Abandon(row.Item);
            }
        }
    }

    /// <summary>The first step of the query that a change of these items can affect.</summary>
    public int FirstStep { get; set; }

    public void Reserve(int capacity) => Column.Grow(ref _rows, capacity);

    public bool Holds(int slot, object item) => slot < _rows.Length && _rows[slot].Item == item;

    public void Set(int slot, object? value)
    {
        object? old = _rows[slot].Item;
        if (ReferenceEquals(old, value))
        {
            return;
        }

        if (old is not null)
        {
            var leaving = Subscriptions.Leave(this, old, Topic.Properties, ref _rows[slot].Entry);
            _rows[slot] = default;
            leaving.Apply();
        }

        if (value is INotifyPropertyChanged item)
        {
            OrphanedHandlers.RemoveFrom(item);
            _rows[slot].Item = item;
            var joining = Subscriptions.Join(new Subscriber(this, slot), item, Topic.Properties, _hookup, out _rows[slot].Entry);
            _rows[slot].HadSoleHandler = joining.AddsSoleHandler;
            joining.Apply();
        }
    }

    /// <summary>Gives each item a handler that does not rely on the sender.</summary>
    /// <returns>False if they have one already.</returns>
    public bool TryBindEach()
    {
        if (_hookup == Hookup.Bound)
        {
            return false;
        }

        _hookup = Hookup.Bound;
        foreach (var row in _rows)
        {
            if (row.Item is not null)
            {
                Subscriptions.Bind(row.Item, row.Entry).Apply();
            }
        }

        return true;
    }

    public override object? SourceAt(int slot, int entry)
    {
        var rows = _rows;
        return (uint)slot < (uint)rows.Length && rows[slot].Entry == entry ? rows[slot].Item : null;
    }

    public override void Hear(int slot, object source, EventArgs e, Wave wave) =>
        view.OnItemChanged(this, slot, source, (PropertyChangedEventArgs)e, wave);

    public override bool TryHearAlone(int slot, object source, EventArgs e, Wave wave)
    {
        view.OnItemChanged(this, slot, source, (PropertyChangedEventArgs)e, wave: null);
        return true;
    }

    public override void OnUnknownSender() => view.OnUnknownItemChanged(this);

    public void Dispose()
    {
        GC.SuppressFinalize(this);
        for (int slot = 0; slot < _rows.Length; slot++)
        {
            Set(slot, null);
        }

        // Events that are already under way now find no row, and are ignored.
        (_rows, _hookup) = ([], Hookup.Bound);
    }

    private struct Row
    {
        public object? Item;
        public int Entry;
        public bool HadSoleHandler;
    }
}
