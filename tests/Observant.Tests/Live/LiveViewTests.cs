using System.Collections;
using System.Collections.ObjectModel;
using System.Collections.Specialized;
using System.ComponentModel;
using Observant.CompilerServices;
using Observant.Tests.Collections;

namespace Observant.Tests.Live;

public class LiveViewTests
{
    private readonly ObservableList<Card> _cards = Card.Deck(6);

    [Fact]
    public void An_item_that_moves_is_removed_and_added_and_one_that_stays_raises_nothing()
    {
        var bound = new BoundCopy<Card>(_cards.Live().OrderBy(card => card.Rank).ToView());

        _cards[5].Rank = 50;
        _cards[0].Rank = 3;

        Assert.Equal(["Remove 0", "Add 2"], bound.Events);
    }

    [Fact]
    public void A_projection_is_replaced_only_when_it_differs()
    {
        var bound = new BoundCopy<object>(_cards.Live().Select(card => new { card.Rank }).ToView());

        _cards[1].IsVisible = true;
        _cards[2].Rank = 7;

        Assert.Equal(["Replace 2"], bound.Events);
    }

    [Fact]
    public void A_projected_object_is_heard_and_not_projected_again_for_its_own_change()
    {
        var view = _cards.Live().Select(card => new Card(card.Rank)).Where(copy => copy.IsVisible).ToView();
        var copy = view[0];

        copy.IsVisible = false;
        Assert.Equal(5, view.Count);
        copy.IsVisible = true;
        Assert.Same(copy, view[0]);
    }

    [Fact]
    public void Count_and_the_indexer_notify()
    {
        var view = _cards.Live().Where(card => card.IsVisible).ToView();
        var names = new List<string>();
        view.PropertyChanged += (_, e) => names.Add($"{e.PropertyName} {view.Count}");

        _cards[1].IsVisible = true;

        Assert.Equal(["Count 4", "Item[] 4"], names);
    }

    [Fact]
    public void A_new_query_raises_single_events_for_a_small_difference_and_one_reset_for_a_large_one()
    {
        var cards = Card.Deck(2000);
        var view = cards.Live().ToView();
        var bound = new BoundCopy<Card>(view);

        GeneratedViews.Update(view, () => cards.Live().Where(card => card.Rank is not (5 or 1500)));
        GeneratedViews.Update(view, () => cards.Live().OrderByDescending(card => card.Rank));

        Assert.Equal(["Remove 1500", "Remove 5", "Reset"], bound.Events);
    }

    [Fact]
    public void A_new_query_may_read_a_source_of_another_type()
    {
        var view = _cards.Live().Select(card => card.Rank).ToView();
        var bound = new BoundCopy<int>(view);
        var numbers = new ObservableList<int> { 4, 9 };

        GeneratedViews.Update(view, () => numbers.Live());
        numbers.Add(1);
        _cards.Clear();

        bound.ShouldBe(4, 9, 1);
    }

    [Fact]
    public void Refresh_sees_what_did_not_notify()
    {
        int limit = 2;
        var view = _cards.Live().Where(card => card.Rank < limit).ToView();

        limit = 4;
        view.Refresh();

        Assert.Equal(_cards.Take(4), view);
    }

    [Fact]
    public void A_disposed_view_keeps_its_items_and_lets_go_of_the_source()
    {
        var view = _cards.Live().Where(card => card.IsVisible).ToView();
        var bound = new BoundCopy<Card>(view);

        view.Dispose();
        view.Dispose();
        _cards.Add(new(9));
        view.Refresh();

        bound.ShouldBe(_cards[0], _cards[2], _cards[4]);
        Assert.All(_cards, card => Assert.Equal(0, card.HandlerCount));
    }

