using System.Collections.ObjectModel;
using System.Collections.Specialized;
using System.ComponentModel;
using Observant.Tests.Collections;
using Observant.Tests.Computed;

namespace Observant.Tests.Propagation;

/// <summary>A control gets a Reset for a large range, and Observant's own listeners work only for the range.</summary>
public partial class RangeTests
{
    private const int Size = 2000;

    public static TheoryData<string, int> Edits => new()
    {
        { "add", 150 }, { "insert", 150 }, { "deferred", 150 }, { "remove", 0 }, { "remove all", 0 },
    };

    [Theory]
    [MemberData(nameof(Edits))]
    public void Views_paths_and_tracking_look_only_at_the_range(string edit, int added)
    {
        var sheet = new Sheet();
        sheet.Rows.AddRange(Page(Size));
        sheet.AcceptChanges();
        int tests = 0;
        using var sorted = sheet.Exposed.Live().Where(row => ++tests > 0).OrderBy(row => row.Rank).ToView();
        using var downstream = sorted.Live().Where(row => ++tests > 0).ToView();
        sheet.Shown = downstream;
        sheet.PropertyChanged += (_, _) => { };
        List<NotifyCollectionChangedAction> actions = [];
        Array.ForEach<INotifyCollectionChanged>([sheet.Rows, sorted, downstream], list => list.CollectionChanged += (_, e) => actions.Add(e.Action));
        var bound = new BoundCopy<Row>(downstream);
        var (before, reads) = (sheet.Rows.ToList(), sheet.Rows.Enumerations);
        tests = 0;

        Apply(edit, sheet.Rows);

        Assert.Equal((2 * added, reads), (tests, sheet.Rows.Enumerations));
        Assert.Equal(Enumerable.Repeat(NotifyCollectionChangedAction.Reset, 3), actions);
        bound.ShouldBe(sheet.Rows.OrderBy(row => row.Rank));
        Assert.Equal(Math.Abs(sheet.Rows.Count - Size), sheet.GetRowsChanges().Added.Count + sheet.GetRowsChanges().Removed.Count);
        var moved = added > 0 ? sheet.Rows.Except(before).First() : before.Except(sheet.Rows).First();
        Raised.Exactly(added > 0 ? "Total ShownTotal" : "", sheet, () => moved.Price++);
    }

    [Fact]
    public void Loading_in_large_pages_allocates_about_as_much_as_in_small_ones()
    {
        Assert.InRange(Load(page: 100), 0, 2 * Load(page: 99));

        static long Load(int page)
        {
            var sheet = new Sheet();
            sheet.PropertyChanged += (_, _) => { };
            using var view = sheet.Rows.Live().OrderBy(row => row.Rank).ToView();
            sheet.Shown = view;
            long before = GC.GetAllocatedBytesForCurrentThread();
            while (sheet.Rows.Count < 20_000)
            {
                sheet.Rows.AddRange(Page(page));
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Fact]
    public void Many_views_of_one_list_allocate_in_proportion_to_their_number()
    {
        Assert.InRange(Allocated(views: 5000), 0, 20 * Allocated(views: 500));

        static long Allocated(int views)
        {
            ObservableList<Row> rows = [.. Page(5)];
            long before = GC.GetAllocatedBytesForCurrentThread();
            var all = Enumerable.Range(0, views).Select(_ => rows.Live().Where(row => row.Price > 0).ToView()).ToList();
            rows[0].Price = 1;
            Assert.True(all.TrueForAll(view => view.Count == 1));
            all.ForEach(view => view.Dispose());
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Fact]
    public void A_range_that_a_foreign_list_passes_on_is_not_taken_for_its_own()
    {
        ObservableList<Row> rows = [.. Page(Size)];
        var reversed = new Reversed(rows);
        using var view = reversed.Live().ToView();

        rows.AddRange(Page(100));

        Assert.Equal(rows.Reverse(), view);
    }

    [Fact]
    public void A_binding_list_is_followed()
    {
        var (first, second) = (new Row(), new Row());
        var ledger = new Ledger { Rows = { first } };

        Raised.Exactly("Total Total Total", ledger, () => { ledger.Rows.Add(second); second.Price++; first.Price++; });
        Raised.Exactly("Total", ledger, () => { ledger.Rows.Remove(first); first.Price++; });
    }

    private static List<Row> Page(int count) => [.. Enumerable.Range(0, count).Select(index => new Row { Rank = index * 7919 % 1000 })];

    private static void Apply(string edit, ObservableList<Row> rows)
    {
        switch (edit)
        {
            case "add" or "insert":
                rows.InsertRange(edit == "add" ? rows.Count : 5, Page(150));
                break;
            case "remove":
                rows.RemoveRange(5, 150);
                break;
            case "remove all":
                rows.RemoveAll(row => row.Rank < 100);
                break;
            default:
                using (rows.DeferNotifications())
                {
                    Page(150).ForEach(rows.Add);
                }

                break;
        }
    }

    private sealed class CountingList : ObservableList<Row>, IEnumerable<Row>
    {
        public int Enumerations { get; private set; }

        IEnumerator<Row> IEnumerable<Row>.GetEnumerator() => Counted();

        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => Counted();

        private IEnumerator<Row> Counted()
        {
            Enumerations++;
            return GetEnumerator();
        }
    }

    private sealed class Reversed : IReadOnlyCollection<Row>, INotifyCollectionChanged
    {
        private readonly ObservableList<Row> _rows;

        public Reversed(ObservableList<Row> rows)
        {
            _rows = rows;
            rows.CollectionChanged += (_, e) => CollectionChanged?.Invoke(this, e);
        }

        public event NotifyCollectionChangedEventHandler CollectionChanged;

        public int Count => _rows.Count;

        public IEnumerator<Row> GetEnumerator() => _rows.Reverse().GetEnumerator();

        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
    }

    [Notify]
    private sealed partial class Row
    {
        public int Rank { get; init; }

        public partial int Price { get; set; }
    }

    [TrackChanges]
    private sealed partial class Sheet
    {
        [TrackDeep] public partial CountingList Rows { get; } = [];

        [Untracked] public partial LiveView<Row> Shown { get; set; }

        [DoNotNotify] public ReadOnlyObservableCollection<Row> Exposed => new(Rows);

        public int Total => Rows.Sum(row => row.Price);

        public int ShownTotal => Shown?.Sum(row => row.Price) ?? 0;
    }

    [Notify]
    private sealed partial class Ledger
    {
        public BindingList<Row> Rows { get; } = [];

        [ComputedFrom("Rows.Price")]
        public int Total => Rows.Sum(row => row.Price);
    }
}
