using System.Collections;
using System.ComponentModel;

namespace Observant;

// Edits go to the source, and come back through the view like any other change.
public sealed partial class BindingListAdapter<T> : ICancelAddNew
{
    private readonly IList<T>? _writable;
    private readonly Func<T>? _createItem;
    private (bool IsPending, T Item) _newRow;

    /// <inheritdoc/>
    public bool AllowEdit => true;

    /// <inheritdoc/>
    public bool AllowNew => _writable is not null && _createItem is not null;

    /// <inheritdoc/>
    public bool AllowRemove => _writable is not null;

    bool IList.IsReadOnly => _writable is null;

    bool IList.IsFixedSize => _writable is null;

    private IList<T> Writable => _writable ?? throw ListGuard.ReadOnly();

    object? IList.this[int index]
    {
        get => this[index];
        set => Writable[SourceIndexOf(index)] = ListGuard.AsItem<T>(value);
    }

    object? IBindingList.AddNew()
    {
        if (_createItem is null)
        {
            throw new NotSupportedException("To allow new rows, give AsBindingList a function that creates an item.");
        }

        var item = _createItem();
        CommitNewRow();
        _newRow = (true, item);
        Writable.Add(item);
        return item;
    }

    void ICancelAddNew.CancelNew(int itemIndex)
    {
        if (ShowsNewRow(itemIndex))
        {
            _newRow = default;
            Writable.RemoveAt(SourceIndexOf(itemIndex));
        }
    }

    void ICancelAddNew.EndNew(int itemIndex)
    {
        if (ShowsNewRow(itemIndex))
        {
            CommitNewRow();
        }
    }

    int IList.Add(object? value)
    {
        var item = ListGuard.AsItem<T>(value);
        Writable.Add(item);
        return IsSorted ? _view.ToList().FindLastIndex(shown => Identity.Same(shown, item)) : Count - 1;
    }

    void IList.Insert(int index, object? value) =>
        Writable.Insert(index == Count ? Writable.Count : SourceIndexOf(index), ListGuard.AsItem<T>(value));

    void IList.Remove(object? value)
    {
        if (ListGuard.IsItem<T>(value))
        {
            Writable.Remove((T)value!);
        }
    }

    void IList.RemoveAt(int index) => Writable.RemoveAt(SourceIndexOf(index));

    void IList.Clear() => Writable.Clear();

    private bool IsNewRow(T item) => _newRow.IsPending && Identity.Same(item, _newRow.Item);

    private bool ShowsNewRow(int index) => index >= 0 && index < Count && IsNewRow(this[index]);

    private void CommitNewRow()
    {
        bool mustMove = _newRow.IsPending && IsSorted;
        _newRow = default;
        if (mustMove)
        {
            _view.Refresh();
        }
    }

    /// <summary>The sort is stable, so the nth row that shows an item is the nth entry of it in the source.</summary>
    private int SourceIndexOf(int index)
    {
        var item = this[index];
        if (!IsSorted)
        {
            return index;
        }

        int earlier = _view.Take(index).Count(shown => Identity.Same(shown, item));
        return Enumerable.Range(0, Writable.Count).Where(i => Identity.Same(Writable[i], item)).ElementAt(earlier);
    }
}
