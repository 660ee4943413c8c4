using System.Collections.Specialized;
using System.ComponentModel;
using Observant.Tests.Collections;
using Observant.Tests.Threads;

namespace Observant.Tests.Live;

[TrackChanges]
internal sealed partial class EditedRow : IEditableObject
{
    public partial int Rank { get; set; }

    [TrackDeep]
    public partial EditedRow? Child { get; set; }

    public static ObservableList<EditedRow> Ranked(int count) =>
        [.. Enumerable.Range(1, count).Select(n => new EditedRow { Rank = n })];

    public override string ToString() => $"{Rank}";
}

public partial class OpenEditTests
{
    private readonly ObservableList<EditedRow> _rows = EditedRow.Ranked(3);

    private EditedRow First => _rows[0];

    [Theory, InlineData(4, "Remove 0,Add 2"), InlineData(9, "Remove 0")]
    public void A_row_stays_put_until_its_edit_ends(int rank, string events)
    {
        using var view = Query().ToView();
        var bound = new BoundCopy<EditedRow>(view);

        First.BeginEdit();
        First.Rank = rank;
        view.Refresh();
        Assert.Empty(bound.Events);

        First.EndEdit();
        Assert.Equal(events.Split(','), bound.Events);
        bound.ShouldBe(_rows.Where(row => row.Rank < 5).OrderBy(row => row.Rank));
    }

    [Fact]
    public void A_cancelled_edit_raises_nothing()
    {
        using var view = Query().ToView();
        var bound = new BoundCopy<EditedRow>(view);

        First.BeginEdit();
        First.Rank = 9;
        First.CancelEdit();

        Assert.Empty(bound.Events);
    }

    [Fact]
    public void A_view_is_held_only_while_it_is_bound_directly_or_downstream()
    {
        using var view = Query().ToView();
        using var unbound = view.Live().ToView();
        First.BeginEdit();
        First.Rank = 4;
        Assert.Equal("2 3 4", Ranks(view));

        var downstream = unbound.Live().ToView();
        NotifyCollectionChangedEventHandler handler = (_, _) => { };
        downstream.CollectionChanged += handler;
        First.Rank = 0;
        Assert.Equal(("2 3 0", "2 3 0"), (Ranks(view), Ranks(downstream)));

        downstream.CollectionChanged -= handler;
        Assert.Equal("0 2 3", Ranks(view));

        downstream.CollectionChanged += handler;
        First.Rank = 9;
        downstream.Dispose();
        Assert.Equal("2 3", Ranks(view));
    }

    [Fact]
    public void A_row_that_a_view_drops_is_not_moved_first_in_a_view_over_it()
    {
        using var all = _rows.Live().ToView();
        using var matches = all.Live().Where(row => row.Rank < 5).ToView();
        using var sorted = matches.Live().OrderBy(row => row.Rank).ToView();
        var bound = new BoundCopy<EditedRow>(sorted);

        First.BeginEdit();
        First.Rank = 9;
        First.EndEdit();

        Assert.Equal(["Remove 0"], bound.Events);
    }

    [Fact]
    public void A_binding_list_is_bound_by_its_own_subscribers()
    {
        using var view = Query().ToView();
        using var adapter = view.AsBindingList();
        First.BeginEdit();
        First.Rank = 4;
        Assert.Equal("2 3 4", Ranks(adapter));

        var events = new List<string>();
        adapter.ListChanged += (_, e) => events.Add($"{e.ListChangedType} {e.OldIndex} {e.NewIndex}");
        First.Rank = 0;
        First.EndEdit();

        Assert.Equal(["ItemChanged 2 2", "ItemMoved 2 0"], events.Distinct());
    }

    [Fact]
    public void A_computed_property_over_a_view_does_not_bind_it()
    {
        var board = new Board(_rows);
        board.PropertyChanged += (_, _) => { };

        First.BeginEdit();
        First.Rank = 9;

        Assert.Equal(2, board.Count);
    }

    [Fact]
    public void The_children_of_an_edited_item_are_not_held()
    {
        var parent = new EditedRow { Child = First };
        using var view = Query().ToView();
        var bound = new BoundCopy<EditedRow>(view);

        parent.BeginEdit();
        First.Rank = 9;

        bound.ShouldBe(_rows.Skip(1));
    }

