using System.ComponentModel;

namespace Observant;

// A DataView keeps a row in place from a control's first write until WinForms ends the edit. So does this, for any item.
public sealed partial class BindingListAdapter<T> : ITypedList
{
    private readonly List<Cursor> _cursors = [];
    private ListChangedEventHandler? _listChanged;
    private GridEdit? _edit;
    private int _raising;

    /// <inheritdoc/>
    public event ListChangedEventHandler? ListChanged
    {
        add
        {
            lock (_cursors)
            {
                _listChanged += value;
                NoteReaders();
                if (Cursor.Start(value?.Target, FollowCursors) is { } cursor)
                {
                    _cursors.Add(cursor);
                    cursor.Item = ItemAt(cursor.Position);
                }
            }
        }

        remove
        {
            Cursor? cursor;
            lock (_cursors)
            {
                _listChanged -= value;
                NoteReaders();
                cursor = _cursors.Find(each => each.Owner == value?.Target);
                _cursors.Remove(cursor!);
            }

            cursor?.Stop();
            if (!IsCurrent(cursor?.Item))
            {
                Leave(cursor?.Item);
            }

            HeldRow.ReleaseUnbound();
        }
    }

    PropertyDescriptorCollection ITypedList.GetItemProperties(PropertyDescriptor[]? listAccessors)
    {
        if (listAccessors is { Length: > 0 })
        {
            return Columns.OfDetail(ItemAt(0), listAccessors);
        }

        var columns = Columns.Of(typeof(T), ItemAt(0)).Cast<PropertyDescriptor>();
        return new([.. columns.Select(column => new WatchedColumn(column, OnControlWriting))], readOnly: true);
    }

    string ITypedList.GetListName(PropertyDescriptor[]? listAccessors) =>
        (listAccessors is [{ } first, ..] ? Columns.ItemTypeOf(first.PropertyType) : typeof(T)).Name;

    private void NoteReaders() =>
        _view.Published.IsReadThroughAdapter = _listChanged?.GetInvocationList().All(MoveAudience.IsOwn) == false;

    private void Raise(ListChangedEventArgs e)
    {
        _raising++;
        try
        {
            _listChanged?.Invoke(this, e);
        }
        finally
        {
            _raising--;
        }

        FollowCursors();
    }

    private object? ItemAt(int index) => index >= 0 && index < Count ? this[index] : null;

    private bool IsCurrent(object? item) => item is not null && _cursors.Exists(cursor => ItemAt(cursor.Position) == item);

    private void OnControlWriting(object item)
    {
        if (_hasDraft && item == (object?)_newRow.Item)
        {
            StoreDraft();
        }

        if (OpenEdit.Of(item) is null && IsCurrent(item))
        {
            EndControlEdit(_edit?.Item);
            _edit = new(item);
        }
    }

    private void EndControlEdit(object? item)
    {
        if (_edit is { } edit && edit.Item == item)
        {
            _edit = null;
            edit.End();
        }
    }

    /// <summary>While an event is being raised, some cursors have not heard of it yet.</summary>
    private void FollowCursors()
    {
        for (int i = 0; _raising == 0 && i < _cursors.Count; i++)
        {
            var cursor = _cursors[i];
            object? former = cursor.Item;
            cursor.Item = ItemAt(cursor.Position);
            if (former != cursor.Item && !IsCurrent(former))
            {
                Leave(former);
            }
        }
    }

    /// <summary>
    /// WinForms begins an edit on each row that becomes current. It does not end it when the row stops being so through
    /// a sort, a move or a removal, so the row would be held for good, and a later Escape would undo all since.
    /// </summary>
    private void Leave(object? item)
    {
        (item as IEditableObject)?.EndEdit();
        EndControlEdit(item);
    }

    /// <summary>
    /// WinForms keeps its position when another row moves past it, and so comes to stand on another record. It does
    /// follow a deletion and an addition, so it gets those if the row is half typed, or may be: a worker's move
    /// comes at any moment.
    /// </summary>
    private bool WouldDisplaceEdit(int oldIndex, int newIndex)
    {
        bool isFromWorker = _view.Published.Dispatcher?.IsDeliveringQueued == true;
        foreach (var cursor in _cursors)
        {
            int position = cursor.Position;
            bool isPassed = position != oldIndex
                && position >= Math.Min(oldIndex, newIndex) && position <= Math.Max(oldIndex, newIndex);
            if (isPassed && (isFromWorker || OpenEdit.Of(ItemAt(position))?.HasChanges == true))
            {
                return true;
            }
        }

        return false;
    }
}
