namespace Observant.Tests.Live;

/// <summary>A chain of operators, built both as a live query and as LINQ. Items may be null.</summary>
internal sealed record RandomQuery(LiveQuery<Card?> Live, IEnumerable<Card?> Linq)
{
    public const int OperatorCount = 9;

    private static readonly IComparer<Card?> ByRank = Comparer<Card?>.Create((left, right) => Rank(left).CompareTo(Rank(right)));

    public static RandomQuery Over(IEnumerable<Card?> source, IEnumerable<int> operators) =>
        operators.Aggregate(new RandomQuery(source.Live(), source), (query, next) => query.Then(next));

    private static int Rank(Card? card) => card?.Rank ?? -1;

    private static bool Shown(Card? card) => card?.IsVisible != false;

    private RandomQuery Then(int next) => next switch
    {
        0 => new(Live.Where(Shown), Linq.Where(Shown)),
        1 => new(Live.Where(c => Rank(c) % 3 != 0), Linq.Where(c => Rank(c) % 3 != 0)),
        2 => new(Live.OrderBy(c => Rank(c) / 2), Linq.OrderBy(c => Rank(c) / 2)),
        3 => new(Live.OrderByDescending(Shown).ThenBy(c => Rank(c) % 4), Linq.OrderByDescending(Shown).ThenBy(c => Rank(c) % 4)),
        4 => new(Live.Order(ByRank).ThenByDescending(Shown), Linq.Order(ByRank).ThenByDescending(Shown)),
        5 => new(
            Live.OrderBy(c => $"{Rank(c)}", StringComparer.Ordinal), Linq.OrderBy(c => $"{Rank(c)}", StringComparer.Ordinal)),
        6 => new(Live.Select(c => c?.Parent ?? c), Linq.Select(c => c?.Parent ?? c)),
        7 => new(Live.SelectOnce(c => new CardWrapper(c)).Select(w => w.Card), Linq),
        _ => new(
            Live.Select(c => (Card: c, Rank: Rank(c))).OrderByDescending(p => p.Rank).Select(p => p.Card), Linq.OrderByDescending(Rank)),
    };
}
