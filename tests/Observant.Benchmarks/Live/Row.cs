namespace Observant.Benchmarks.Live;

/// <summary>The item of every contender's list.</summary>
internal sealed partial class Row(int id, bool isVisible)
{
    [Notify] private bool _isVisible = isVisible;

    public int Id { get; } = id;

    /// <summary>Rows in the order of their ids, of which a random half is visible.</summary>
    public static Row[] Many(int count)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, count).Select(id => new Row(id, random.Next(2) == 0))];
    }
}
