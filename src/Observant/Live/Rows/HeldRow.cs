namespace Observant;

/// <summary>A row that a view keeps in place. It listens for the end of its edit, or of the view's being bound.</summary>
internal sealed class HeldRow : Listener
{
    /// <summary>The source that tells every held row when some view has lost a reader, which is rare enough.</summary>
    private static readonly object AnyView = new();

    private readonly IViewListener _view;
    private int _editEntry;
    private int _viewEntry;

    /// <summary>The views under this one go first, or a row that they are about to remove would be moved here before.</summary>
    private int _roundsToWait;

    public HeldRow(IViewListener view, OpenEdit edit)
    {
        (_view, Edit, _roundsToWait) = (view, edit, view.Depth);
        Subscriptions.Join(new Subscriber(this, 0), edit, Topic.Editing, Hookup.None, out _editEntry);
        Subscriptions.Join(new Subscriber(this, 1), AnyView, Topic.Editing, Hookup.None, out _viewEntry);
    }

    public OpenEdit Edit { get; }

    /// <summary>The query that last gave the row its sort keys.</summary>
    public Pipeline? KeysFrom { get; set; }

    public bool HasEnded => !Edit.IsOpen || !_view.IsBound;

    /// <summary>Has each view that is no longer bound give up the rows that it holds.</summary>
    public static void ReleaseUnbound()
    {
        if (OpenEdit.Any)
        {
            Wave.Current.Deliver(AnyView, Topic.Editing, Hookup.None, EventArgs.Empty);
        }
    }

    public void Stop()
    {
        Subscriptions.Leave(this, Edit, Topic.Editing, ref _editEntry);
        Subscriptions.Leave(this, AnyView, Topic.Editing, ref _viewEntry);
    }

    public override object? SourceAt(int slot, int entry) => slot switch
    {
        0 when entry == _editEntry => Edit,
        1 when entry == _viewEntry => AnyView,
        _ => null,
    };

    public override void Hear(int slot, object source, EventArgs e, Wave wave)
    {
        if (source == Edit && _roundsToWait-- <= 0)
        {
            Subscriptions.Leave(this, Edit, Topic.Editing, ref _editEntry);
            _view.OnHoldEnded(wave);
        }
        else if (source == AnyView && !_view.IsBound)
        {
            // One that is still bound may belong to another thread than the view that has lost its reader.
            _view.OnHoldEnded(wave);
        }
    }
}