    [Fact]
    public void Handlers_of_two_views_may_change_a_plain_collection()
    {
        var numbers = new ObservableCollection<int>();
        var odd = numbers.Live().Where(n => n % 2 == 1).ToView();
        var all = new BoundCopy<int>(numbers.Live().ToView());
        odd.CollectionChanged += (_, _) => numbers.Insert(0, 2);

        numbers.Add(1);

        all.ShouldBe(2, 1);
        GC.KeepAlive(odd);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_handler_of_a_view_may_change_an_observant_list_that_has_other_subscribers(bool concurrent)
    {
        IList<int> numbers = concurrent ? new ConcurrentObservableList<int>() : new ObservableList<int>();
        var earlier = new BoundCopy<int>(numbers);
        var odd = numbers.Live().Where(n => n % 2 == 1).ToView();
        var later = new BoundCopy<int>(numbers);
        odd.CollectionChanged += (_, _) => Array.ForEach([2, 4], n => numbers.Insert(0, n));

        numbers.Add(1);

        earlier.ShouldBe(4, 2, 1);
        later.ShouldBe(4, 2, 1);
        Assert.Equal([1], odd);
    }

    [Fact]
    public void A_view_made_before_a_pending_event_does_not_double_the_item()
    {
        LiveView<Card> view;
        using (_cards.DeferNotifications())
        {
            _cards.Add(new(6));
            view = _cards.Live().ToView();
        }

        Assert.Equal(_cards, view);
    }

    [Fact]
    public void Events_that_lack_an_index_or_come_out_of_order_are_followed()
    {
        var source = new ForeignList<int>();
        source.CollectionChanged += (_, _) =>
        {
            if (source.Items is [1])
            {
                source.Splice(0, 0, 2);
            }
        };
        var bound = new BoundCopy<int>(((IReadOnlyList<int>)source).Live().ToView());

        source.Splice(0, 0, 1);
        source.Items.Add(3);
        source.Raise(new(NotifyCollectionChangedAction.Add, 3));

        bound.ShouldBe(2, 1, 3);
    }

    [Fact]
    public void An_item_that_raises_as_another_object_is_followed_with_one_scan_only()
    {
        var proxies = new ObservableList<Proxy>(_cards.Select(card => new Proxy(card)));
        int calls = 0;
        var view = proxies.Live().Where(proxy => ++calls > 0 && proxy.Card.IsVisible).ToView();

        _cards[1].IsVisible = true;
        calls = 0;
        _cards[0].IsVisible = false;

        Assert.Equal([1, 2, 4], view.Select(proxy => proxy.Card.Rank));
        Assert.Equal(1, calls);
        view.Dispose();
        Assert.All(_cards, card => Assert.Equal(0, card.HandlerCount));
    }

    [Fact]
    public void A_delegate_of_the_query_may_change_the_item()
    {
        var view = _cards.Live().Where(card => card.IsVisible).SelectOnce(card => card.Rank = -card.Rank).ToView();

        _cards[1].IsVisible = true;

        Assert.Equal([0, -1, -2, -4], view);
    }

    [Fact]
    public void A_view_is_a_read_only_list()
    {
        var view = _cards.Live().ToView();
        IList list = view;

        Assert.Equal((true, 2, -1), (list.IsReadOnly, list.IndexOf(_cards[2]), list.IndexOf("two")));
        Assert.Throws<NotSupportedException>(list.Clear);
        Assert.Throws<ArgumentOutOfRangeException>(() => view[6]);
        Assert.Throws<ArgumentException>(() => view.CopyTo(new Card[6], 1));
        Assert.Throws<InvalidOperationException>(() => view.All(_cards.Remove));
    }

    [Fact]
    public void A_query_that_cannot_work_is_refused_with_the_reason()
    {
        Assert.Contains("INotifyCollectionChanged", Assert.Throws<ArgumentException>(() => new List<int>().Live()).Message);
        Assert.Contains(
            "OrderBy", Assert.Throws<InvalidOperationException>(() => _cards.Live().ThenBy(card => card.Rank)).Message);
        Assert.Throws<ArgumentNullException>("predicate", () => _cards.Live().Where(null));
        Assert.Throws<ArgumentNullException>("context", () => _cards.Live().ToView(null));
    }

    private sealed class Proxy(Card card) : INotifyPropertyChanged
    {
        public event PropertyChangedEventHandler? PropertyChanged
        {
            add => card.PropertyChanged += value;
            remove => card.PropertyChanged -= value;
        }

        public Card Card => card;
    }
}
