using System.ComponentModel;

namespace Observant;

// The row that AddNew makes. It stays last until it is committed or cancelled. A grid asks for one whenever the caret
// enters its last line, so under WinForms it is only a draft, which the source gets once something is written to it.
public sealed partial class BindingListAdapter<T> : ICancelAddNew
{
    private readonly Func<T>? _createItem;
    private (bool IsPending, T Item) _newRow;

    /// <summary>The new row is shown behind those of the view, which does not have it.</summary>
    private bool _hasDraft;
    private bool _isDraftStored;

    /// <inheritdoc/>
    public bool AllowNew => _writable is not null && _createItem is not null;

    object? IBindingList.AddNew()
    {
        if (_createItem is null)
        {
            throw new NotSupportedException("To allow new rows, give AsBindingList a function that creates an item.");
        }

        var source = Writable;
        var item = _createItem();
        CommitNewRow();
        _newRow = (true, item);
        if (_cursors.Count > 0 && !typeof(T).IsValueType && item is INotifyPropertyChanged draft)
        {
            (_hasDraft, _isDraftStored) = (true, false);
            draft.PropertyChanged += OnDraftChanged;
            Raise(new(ListChangedType.ItemAdded, Count - 1));
        }
        else
        {
            source.Add(item);
        }

        return item;
    }

    // WinForms calls these two at the end of every edit, of a new row or not.
    void ICancelAddNew.CancelNew(int itemIndex)
    {
        object? item = ItemAt(itemIndex);
        if (ShowsNewRow(itemIndex))
        {
            RemoveRow(itemIndex);
        }

        EndControlEdit(item);
    }

    void ICancelAddNew.EndNew(int itemIndex)
    {
        if (ShowsNewRow(itemIndex))
        {
            CommitNewRow();
        }
        else
        {
            EndControlEdit(ItemAt(itemIndex));
        }
    }

    private bool IsNewRow(T item) => _newRow.IsPending && Identity.Same(item, _newRow.Item);

    private bool ShowsNewRow(int index) => index >= 0 && index < Count && IsNewRow(this[index]);

    private bool IsDraft(int index) => _hasDraft && index == _view.Count;

    private void CommitNewRow()
    {
        StoreDraft();
        if (_hasDraft)
        {
            // The source holds its events back, so the view will add the row later.
            DropDraft();
        }
        else if (_newRow is (true, var item))
        {
            _newRow = default;
            EndControlEdit(item);
            _view.Refresh();
        }
    }

    private void OnDraftChanged(object? sender, PropertyChangedEventArgs e)
    {
        StoreDraft();
        if (ShowsNewRow(Count - 1))
        {
            OnItemChanged(Count - 1, e);
        }
    }

    private void StoreDraft()
    {
        if (_hasDraft && !_isDraftStored)
        {
            _isDraftStored = true;
            ((INotifyPropertyChanged)_newRow.Item!).PropertyChanged -= OnDraftChanged;
            Writable.Add(_newRow.Item);
        }
    }

    /// <returns>True if the view's new row is the draft, which is being shown already.</returns>
    private bool TakesOverDraft(int index)
    {
        bool isDraft = _hasDraft && index >= 0 && IsNewRow(_view[index]);
        _hasDraft &= !isDraft;
        return isDraft;
    }

    private void DropDraft()
    {
        if (_hasDraft)
        {
            ((INotifyPropertyChanged)_newRow.Item!).PropertyChanged -= OnDraftChanged;
            (_hasDraft, _newRow) = (false, default);
            Raise(new(ListChangedType.ItemDeleted, Count));
        }
    }
}
