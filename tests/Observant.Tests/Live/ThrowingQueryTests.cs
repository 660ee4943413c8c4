using Observant.CompilerServices;
using Observant.Tests.Collections;

namespace Observant.Tests.Live;

public class ThrowingQueryTests
{
    private readonly ObservableList<Card> _cards = Card.Deck(200);
    private bool _broken;

    public static TheoryData<string, string> Faults => new MatrixTheoryData<string, string>(
        ["predicate", "key", "comparer", "projection", "wrapper"], ["add", "replace", "range", "item", "refresh"]);

    [Theory]
    [MemberData(nameof(Faults))]
    public void The_exception_reaches_the_caller_and_the_next_change_mends_the_view(string thrower, string change)
    {
        var visible = _cards.Live().Where(card => card.IsVisible);
        var view = (thrower switch
        {
            "predicate" => visible.Where(card => Checked(card) is not null).Order(Card.ByRank),
            "key" => visible.OrderBy(card => Checked(card).Rank),
            "comparer" => visible.Order(Comparer<Card>.Create((left, right) => Checked(left).Rank - right.Rank)),
            "projection" => visible.Order(Card.ByRank).Select(Checked),
            _ => visible.Order(Card.ByRank).SelectOnce(Checked),
        }).ToView();
        var bound = new BoundCopy<Card>(view);

        _broken = true;
        Assert.Throws<FormatException>(change switch
        {
            "add" => () => _cards.Add(new(7)),
            "replace" => () => _cards[4] = new(7),
            "range" => () => _cards.AddRange(Card.Deck(300)),
            "item" => () => _cards[3].IsVisible = true,
            _ => new Action(() =>
            {
                using (_cards.DeferNotifications())
                {
                    _cards.Add(new(7));
                    view.Refresh();
                }
            }),
        });
        bound.ShouldBe(view);

        _broken = false;
        _cards[0].Rank = 1000;
        bound.ShouldBe(_cards.Where(card => card.IsVisible).Order(Card.ByRank));
    }

    [Fact]
    public void An_item_that_keeps_throwing_is_reported_once_and_holds_up_no_other()
    {
        var view = _cards.Live().Where(card => 1000 / (card.Rank + 1) > 400).ToView();

        Assert.Throws<DivideByZeroException>(() => _cards[0].Rank = -1);
        _cards[9].Rank = 0;

        Assert.Equal([_cards[1], _cards[9]], view);
    }

    [Fact]
    public void An_exception_in_one_view_does_not_cost_another_the_change()
    {
        var throwing = _cards.Live().Select(Checked).ToView();
        var healthy = _cards.Live().Where(card => card.IsVisible).ToView();

        _broken = true;
        Assert.Throws<FormatException>(() => _cards.Add(new(1)));
        Assert.Throws<FormatException>(() => _cards[1].IsVisible = true);

        Assert.Equal(_cards.Where(card => card.IsVisible), healthy);
        GC.KeepAlive(throwing);
    }

    [Fact]
    public void A_handler_that_throws_costs_no_subscriber_an_event()
    {
        var view = _cards.Live().OrderBy(card => card.Rank).ToView();
        view.CollectionChanged += (_, _) => throw new FormatException();
        var bound = new BoundCopy<Card>(view);

        Assert.Throws<FormatException>(() => _cards[0].Rank = 50);

        bound.ShouldBe(_cards.OrderBy(card => card.Rank));
    }

    [Fact]
    public void A_view_that_fails_to_start_leaves_nothing_behind_and_can_be_tried_again()
    {
        LiveView<Card>? cache = null;

        _broken = true;
        Assert.Throws<FormatException>(() => GeneratedViews.Create(ref cache, () => _cards.Live().Select(Checked), null));
        Assert.All(_cards, card => Assert.Equal(0, card.HandlerCount));

        _broken = false;
        Assert.Equal(_cards, GeneratedViews.Create(ref cache, () => _cards.Live().Select(Checked), null));
    }

    private Card Checked(Card card) => _broken ? throw new FormatException() : card;
}
