using System.ComponentModel;
using System.Reflection;

namespace Observant;

/// <summary>
/// Follows which item the collection view of a WPF or Avalonia grid is editing. Neither can be named here, so that one
/// property is read by name, in a form that a trimmer understands.
/// </summary>
internal sealed class EditedItemWatch
{
    private const string EditedItem = "CurrentEditItem";

    private readonly PropertyInfo _editedItem;
    private GridEdit? _edit;

    private EditedItemWatch(INotifyPropertyChanged collectionView, PropertyInfo editedItem)
    {
        (CollectionView, _editedItem) = (collectionView, editedItem);
        collectionView.PropertyChanged += OnPropertyChanged;
    }

    public INotifyPropertyChanged CollectionView { get; }

    /// <returns>Null if the subscriber is no such view.</returns>
    public static EditedItemWatch? Start(object? subscriber) =>
        subscriber is INotifyPropertyChanged view && EditedItemOf(view) is { } property
        && property.DeclaringType!.IsInstanceOfType(view)
            ? new(view, property)
            : null;

    public void Stop()
    {
        CollectionView.PropertyChanged -= OnPropertyChanged;
        EndEdit();
    }

    private static PropertyInfo? EditedItemOf(object view)
    {
        if (UiFrameworks.IsWpfListView(view))
        {
            return Type.GetType("System.Windows.Data.ListCollectionView, PresentationFramework")?.GetProperty(EditedItem);
        }

        return UiFrameworks.IsAvaloniaGridView(view)
            ? Type.GetType("Avalonia.Collections.DataGridCollectionView, Avalonia.Controls.DataGrid")?.GetProperty(EditedItem)
            : null;
    }

    private void OnPropertyChanged(object? sender, PropertyChangedEventArgs e)
    {
        if (e.PropertyName == EditedItem && _editedItem.GetValue(CollectionView) is var item && item != _edit?.Item)
        {
            EndEdit();
            _edit = item is null ? null : new(item);
        }
    }

    private void EndEdit()
    {
        var edit = _edit;
        _edit = null;
        if (edit is not null && EndsLater(edit) && SynchronizationContext.Current is { } context)
        {
            context.Post(static edit => ((GridEdit)edit!).End(), edit);
        }
        else
        {
            edit?.End();
        }
    }

    /// <summary>
    /// Both views forget the item before they call its <c>CancelEdit</c> or <c>EndEdit</c>, so a hand-written one does not
    /// have its last values yet. Avalonia's also puts back an item that leaves the list while it commits.
    /// </summary>
    private bool EndsLater(GridEdit edit) =>
        UiFrameworks.IsAvaloniaGridView(CollectionView) || (edit.Item is IEditableObject && !edit.IsKnownToItem);
}
