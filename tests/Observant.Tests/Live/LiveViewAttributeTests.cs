using System.Collections.ObjectModel;
using Observant.Testing;
using Observant.Tests.Collections;

namespace Observant.Tests.Live;

public partial class LiveViewAttributeTests
{
    private readonly Board _board = new() { Cards = Card.Deck(6) };

    [Fact]
    public void The_same_view_follows_a_filter_a_sort_direction_and_a_source()
    {
        var view = _board.Shown;
        var bound = new BoundCopy<Card>(view);

        _board.Minimum = 1;
        Assert.Equal(["Remove 0"], bound.Events);

        _board.Descending = true;
        bound.ShouldBe(_board.Cards[4], _board.Cards[2]);

        var old = _board.Cards;
        _board.Cards = [new(8), new(9)];
        old.Add(new(7));
        bound.ShouldBe(_board.Cards[1], _board.Cards[0]);
        Assert.Same(view, _board.Shown);
    }

    [Fact]
    public void The_query_runs_only_once_the_view_is_read_and_only_for_what_it_reads()
    {
        _board.Minimum = 1;
        Assert.Equal(0, _board.Tests[0]);

        Assert.Equal(2, _board.Shown.Count);
        _board.Title = "unrelated";
        _board.Cards[0].Rank = 5;
        _board.Cards.Add(new(9));

        Assert.Equal(6 + 2, _board.Tests[0]);
    }

    [Fact]
    public void A_view_follows_a_child_and_a_collection_that_its_query_reads()
    {
        var view = _board.Related;
        Assert.Empty(view);

        _board.Pinned.Add(3);
        Assert.Equal([3], view);

        _board.Selected = new(1);
        _board.Selected.Rank = 5;
        Assert.Equal([3, 5], view);
    }

    [Fact]
    public void A_computed_property_and_another_view_follow_a_view()
    {
        var ranks = _board.Ranks;
        using var recorder = new NotificationRecorder(_board);

        _board.Cards[1].IsVisible = true;
        Assert.Equal(["ShownCount"], recorder.PropertyNames);

        NotificationAudit.Verify(_board, () => _board.Minimum = 2);
        Assert.Equal([2, 4], ranks);
    }

    [Fact]
    public void A_handler_of_the_property_finds_the_view_up_to_date()
    {
        var view = _board.Shown;
        int? count = null;
        _board.PropertyChanged += (_, e) => count = e.PropertyName == nameof(Board.Minimum) ? view.Count : count;

        _board.Minimum = 4;

        Assert.Equal(1, count);
    }

    [Fact]
    public void A_handler_of_the_view_may_change_what_the_query_reads()
    {
        _board.Shown.CollectionChanged += (_, _) => _board.Minimum = 3;
        var bound = new BoundCopy<Card>(_board.Shown);

        _board.Cards[1].IsVisible = true;

        bound.ShouldBe(_board.Cards[4]);
    }

    [Fact]
    public void Refreshing_builds_the_query_again()
    {
        int[] limit = [1];
        var view = new Limited(limit).Small;

        limit[0] = 2;
        view.Refresh();

        Assert.Equal([1, 2], view);
    }

    [Fact]
    public void A_null_query_gives_an_empty_view()
    {
        var window = new Window();
        var bound = new BoundCopy<CardWrapper>(window.Detail);

        window.Board = _board;
        _board.Cards = [new(1)];
        var wrapper = Assert.Single(bound.Items);
        window.Board = null;

        bound.ShouldBe();
        Assert.Equal(1, wrapper.TimesDisposed);
    }

    [Fact]
    public void A_view_of_a_derived_class_follows_the_base_class()
    {
        var board = new DerivedBoard { Cards = Card.Deck(3) };
        var view = board.Below;

        board.Minimum = 2;

        Assert.Equal(board.Cards.Take(2), view);
    }

    [Fact]
    public void Neither_the_source_nor_a_child_keeps_the_owner_alive() => Assert.True(Memory.IsCollected(() =>
    {
        var board = new Board { Cards = _board.Cards, Selected = _board.Cards[0] };
        Assert.NotEmpty(board.Ranks.Concat(board.Related));
        return board;
    }));

    [Notify]
    private partial class Board
    {
        public readonly int[] Tests = [0];

        public partial ObservableList<Card> Cards { get; set; } = [];

        public partial int Minimum { get; set; }

        public partial bool Descending { get; set; }

        public partial string Title { get; set; } = "";

        public partial Card? Selected { get; set; }

        public ObservableCollection<int> Pinned { get; } = [];

        public int ShownCount => Shown.Count;

        [LiveView] private LiveQuery<int> RanksQuery => Shown.Live().Select(card => card.Rank);

        [LiveView]
        private LiveQuery<int> RelatedQuery =>
            from card in Cards.Live() where Pinned.Contains(card.Rank) || card.Rank == Selected?.Rank select card.Rank;

        [LiveView]
        private LiveQuery<Card> ShownQuery()
        {
            var query = Cards.Live().Where(IsShown);
            return Descending ? query.OrderByDescending(card => card.Rank) : query;
        }

        private bool IsShown(Card card) => ++Tests[0] > 0 && card.IsVisible && card.Rank >= Minimum;
    }

    private sealed partial class DerivedBoard : Board
    {
        [LiveView] private LiveQuery<Card> BelowQuery => Cards.Live().Where(card => card.Rank < Minimum);
    }

    private sealed partial class Limited(int[] limit)
    {
        private readonly ObservableList<int> _numbers = [1, 2, 3];

        [LiveView]
        private LiveQuery<int> SmallQuery()
        {
            int most = limit[0];
            return _numbers.Live().Where(number => number <= most);
        }
    }

    private sealed partial class Window
    {
        [Notify] private Board? _board;

        [LiveView] private LiveQuery<CardWrapper>? DetailQuery => Board?.Cards.Live().SelectOnce(card => new CardWrapper(card));
    }
}
