using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>One listener's slot under a key. A handle of zero means that there is none.</summary>
internal record struct SubscriptionEntry(SubscriptionKey Key, int Handle, int Slot);

/// <summary>The oldest entry under a key, and the newest of a chain of any others.</summary>
internal struct Cell
{
    public SubscriptionEntry First;
    public int Others;
}

/// <summary>
/// A hash table of cells with linear probing. The hash of an object's identity is random, so each step of a look-up would
/// miss the cache. Here there is one step: the usual source's only entry lies in the table itself.
/// </summary>
internal struct CellTable()
{
    public const int None = -1;

    private const int FirstLength = 8;

    private int _count;

    public Cell[] Cells { get; private set; } = new Cell[FirstLength];

    public readonly bool IsFull => (long)_count * 5 >= (long)Cells.Length * 4;

    /// <summary>Safe beside a writer, though the answer may then be wrong.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Find(Cell[] cells, SubscriptionKey key)
    {
        int index = key.HomeIn(cells.Length);
        for (int steps = 0; steps < cells.Length && !cells[index].First.Key.IsEmpty; steps++)
        {
            if (cells[index].First.Key.SharesCellWith(key))
            {
                return index;
            }

            index = After(index, cells);
        }

        return None;
    }

    /// <summary>Adds a cell whose key is not here yet. The table must not be full.</summary>
    public void Add(Cell cell)
    {
        Place(Cells, cell);
        _count++;
    }

    /// <summary>Closes the gap by moving later cells up, so that no look-up ends too early.</summary>
    public void RemoveAt(int gap)
    {
        var cells = Cells;
        for (int index = After(gap, cells); !cells[index].First.Key.IsEmpty; index = After(index, cells))
        {
            int home = cells[index].First.Key.HomeIn(cells.Length);
            bool isPastGap = gap < index ? home > gap && home <= index : home > gap || home <= index;
            if (!isPastGap)
            {
                (cells[gap], gap) = (cells[index], index);
            }
        }

        cells[gap] = default;
        _count--;
    }

    /// <summary>Leaves out the cells that have no entry, and makes room for a third more than the rest.</summary>
    public void Rebuild()
    {
        _count = 0;
        foreach (var cell in Cells)
        {
            _count += IsInUse(cell) ? 1 : 0;
        }

        var cells = new Cell[FirstLength + ((long)_count * 5 / 3)];
        foreach (var cell in Cells)
        {
            if (IsInUse(cell))
            {
                Place(cells, cell);
            }
        }

        Cells = cells;
    }

    public static bool IsInUse(Cell cell) => cell.First.Handle != 0 || cell.Others != 0;

    private static int After(int index, Cell[] cells) => index + 1 == cells.Length ? 0 : index + 1;

    private static void Place(Cell[] cells, Cell cell)
    {
        int index = cell.First.Key.HomeIn(cells.Length);
        while (!cells[index].First.Key.IsEmpty)
        {
            index = After(index, cells);
        }

        cells[index] = cell;
    }
}
