using System.Collections;

namespace Observant;

// Edits go to the source, and come back through the view like any other change.
public sealed partial class BindingListAdapter<T>
{
    private readonly IList<T>? _writable;

    /// <inheritdoc/>
    public bool AllowEdit => true;

    /// <inheritdoc/>
    public bool AllowRemove => _writable is not null;

    bool IList.IsReadOnly => _writable is null;

    bool IList.IsFixedSize => _writable is null;

    private IList<T> Writable => _writable ?? throw ListGuard.ReadOnly();

    object? IList.this[int index]
    {
        get => this[index];
        set
        {
            StoreDraft();
            Writable[SourceIndexOf(index)] = ListGuard.AsItem<T>(value);
        }
    }

    int IList.Add(object? value)
    {
        var item = ListGuard.AsItem<T>(value);
        Writable.Add(item);
        return IsSorted || _newRow.IsPending ? _view.ToList().FindLastIndex(shown => Identity.Same(shown, item)) : Count - 1;
    }

    void IList.Insert(int index, object? value) =>
        Writable.Insert(index == Count || IsDraft(index) ? Writable.Count : SourceIndexOf(index), ListGuard.AsItem<T>(value));

    void IList.Remove(object? value)
    {
        if (_hasDraft && value == (object?)_newRow.Item)
        {
            DropDraft();
        }
        else if (ListGuard.IsItem<T>(value))
        {
            Writable.Remove((T)value!);
        }
    }

    void IList.RemoveAt(int index) => RemoveRow(index);

    void IList.Clear()
    {
        DropDraft();
        Writable.Clear();
    }

    private void RemoveRow(int index)
    {
        var source = Writable;
        if (IsDraft(index))
        {
            DropDraft();
            return;
        }

        int sourceIndex = SourceIndexOf(index);
        _newRow = ShowsNewRow(index) ? default : _newRow;
        source.RemoveAt(sourceIndex);
    }

    /// <summary>The sort is stable, so the nth row that shows an item is the nth entry of it in the source.</summary>
    private int SourceIndexOf(int index)
    {
        var item = this[index];
        if (!IsSorted && Identity.Same(Writable[index], item))
        {
            return index;
        }

        int earlier = _view.Take(index).Count(shown => Identity.Same(shown, item));
        return Enumerable.Range(0, Writable.Count).Where(i => Identity.Same(Writable[i], item)).ElementAt(earlier);
    }
}
