using Observant.CompilerServices;

namespace Observant.Tests.Live;

public class SelectOnceTests
{
    private readonly ObservableList<Card> _cards = Card.Deck(300);
    private readonly List<CardWrapper> _made = [];
    private readonly LiveView<CardWrapper> _view;

    public SelectOnceTests() => _view = _cards.Live().Where(card => card.IsVisible).SelectOnce(Wrap).ToView();

    [Fact]
    public void A_wrapper_survives_hiding_moving_resets_and_new_queries()
    {
        var card = _cards[0];
        var wrapper = _view[0];

        card.IsVisible = false;
        _cards.Move(0, 5);
        _cards[5] = card;
        _cards.ReplaceAll(_cards.Reverse());
        _view.Refresh();
        GeneratedViews.Update(_view, () => new ObservableList<Card>(_cards).Live().OrderBy(c => c.Rank).SelectOnce(Wrap));

        Assert.Same(wrapper, _view[0]);
        Assert.Equal(300, _made.Count);
        Assert.All(_made, made => Assert.Equal(0, made.TimesDisposed));
    }

    [Fact]
    public void A_wrapper_is_disposed_after_the_event_that_removes_it()
    {
        var wrapper = _view[0];
        int? duringEvent = null;
        _view.CollectionChanged += (_, _) => duringEvent = wrapper.TimesDisposed;

        _cards.RemoveAt(0);

        Assert.Equal((0, 1), (duringEvent, wrapper.TimesDisposed));
    }

    [Fact]
    public void Each_wrapper_is_disposed_once_however_its_item_leaves()
    {
        _cards[0].IsVisible = false;
        _cards.RemoveAt(0);
        _cards[1] = new(7);
        _cards.RemoveRange(50, 220);
        Assert.All(_made, made => Assert.Equal(_cards.Contains(made.Card) ? 0 : 1, made.TimesDisposed));

        _view.Dispose();
        Assert.All(_made, made => Assert.Equal(1, made.TimesDisposed));
    }

    [Fact]
    public void An_item_that_is_in_the_source_twice_has_a_wrapper_for_each_entry()
    {
        _cards.Insert(0, _cards[0]);
        var (first, second) = (_view[0], _view[1]);

        _cards.RemoveAt(0);

        Assert.Equal((1, 0), (first.TimesDisposed, second.TimesDisposed));
    }

    [Fact]
    public void A_query_that_no_longer_wraps_disposes_the_wrappers()
    {
        var view = _cards.Live().SelectOnce(Wrap).Select(wrapper => wrapper.Card).ToView();
        _view.Dispose();

        GeneratedViews.Update(view, () => _cards.Live());

        Assert.All(_made, made => Assert.Equal(1, made.TimesDisposed));
    }

    private CardWrapper Wrap(Card card)
    {
        _made.Add(new(card));
        return _made[^1];
    }
}
