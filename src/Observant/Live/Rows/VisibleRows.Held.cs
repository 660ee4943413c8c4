namespace Observant;

// Rows that stay put while they are edited. A grid cancels the edit of a row that is removed, or goes on typing into
// whichever row takes its place. A held row is not filtered or sorted again until its edit ends.
internal sealed partial class VisibleRows<T> : IShownRows<T>
{
    /// <summary>Up to this many rows, even an edit with no changes yet is worth single events in place of a Reset.</summary>
    private const int FewRows = 5000;

    private Dictionary<int, HeldRow>? _held;

    /// <summary>Gives their true places to the held rows whose edits have ended, or to all if nobody is looking.</summary>
    public void ReleaseHeldRows()
    {
        // One at a time, as the rows that are still held are the only ones that may be out of order.
        foreach (int slot in _held?.Where(row => row.Value.HasEnded).Select(row => row.Key).ToArray() ?? [])
        {
            Forget(slot);
            Reevaluate(slot, 0, null);
        }
    }

    public HashSet<Identity.Key<T>>? ItemsThatForbidReset(bool isFromWorker)
    {
        if (!OpenEdit.Any || !_view.IsBound)
        {
            return null;
        }

        // WinForms keeps an edit open on the current row, and cannot show whether its cell has been typed in.
        bool anyEditCounts = isFromWorker && _visible.Count <= FewRows;
        return ItemsOf(Array.FindAll(
            _visible.ToArray(),
            slot => IsHeld(slot) || (Pipeline!.OpenEditOf(slot) is { } edit && (anyEditCounts || edit.HasChanges))));
    }

    private bool IsHeld(int slot) => _held?.ContainsKey(slot) == true;

    /// <summary>A held row of a sorted view may be out of order, so the order of the others must not depend on it.</summary>
    private bool IsLoose(int slot) => IsHeld(slot) && Pipeline!.IsSorted;

    private bool TryHold(int slot) => IsHeld(slot)
        || (OpenEdit.Any && _visible.Contains(slot) && Pipeline!.OpenEditOf(slot) is { } edit && TryHold(slot, edit));

    private bool TryHold(int slot, OpenEdit edit)
    {
        if (!_view.IsBound)
        {
            return false;
        }

        // Another thread may have ended the edit before the row was listening.
        (_held ??= [])[slot] = new(_view, edit) { KeysFrom = Pipeline };
        if (!edit.IsOpen)
        {
            Forget(slot);
        }

        return IsHeld(slot);
    }

    private void Forget(int slot)
    {
        if (_held is not null && _held.TryGetValue(slot, out var row))
        {
            row.Stop();
            _held.Remove(slot);
            _held = _held.Count == 0 ? null : _held;
        }
    }

    private void ForgetAll(Func<int, bool> match) => _held?.Keys.Where(match).ToList().ForEach(Forget);

    /// <summary>Keeps what a held row shows up to date, unless it is the projection itself that is being edited.</summary>
    private void Reproject(int slot, int firstStep)
    {
        if (Pipeline!.Rows.Items.OpenEditAt(slot) is not null)
        {
            Pipeline.TryProject(slot, firstStep);
        }
    }

    /// <summary>
    /// Finds the rows to keep through a rebuild, in their order. An edit that has changed nothing does not count, or the
    /// current row of a WinForms grid would be found by every search.
    /// </summary>
    private int[] HoldEditedRows(bool[] isNew)
    {
        int[] kept = OpenEdit.Any && _view.IsBound
            ? Array.FindAll(_visible.ToArray(), slot => !(slot < isNew.Length && isNew[slot]) && TryKeep(slot))
            : [];
        if (_held is not null)
        {
            var keptSlots = new HashSet<int>(kept);
            ForgetAll(slot => !keptSlots.Contains(slot));
        }

        return kept;
    }

    private bool TryKeep(int slot)
    {
        if (!Pipeline!.Rows.Order.Contains(slot) || Pipeline.OpenEditOf(slot) is not { } edit
            || !(IsHeld(slot) || edit.HasChanges))
        {
            return false;
        }

        // A new query has not made the row's result yet.
        bool isOfItem = Pipeline.Rows.Items.OpenEditAt(slot) is not null;
        if (isOfItem ? !Pipeline.TryProject(slot, 0) : _results.OpenEditAt(slot) is null)
        {
            return false;
        }

        if (!IsHeld(slot) && TryHold(slot, edit))
        {
            _held![slot].KeysFrom = null;
        }

        return IsHeld(slot);
    }

    /// <summary>Puts each held row behind as many of the rows that stay as it was behind before.</summary>
    private int[] WithHeldRows(int[] sorted)
    {
        var staying = new HashSet<int>(sorted.Where(_visible.Contains));
        var merged = new List<int>(sorted.Length + _held!.Count);
        int next = 0;
        foreach (int slot in _visible.ToArray())
        {
            if (IsHeld(slot))
            {
                merged.Add(slot);
            }
            else if (staying.Contains(slot))
            {
                do
                {
                    merged.Add(sorted[next]);
                }
                while (!staying.Contains(sorted[next++]));
            }
        }

        merged.AddRange(sorted.Skip(next));
        return [.. merged];
    }

    private HashSet<Identity.Key<T>>? ItemsOf(int[] slots) =>
        slots.Length == 0 ? null : [.. slots.Select(slot => new Identity.Key<T>(_results[slot]))];

    /// <returns>The nearest index in a direction whose row is not loose. It may be past either end.</returns>
    private int SkipLoose(int index, int direction)
    {
        while (_held is not null && index >= 0 && index < _visible.Count && IsLoose(_visible[index]))
        {
            index += direction;
        }

        return index;
    }

    /// <summary>The neighbors of a loose row decide. Between them, the keys from before its edit do.</summary>
    private int CompareWithLoose(int slot, int loose)
    {
        int index = _visible.IndexOf(loose);
        var (previous, next) = (SkipLoose(index, -1), SkipLoose(index, 1));
        if (previous >= 0 && Compare(slot, _visible[previous]) < 0)
        {
            return -1;
        }

        return (next < _visible.Count && Compare(slot, _visible[next]) > 0) || !HasKeys(loose) ? 1 : Compare(slot, loose);
    }

    private bool HasKeys(int held) => _held![held].KeysFrom == Pipeline;
}
