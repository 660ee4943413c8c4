using System.Collections.Specialized;
using Observant.Tests.Collections;

namespace Observant.Tests.Live;

/// <summary>Measures the whole heap, so no other test may run beside it.</summary>
[CollectionDefinition(nameof(ViewCostTests), DisableParallelization = true)]
[Collection(nameof(ViewCostTests))]
public class ViewCostTests
{
    private const int Size = 100_000;

    [Fact]
    public void One_change_runs_the_query_once_and_compares_a_logarithmic_number_of_times()
    {
        var source = new ForeignList<Card>();
        source.Items.AddRange(Card.Deck(Size));
        var leaver = source[40];
        leaver.PropertyChanged += (_, _) => source.Splice(source.Items.IndexOf(leaver), 1);
        var (tests, comparisons) = (0, 0);
        using var view = source.Live()
            .Where(card => ++tests > 0 && card.IsVisible)
            .OrderBy(card => card.Rank, Comparer<int>.Create((left, right) => ++comparisons > 0 ? left - right : 0))
            .ToView();
        (tests, comparisons) = (0, 0);

        source[777].IsVisible = true;
        source[10].Rank = 70_001;
        source.Splice(Size, 0, new Card(5));
        source.Splice(0, 1);
        leaver.IsVisible = false;

        Assert.Equal((3, 1), (tests, source.Reads));
        Assert.InRange(comparisons, 3, 70);
    }

    [Fact]
    public void A_change_allocates_nothing_but_its_event_args()
    {
        var cards = Card.Deck(5000);
        var card = cards[2500];
        using var view = cards.Live().Where(c => c.IsVisible).OrderBy(c => c.Rank).SelectOnce(c => new CardWrapper(c)).ToView();
        Assert.Equal(0, Memory.Allocated(() => card.IsVisible = !card.IsVisible));

        object? escaped = null;
        view.CollectionChanged += (_, e) => escaped = e;
        Assert.Equal(
            Memory.Allocated(() => escaped = new NotifyCollectionChangedEventArgs(NotifyCollectionChangedAction.Add, card, 1)),
            Memory.Allocated(() => card.IsVisible = !card.IsVisible));
    }

    [Fact]
    public void Adding_and_removing_allocates_nothing_beyond_the_events_of_the_source()
    {
        var cards = Card.Deck(5000);
        var card = new Card(77);
        object? escaped = null;
        cards.CollectionChanged += (_, e) => escaped = e;
        long withoutView = Memory.Allocated(AddAndRemove);

        using var view = cards.Live().Where(c => c.IsVisible).OrderBy(c => c.Rank).ToView();

        Assert.Equal(withoutView, Memory.Allocated(AddAndRemove));

        void AddAndRemove()
        {
            cards.Add(card);
            cards.RemoveAt(5000);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_filtered_sorted_projected_view_retains_at_most_200_bytes_an_item(bool addedOneByOne)
    {
        var deck = Card.Deck(Size);
        var cards = addedOneByOne ? [] : deck;
        long before = GC.GetTotalMemory(forceFullCollection: true);

        using var view = cards.Live().Where(c => c.IsVisible).OrderBy(c => c.Rank)
            .Select(c => c.Parent ?? c).Where(c => c.Rank >= 0).ToView();
        for (int i = cards.Count; i < Size; i++)
        {
            cards.Add(deck[i]);
        }

        Assert.InRange((GC.GetTotalMemory(forceFullCollection: true) - before) / Size, 1, 200);
        GC.KeepAlive(deck);
    }
}
