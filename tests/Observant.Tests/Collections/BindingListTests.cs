using System.ComponentModel;
using Observant.Tests.Live;
using Observant.Tests.Threads;

namespace Observant.Tests.Collections;

public sealed class BindingListTests : IDisposable
{
    private static readonly PropertyDescriptor Rank = TypeDescriptor.GetProperties(typeof(Card))[nameof(Card.Rank)];

    private readonly ObservableList<Card> _cards = [new(3), new(1), new(2)];
    private readonly BindingListAdapter<Card> _adapter;
    private readonly IBindingList _grid;
    private readonly List<string> _events = [];

    public BindingListTests()
    {
        _grid = _adapter = _cards.AsBindingList(() => new Card(0));
        _grid.ListChanged += (_, e) => _events.Add($"{e.ListChangedType} {e.NewIndex} {e.PropertyDescriptor?.Name}".Trim());
    }

    private IEnumerable<int> Ranks => _adapter.Select(card => card.Rank);

    public void Dispose() => _adapter.Dispose();

    [Fact]
    public void Changes_of_the_list_and_of_its_items_are_reported()
    {
        _cards.Add(new(4));
        _cards[1].Rank = 7;
        _cards[2].Raise("");
        _cards[0] = new(5);
        _cards.RemoveAt(0);

        Assert.Equal(["ItemAdded 3", "ItemChanged 1 Rank", "ItemChanged 2", "ItemChanged 0", "ItemDeleted 0"], _events);
    }

    [Fact]
    public void Sorting_raises_one_reset_stays_live_and_leaves_the_source_alone()
    {
        _grid.ApplySort(Rank, ListSortDirection.Descending);
        Assert.Equal(["Reset -1"], _events);
        Assert.Equal((true, Rank, ListSortDirection.Descending), (_grid.IsSorted, _grid.SortProperty, _grid.SortDirection));

        _cards[1].Rank = 9;
        Assert.Equal([9, 3, 2], Ranks);
        Assert.Equal(2, _grid.Find(Rank, 2));

        _grid.RemoveSort();
        Assert.Equal([3, 9, 2], Ranks);
    }

    [Fact]
    public void Edits_of_a_sorted_grid_reach_the_right_entry_of_the_source()
    {
        _grid.ApplySort(Rank, ListSortDirection.Ascending);

        _grid.RemoveAt(0);
        _grid[1] = new Card(8);

        Assert.Equal(1, _grid.Add(new Card(5)));
        Assert.Equal([8, 2, 5], _cards.Select(card => card.Rank));
    }

    [Fact]
    public void A_new_row_can_be_cancelled_until_it_is_committed()
    {
        _grid.AddNew();
        ((ICancelAddNew)_grid).CancelNew(3);
        _grid.AddNew();
        ((ICancelAddNew)_grid).EndNew(3);
        ((ICancelAddNew)_grid).CancelNew(3);

        Assert.Equal([3, 1, 2, 0], Ranks);
    }

    [Fact]
    public void A_new_row_of_a_sorted_grid_stays_last_until_it_is_committed()
    {
        _grid.ApplySort(Rank, ListSortDirection.Ascending);

        ((Card)_grid.AddNew()).Rank = -1;
        Assert.Equal([1, 2, 3, -1], Ranks);

        _grid.AddNew();
        Assert.Equal([-1, 1, 2, 3, 0], Ranks);

        ((ICancelAddNew)_grid).EndNew(4);
        _grid.AddNew();
        ((ICancelAddNew)_grid).CancelNew(5);
        Assert.Equal([-1, 0, 1, 2, 3], Ranks);
    }

    [Fact]
    public void A_column_that_cannot_be_compared_is_refused_by_name()
    {
        _cards[0].Parent = new(1);
        var parent = TypeDescriptor.GetProperties(typeof(Card))[nameof(Card.Parent)];

        var refusal = Assert.Throws<NotSupportedException>(() => _grid.ApplySort(parent, ListSortDirection.Ascending));

        Assert.Contains("'Parent'", refusal.Message);
        Assert.Equal([3, 1, 2], Ranks);
    }

    [Fact]
    public void An_adapter_over_a_dispatched_view_is_read_only_and_stays_on_the_ui_thread() => FakeUi.Run(ui =>
    {
        using var view = _cards.Live().ToView(ui);
        IBindingList grid = view.AsBindingList();
        var threads = new List<Thread>();
        grid.ListChanged += (_, _) => threads.Add(Thread.CurrentThread);

        ui.RunWorkers(1, _ => _cards[0].Rank++);

        Assert.Equal([Thread.CurrentThread], threads);
        Assert.False(grid.AllowNew || grid.AllowRemove);
        Assert.Throws<NotSupportedException>(() => grid.RemoveAt(0));
    });
}
