namespace Observant;

/// <summary>
/// The edit that a grid has open on a row, whoever wrote the row's class. It always counts as having changes, since
/// what is typed may not have reached the item yet.
/// </summary>
internal sealed class GridEdit : IEditor
{
    public GridEdit(object item)
    {
        Item = item;
        OpenEdit.Begin(item, this);
    }

    public object Item { get; }

    public bool HasChanges => true;

    /// <summary>Whether the item has told of the edit itself, and so will tell of its end.</summary>
    public bool IsKnownToItem => OpenEdit.Of(Item)?.HasEditorBeside(this) == true;

    public void End() => OpenEdit.End(Item, this);
}
