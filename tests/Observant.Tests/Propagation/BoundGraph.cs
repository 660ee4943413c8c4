using System.ComponentModel;
using System.Reflection;

namespace Observant.Tests.Propagation;

/// <summary>Random cells, each under a screen that reads a property again only when that property is raised.</summary>
internal sealed class BoundGraph
{
    private readonly Random _random;
    private readonly Dictionary<(Cell Cell, string Name), object> _shown = [];

    public BoundGraph(Random random, bool hasDerivedClasses)
    {
        _random = random;
        Cells = [.. Enumerable.Range(0, random.Next(2, 11)).Select(id => NewCell(id, hasDerivedClasses))];
        for (int links = random.Next(Cells.Length * 4); links > 0; links--)
        {
            Relink();
        }

        foreach (var cell in Cells)
        {
            Bind(cell);
        }
    }

    public Cell[] Cells { get; }

    /// <summary>How often each property was raised since this was last cleared.</summary>
    public Dictionary<(Cell Cell, string Name), int> Events { get; } = [];

    /// <summary>Runs in a handler that some cells have before their screen's, and the others after it.</summary>
    public Action Meddle { get; set; }

    /// <summary>Runs in the last handler of each cell.</summary>
    public Action<Cell> AfterScreen { get; set; }

    public Cell Any => Cells[_random.Next(Cells.Length)];

    public void SetValue()
    {
        switch (Any)
        {
            case TrackedCell tracked when _random.Next(2) == 0:
                tracked.Saved = _random.Next(3);
                break;
            case var cell:
                cell.Value = _random.Next(5);
                break;
        }
    }

    public void Relink()
    {
        var (cell, other) = (Any, _random.Next(6) == 0 ? null : Any);
        Action[] edits =
        [
            () => cell.Left = other,
            () => cell.Right = other,
            () => cell.Items.Insert(_random.Next(cell.Items.Count + 1), Any),
            () => cell.Items.Remove(other),
            () => cell.Items.ReplaceAll(Cells.Where(_ => _random.Next(3) == 0)),
            () => cell.Items = _random.Next(2) == 0 ? Any.Items : [Any, Any],
            () => (cell as TrackedCell)?.Part = other as TrackedCell,
        ];
        edits[_random.Next(edits.Length)]();
    }

    public void AcceptOrReject()
    {
        if (Any is TrackedCell tracked)
        {
            (_random.Next(2) == 0 ? tracked.AcceptChanges : new Action(tracked.RejectChanges))();
        }
    }

    public void Show(Cell cell, string name)
    {
        _shown[(cell, name)] = Read(cell, name);
        Events[(cell, name)] = Events.GetValueOrDefault((cell, name)) + 1;
    }

    /// <summary>The oracle: a plain read of every property.</summary>
    public void AssertScreensAreTrue(string only = null)
    {
        foreach (var ((cell, name), shown) in _shown.Where(pair => (only ?? pair.Key.Name) == pair.Key.Name))
        {
            Assert.True(Equals(Read(cell, name), shown), $"Cell {cell.Id} shows {name} = {shown}, not {Read(cell, name)}.");
        }
    }

    public void AssertViewsAreTrue()
    {
        foreach (var cell in Cells)
        {
            Assert.Equal(cell.Items.Where(item => item.Near > cell.Value).OrderBy(item => item.Chain), cell.Large);
        }
    }

    private static object Read(Cell cell, string name) => cell.GetType().GetProperty(name).GetValue(cell);

    private Cell NewCell(int id, bool mayBeDerived) => _random.Next(mayBeDerived ? 3 : 1) switch
    {
        0 => new Cell { Id = id },
        1 => new HeardCell { Id = id },
        _ => new TrackedCell { Id = id },
    };

    private void Bind(Cell cell)
    {
        PropertyChangedEventHandler[] handlers = [(_, e) => Show(cell, e.PropertyName), (_, _) => Meddle?.Invoke()];
        _random.Shuffle(handlers);
        Array.ForEach(handlers, handler => cell.PropertyChanged += handler);
        cell.PropertyChanged += (_, _) => AfterScreen?.Invoke(cell);
        foreach (var property in cell.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance))
        {
            _shown[(cell, property.Name)] = property.GetValue(cell);
        }
    }
}