    [Fact]
    public void A_held_row_shows_its_new_values_and_still_leaves_with_the_source()
    {
        using var view = Query().Select(row => row.Rank).ToView();
        var bound = new BoundCopy<int>(view);
        var first = First;

        first.BeginEdit();
        first.Rank = 9;
        bound.ShouldBe(9, 2, 3);

        _rows[0] = new() { Rank = 4 };
        first.CancelEdit();
        bound.ShouldBe(2, 3, 4);
    }

    [Fact]
    public void An_edited_wrapper_holds_its_row()
    {
        using var view = _rows.Live().SelectOnce(row => new EditedRow { Rank = row.Rank }).OrderBy(row => row.Rank).ToView();
        _ = new BoundCopy<EditedRow>(view);
        var wrapper = view[0];

        wrapper.BeginEdit();
        wrapper.Rank = 9;
        Assert.Equal("9 2 3", Ranks(view));

        wrapper.EndEdit();
        Assert.Equal("2 3 9", Ranks(view));
    }

    [Fact]
    public void A_new_query_spares_an_edited_row_only_if_the_edit_has_changed_it()
    {
        var board = new Board(_rows);
        _ = new BoundCopy<EditedRow>(board.Shown);
        _rows[1].BeginEdit();
        _rows[2].BeginEdit();
        _rows[2].Rank = 0;

        board.Floor = 9;
        Assert.Equal("0", Ranks(board.Shown));

        _rows[2].EndEdit();
        Assert.Empty(board.Shown);
    }

    [Fact]
    public void A_value_that_changes_the_whole_query_causes_no_reset()
    {
        var rows = EditedRow.Ranked(1000);
        var board = new Board(rows) { Ceiling = 5000, Reference = rows[0] };
        var bound = new BoundCopy<EditedRow>(board.Shown);

        rows[0].BeginEdit();
        rows[0].Rank = 6000;

        bound.ShouldBe(rows[0]);
        Assert.DoesNotContain("Reset", bound.Events);
    }

    [Fact]
    public void A_worker_that_floods_the_view_causes_no_reset_and_every_wrapper_is_disposed_once() => FakeUi.Run(ui =>
    {
        var wrappers = new List<CardWrapper>();
        using var view = _rows.Live().SelectOnce(row => Remember(wrappers, new(new(row.Rank)))).ToView(ui);
        var bound = new BoundCopy<CardWrapper>(view);
        First.BeginEdit();

        Workers.Run(1, _ =>
        {
            _rows.RemoveAt(2);
            EditedRow.Ranked(700).ToList().ForEach(_rows.Add);
            _rows.RemoveRange(2, 200);
        });
        ui.Pump();

        Assert.DoesNotContain("Reset", bound.Events);
        bound.ShouldBe(wrappers.Where(wrapper => wrapper.TimesDisposed == 0));
        Assert.Equal((502, 1), (view.Count, wrappers.Max(wrapper => wrapper.TimesDisposed)));
    });

    [Fact]
    public void An_open_edit_does_not_keep_a_view_alive()
    {
        First.BeginEdit();

        var view = HeldView();
        GC.Collect();

        Assert.False(view.IsAlive);
        First.EndEdit();
    }

    private static CardWrapper Remember(List<CardWrapper> wrappers, CardWrapper wrapper)
    {
        wrappers.Add(wrapper);
        return wrapper;
    }

    private static string Ranks(IEnumerable<EditedRow> rows) => string.Join(" ", rows);

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
    private WeakReference HeldView()
    {
        var view = Query().ToView();
        view.CollectionChanged += (_, _) => { };
        First.Rank = 9;
        Assert.Equal("9 2 3", Ranks(view));
        return new(view);
    }

    private LiveQuery<EditedRow> Query() => _rows.Live().Where(row => row.Rank < 5).OrderBy(row => row.Rank);

    [Notify]
    private sealed partial class Board
    {
        public Board(ObservableList<EditedRow> rows)
        {
            Rows = rows;
            InitializeObservant();
        }

        public partial ObservableList<EditedRow> Rows { get; set; }

        public partial int Floor { get; set; }

        public partial int Ceiling { get; set; } = 5;

        public partial EditedRow? Reference { get; set; }

        public int Count => Shown.Count;

        [LiveView]
        private LiveQuery<EditedRow> ShownQuery => Rows.Live()
            .Where(row => row.Rank >= (Reference == null ? Floor : Reference.Rank) && row.Rank < Ceiling)
            .OrderBy(row => row.Rank);
    }
}
