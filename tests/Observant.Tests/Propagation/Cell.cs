namespace Observant.Tests.Propagation;

/// <summary>A node of a random graph. Its links may form any shape; the getters end because only lower ids are recursed into.</summary>
[Notify]
internal partial class Cell
{
    public int Id { get; init; }

    public partial int Value { get; set; }

    /// <summary>Only other objects read it, so all that follows from a set is the engine's doing.</summary>
    public partial int Input { get; set; }

    public partial Cell Left { get; set; }

    public partial Cell Right { get; set; }

    public partial ObservableList<Cell> Items { get; set; } = [];

    public int Near => Value + (Left?.Value ?? 0) + (Right?.Left?.Value ?? 0);

    public int Chain => Value + (Left?.Id < Id ? Left.Chain : 0) + (Right?.Id < Id ? Right.Chain : 0);

    public int Total => Items.Sum(item => item.Near + (item.Left?.Items.Count ?? 0));

    public int Share => (Left?.Total ?? 0) + (Right?.Large.Count ?? 0);

    public int LargeSum => Large.Sum(item => item.Chain);

    public int Inputs => (Left?.Input ?? 0) + Items.Sum(item => item.Input) + (Right?.Id < Id ? Right.Inputs : 0);

    public int Unsaved => Items.Count(item => item is TrackedCell { IsChanged: true }) + (Left?.Input ?? 0);

    public int Derived => ((Left as HeardCell)?.Echo ?? 0) + ((Right as TrackedCell)?.Status ?? 0);

    [LiveView] private LiveQuery<Cell> LargeQuery => Items.Live().Where(item => item.Near > Value).OrderBy(item => item.Chain);
}

/// <summary>Raises a name of its own from inside its base's raise, with no help from the run time.</summary>
[Notify]
internal sealed partial class HeardCell : Cell
{
    public int Echo => Chain + Total;
}

[TrackChanges]
internal sealed partial class TrackedCell : Cell
{
    public partial int Saved { get; set; }

    [TrackDeep] public partial TrackedCell Part { get; set; }

    public int Status => Near + Saved + (IsChanged ? 100 : 0) + (Part?.Saved ?? 0) + (HasChanged(nameof(Part)) ? 1000 : 0);
}
