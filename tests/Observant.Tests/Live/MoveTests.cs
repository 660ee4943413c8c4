using System.Windows.Data;
using CsCheck;
using Observant.Tests.Collections;

namespace Observant.Tests.Live;

public class MoveTests
{
    private readonly ObservableList<Card> _cards = [new(1), new(2), new(3)];

    [Fact]
    public void WithMoves_gives_one_move_wherever_it_stands()
    {
        using var view = _cards.Live().OrderBy(card => card.Rank).WithMoves().ThenBy(card => card.IsVisible)
            .SelectOnce(card => new CardWrapper(card)).ToView();
        var bound = new BoundCopy<CardWrapper>(view);

        _cards[0].Rank = 9;

        Assert.Equal(["Move 2"], bound.Events);
        bound.ShouldBe(view.OrderBy(wrapper => wrapper.Card.Rank));
    }

    [Fact]
    public void Wpf_gets_a_move_while_others_get_a_pair_and_each_sees_the_list_as_its_event_says()
    {
        using var view = _cards.Live().OrderBy(card => card.Rank).ToView();
        var wpf = new CollectionView(view);
        var other = new BoundCopy<Card>(view);

        _cards[0].Rank = 9;

        Assert.Equal(["Move 0 to 2 of 3"], wpf.Events);
        Assert.Equal(["Remove 0", "Add 2"], other.Events);
        other.ShouldBe(_cards[1], _cards[2], _cards[0]);
    }

    [Fact]
    public void Whoever_subscribes_between_the_halves_of_a_move_gets_the_addition()
    {
        using var view = _cards.Live().OrderBy(card => card.Rank).ToView();
        CollectionView? late = null;
        LiveView<Card>? lateView = null;
        using var earlyView = view.Live().ToView();
        view.CollectionChanged += (_, _) => (late, lateView) = (late ?? new(view), lateView ?? view.Live().ToView());

        _cards[0].Rank = 9;

        Assert.Equal(["Add -1 to 2 of 3"], late.Events);
        Assert.Equal(view, lateView);
        Assert.Equal(view, earlyView);
    }

    [Fact]
    public void A_view_over_a_sorted_view_keeps_the_wrapper_of_an_item_that_moves()
    {
        using var sorted = _cards.Live().OrderBy(card => card.Rank).ToView();
        var bound = new BoundCopy<Card>(sorted);
        using var wrappers = sorted.Live().SelectOnce(card => new CardWrapper(card)).ToView();
        var first = wrappers[0];

        _cards[0].Rank = 9;

        Assert.Same(first, wrappers[2]);
        Assert.Equal(["Remove 0", "Add 2"], bound.Events);
    }

    [Fact]
    public void A_new_order_of_the_same_items_is_only_moves() => Gen.Int[0, 5].Array[0, 12].Select(Gen.Int).SampleSeeded(
        (ranks, seed) =>
        {
            ObservableList<int> numbers = [.. ranks];
            var random = new Random(seed);
            int[] order = [0, 1, 2, 3, 4, 5];
            using var view = numbers.Live().OrderBy(number => order[number]).WithMoves().ToView();
            var bound = new BoundCopy<int>(view);

            random.Shuffle(order);
            view.Refresh();

            bound.ShouldBe(numbers.OrderBy(number => order[number]));
            Assert.All(bound.Events, each => Assert.StartsWith("Move", each));
        },
        count: 300);
}
