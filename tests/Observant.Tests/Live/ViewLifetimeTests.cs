using Observant.Tests.Collections;

namespace Observant.Tests.Live;

public class ViewLifetimeTests
{
    private readonly ObservableList<Card> _cards = Card.Deck(4);

    [Fact]
    public void Neither_the_source_nor_an_item_keeps_a_view_alive() =>
        Assert.True(Memory.IsCollected(() => _cards.Live().Where(card => card.IsVisible).ToView()));

    [Fact]
    public void A_long_lived_item_keeps_no_other_item_of_a_dropped_view_alive() => Assert.True(Memory.IsCollected(() =>
    {
        var sibling = new Card(1);
        new ObservableList<Card> { _cards[0], sibling }.Live().Where(card => card.IsVisible).ToView();
        return sibling;
    }));

    [Fact]
    public void A_view_keeps_the_views_that_it_reads_alive()
    {
        var view = _cards.Live().Where(card => card.IsVisible).ToView().Live().Select(card => card.Rank).ToView();

        Memory.Collect();
        _cards[1].IsVisible = true;

        Assert.Equal([0, 1, 2], view);
    }

    [Fact]
    public void A_removed_item_is_let_go()
    {
        var view = _cards.Live().Order(Card.ByRank).SelectOnce(card => new CardWrapper(card)).ToView();

        Assert.True(Memory.IsCollected(() =>
        {
            var card = _cards[1];
            _cards.Remove(card);
            return card;
        }));
        Assert.Equal(3, view.Count);
    }

    [Fact]
    public void Handlers_of_dropped_views_come_off_when_an_item_joins_a_view_or_notifies()
    {
        var source = new ForeignList<Card> { Items = { _cards[0] } };
        Assert.True(Memory.IsCollected(() => Enumerable.Range(0, 50)
            .Select(n => (n % 2 == 0 ? source.Live() : _cards.Live()).Where(card => card.IsVisible).ToView())
            .ToList()[0]));

        using (new ObservableList<Card> { _cards[0] }.Live().Where(card => card.IsVisible).ToView())
        {
            Assert.Equal(1, _cards[0].HandlerCount);
        }

        _cards[1].Rank++;
        source.Splice(0, 1);
        Assert.Equal((0, 0), (_cards[1].HandlerCount, source.HandlerCount));
    }
}
