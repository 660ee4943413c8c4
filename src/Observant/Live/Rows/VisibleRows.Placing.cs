namespace Observant;

// Puts one row in its place.
internal sealed partial class VisibleRows<T>
{
    /// <returns>Whether the row was shown and has kept its place.</returns>
    private bool Settle(int slot, bool replaced, bool mayHaveMoved)
    {
        if (!_visible.Contains(slot))
        {
            Show(slot);
            return false;
        }

        int index = _visible.IndexOf(slot);
        bool stays = Pipeline!.Passes(slot) || IsHeld(slot);
        if (stays && (!mayHaveMoved || IsInPlace(index)))
        {
            if (replaced)
            {
                _outbox.Add(new(PendingKind.Replace, index, _results[slot]));
            }

            return true;
        }

        if (stays && !replaced && AreInOrder(SkipLoose(index - 1, -1), SkipLoose(index + 1, 1)))
        {
            return Relocate(index) == index;
        }

        Hide(index);
        Show(slot);
        return false;
    }

    private int Relocate(int oldIndex)
    {
        int slot = _visible.Take(oldIndex);
        int index = Place(slot);
        if (index != oldIndex)
        {
            _outbox.Add(index < 0
                ? new(PendingKind.Remove, oldIndex)
                : new(PendingKind.Move, index, _results[slot], OldIndex: oldIndex));
        }

        return index;
    }

    private void Show(int slot)
    {
        if ((Pipeline!.Passes(slot) || IsHeld(slot)) && Place(slot) is >= 0 and var index)
        {
            _outbox.Add(new(PendingKind.Insert, index, _results[slot]));
        }
    }

    /// <returns>The row's index, or -1 if a comparer threw.</returns>
    private int Place(int slot)
    {
        try
        {
            int index = _visible.FindPlace(slot, _compare);
            _visible.Insert(index, slot);
            return index;
        }
        catch (Exception exception)
        {
            Fault(slot, exception);
            return -1;
        }
    }

    /// <summary>
    /// A comparer may look into an item that has changed and not yet said so, and so misplace another row. What always
    /// holds is that two neighbors are in order unless one of them is about to notify. Closing a gap makes new
    /// neighbors, so they are checked, and placed again if they are out of order.
    /// </summary>
    private void Hide(int index)
    {
        Take(index);
        List<int>? displaced = null;
        while (Pipeline!.IsSorted)
        {
            var (previous, next) = (SkipLoose(index - 1, -1), SkipLoose(index, 1));
            if (AreInOrder(previous, next))
            {
                break;
            }

            (displaced ??= []).AddRange([Take(next), Take(previous)]);
            index = previous;
        }

        displaced?.ForEach(Show);
    }

    private int Take(int index)
    {
        _outbox.Add(new(PendingKind.Remove, index));
        return _visible.Take(index);
    }

    private bool IsInPlace(int index) => IsInOrderTowards(index, -1) && IsInOrderTowards(index, 1);

    private bool IsInOrderTowards(int index, int direction)
    {
        int neighbor = index + direction;
        int firm = SkipLoose(neighbor, direction);
        bool hasLooseKeys = firm != neighbor && HasKeys(_visible[neighbor]);
        return AreInOrder(Math.Min(index, firm), Math.Max(index, firm))
            && (!hasLooseKeys || AreInOrder(Math.Min(index, neighbor), Math.Max(index, neighbor)));
    }

    /// <summary>An index past either end is in order with any other.</summary>
    private bool AreInOrder(int earlier, int later)
    {
        try
        {
            return earlier < 0 || later >= _visible.Count || Compare(_visible[earlier], _visible[later]) < 0;
        }
        catch (Exception exception)
        {
            _failure.Add(exception);
            return false;
        }
    }

    private int Compare(int left, int right)
    {
        int order = Pipeline!.CompareKeys(left, right);
        return order != 0 ? order : Pipeline.Rows.Order.Compare(left, right);
    }
}
