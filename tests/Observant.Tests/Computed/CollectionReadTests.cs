using System.Collections.ObjectModel;
using System.Collections.Specialized;

namespace Observant.Tests.Computed;

public sealed partial class CollectionReadTests
{
    private static readonly string OfPrice = Raised.NamesOf<Forms>("Price");
    private static readonly string OfAll = Raised.NamesOf<Forms>("Price") + " " + Raised.NamesOf<Forms>("Members") + " " + Raised.NamesOf<Forms>("Rate") + " Cities";

    [Fact]
    public void Every_way_of_reading_items_hears_that_property_of_an_item_and_no_other()
    {
        var line = new Line();
        var forms = new Forms();
        forms.Source.Add(line);
        Raised.Exactly(OfPrice, forms, () => line.Price = 1);
        Raised.Exactly("", forms, () => { line.Note = "gift"; line.Origin.Zip = 1; });
        Raised.Exactly("Cities", forms, () => line.Origin.City = "Oslo");
    }

    [Fact]
    public void Every_kind_of_membership_change_raises_each_reader_once()
    {
        var forms = new Forms();
        Raised.Exactly(OfAll, forms, () => forms.Source.Add(new Line()));
        Raised.Exactly(OfAll, forms, () => forms.Source.Insert(0, null));
        Raised.Exactly(OfAll, forms, () => forms.Source.Move(0, 1));
        Raised.Exactly(OfAll, forms, () => forms.Source[0] = new Line());
        Raised.Exactly(OfAll, forms, () => forms.Source.RemoveAt(0));
        Raised.Exactly(OfAll, forms, forms.Source.Clear);
    }

    [Fact]
    public void A_collection_inside_an_item_is_followed()
    {
        var (line, tax) = (new Line(), new Tax());
        var forms = new Forms();
        forms.Source.Add(line);
        Raised.Exactly(Raised.NamesOf<Forms>("Rate"), forms, () => line.Taxes.Add(tax));
        Raised.Exactly(Raised.NamesOf<Forms>("Rate"), forms, () => tax.Rate = 1);
    }

    [Fact]
    public void An_item_that_is_in_the_list_twice_is_heard_once_until_both_have_left()
    {
        var line = new Line();
        var cart = new Cart { Lines = [line, line] };
        cart.PropertyChanged += (_, _) => { };
        Raised.Exactly("Total", cart, () => line.Price++);
        cart.Lines.RemoveAt(0);
        Raised.Exactly("Total", cart, () => line.Price++);
        cart.Lines[0] = line;
        Raised.Exactly("Total", cart, () => line.Price++);
        cart.Lines[0] = new Line();
        Raised.Exactly("", cart, () => line.Price++);
    }

    [Fact]
    public void A_replaced_collection_and_its_items_are_let_go()
    {
        var line = new Line();
        ObservableCollection<Line> old = [line];
        var cart = new Cart { Lines = old };
        Raised.Exactly("Lines Total", cart, () => { cart.Lines = []; line.Price++; old.Clear(); });
    }

    [Fact]
    public void A_reset_follows_the_items_that_are_there_afterwards()
    {
        Line gone = new(), added = new();
        var list = new ObservableList<Line> { gone };
        var cart = new Cart { Lines = list };
        cart.PropertyChanged += (_, _) => { };
        list.ReplaceAll(Enumerable.Repeat(added, 1000));
        Raised.Exactly("Total", cart, () => { gone.Price++; added.Price++; });
    }

    [Fact]
    public void Two_owners_stay_right_when_a_handler_of_one_edits_the_list()
    {
        ObservableCollection<Line> lines = [];
        Cart first = new() { Lines = lines }, second = new() { Lines = lines };
        first.PropertyChanged += (_, _) => lines.Remove(lines.FirstOrDefault(line => line.Price < 0));
        second.PropertyChanged += (_, _) => { };
        var refused = new Line { Price = -1 };
        lines.Add(refused);
        Assert.Empty(lines);
        Raised.Exactly("", second, () => refused.Price--);
        GC.KeepAlive(first);
    }

    [Fact]
    public void A_collection_behind_an_interface_is_followed_if_it_is_observable()
    {
        var line = new Line();
        ObservableCollection<Line> lines = [];
        var model = new Abstracted { Lines = lines };
        Raised.Exactly("Total Total", model, () => { lines.Add(line); line.Price++; });
        model.Lines = [line];
        Raised.Exactly("Total", model, () => line.Price++);
    }

    [Fact]
    public void One_item_changing_reads_no_other_item_and_allocates_nothing()
    {
        var lines = new CountingCollection();
        Enumerable.Range(0, 1000).ToList().ForEach(_ => lines.Add(new Line()));
        var cart = new Cart { Lines = lines };
        int raised = 0;
        cart.PropertyChanged += (_, _) => raised++;
        lines[0].Price++;
        lines.Add(new Line());
        lines.RemoveAt(3);

        long before = GC.GetAllocatedBytesForCurrentThread();
        lines[500].Price++;
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal((4, 1), (raised, lines.Enumerations));
    }

    [Fact]
    public void The_hook_hears_the_current_collection_of_a_notifying_property()
    {
        var model = new Hooked();
        var old = model.Names;
        old.Add("a");
        model.Names = [];
        old.Add("b");
        model.Names.Clear();
        model.Names = null;
        Assert.Equal([NotifyCollectionChangedAction.Add, NotifyCollectionChangedAction.Reset], model.Heard);
    }

    [Fact]
    public void The_hook_of_a_class_with_a_constructor_needs_no_call_where_the_getter_guards_the_collection()
    {
        var model = new HookedLazily(5);
        model.Names.Add("a");
        Assert.Equal(6, model.Count);
    }

    private sealed class CountingCollection : ObservableCollection<Line>, System.Collections.IEnumerable
    {
        public int Enumerations { get; private set; }

        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator()
        {
            Enumerations++;
            return GetEnumerator();
        }
    }

#pragma warning disable CA1826, CA1829 // LINQ over a list is what users write.
    private sealed partial class Forms
    {
        [ExposeReadOnly] private readonly ObservableCollection<Line> _lines = [];

        internal ObservableCollection<Line> Source => _lines;

        public int MembersCount => Lines.Count;
        public int MembersCountOfField => _lines.Count;
        public bool MembersAny => Lines.Any();
        public Line MembersFirst => Lines.FirstOrDefault();
        public Line MembersIndexer => Lines[0];
        public Line MembersFromEnd => Lines[^1];
        public bool MembersContains => Lines.Contains(null);
        public bool MembersListPattern => Lines is [];
        public bool MembersCountPattern => Lines is { Count: 0 };
        public string MembersJoined => string.Join(",", Lines);
        public Line[] MembersSpread => [.. Lines];
        public List<Line> MembersCopied => new(Lines);

        public int PriceSum => Lines.Sum(line => line.Price);
        public int PriceOfField => _lines.Sum(line => line.Price);
        public int PriceChain => Lines.Where(line => line is not null).OrderBy(line => 1).Select(line => line.Price).Max();
        public IEnumerable<Line> PriceFilter => Lines.Where(line => line.Price > 0);
        public int PriceOfFirst => Lines.First().Price;
        public int PriceOfIndexer => Lines[0].Price;
        public int? PriceOfLastOrDefault => Lines.LastOrDefault()?.Price;
        public int PriceToList => Lines.ToList().ConvertAll(line => line.Price).Sum();
        public int PriceToArray => Lines.ToArray()[0].Price;
        public int PriceOfType => Lines.OfType<Line>().Sum(line => line.Price);
        public int PriceAggregate => Lines.Aggregate(0, (sum, line) => sum + line.Price);
        public int PriceIndexed => Lines.Select((line, index) => line.Price * index).Sum();
        public int PriceGrouped => Lines.GroupBy(line => 1).Sum(group => group.Sum(line => line.Price));
        public int PriceDictionary => Lines.ToDictionary(line => line.GetHashCode()).Sum(pair => pair.Value.Price);
        public int PriceDictionaryValues => Lines.ToDictionary(line => line.GetHashCode()).Values.Sum(line => line.Price);
        public int PriceZipped => Lines.Zip(Lines.Skip(1), (first, second) => second.Price).Sum();
        public int PriceTuple => Lines.Select(line => (line, 1)).Sum(pair => pair.line.Price);
        public int PriceAnonymous => Lines.Select(line => new { Item = line }).Sum(each => each.Item.Price);
        public int PriceQuery => (from line in Lines where line.Price > 0 select 1).Sum();
        public int PriceQueryLet => (from line in Lines let same = line orderby same.Price select 1).Sum();
        public int PriceQueryGroup => (from line in Lines group line by 1 into all select all.First().Price).Sum();
        public int PriceEnumerator { get { using var lines = Lines.GetEnumerator(); return lines.MoveNext() ? lines.Current.Price : 0; } }
        public int PriceQueryable => Lines.AsQueryable().Sum(line => line.Price);
        public int PriceForeach { get { int sum = 0; foreach (var line in Lines) { sum += line.Price; } return sum; } }
        public int PriceFor { get { int sum = 0; for (int i = 0; i < Lines.Count; i++) { sum += Lines[i].Price; } return sum; } }
        public int PriceCarried { get { Line last = null; int sum = 0; foreach (var line in Lines) { sum += last?.Price ?? 0; last = line; } return sum; } }
        public int PriceCollected { get { var all = new List<Line>(); foreach (var line in Lines) { all.Add(line); } return all.Sum(line => line.Price); } }
        public int PriceMethodGroup => Lines.Sum(PriceOf);
        public int PriceLocalLambda { get { Func<Line, int> price = line => line.Price; return Lines.Sum(price); } }
        public int PriceThroughGetter => Present.Sum(line => line.Price);
        public int PriceThroughIterator => Each().Sum(line => line.Price);
        public int PriceThroughMethod => SumOf(Lines);
        public bool PriceListPattern => Lines is [{ Price: > 0 }, ..];
        public int PriceStaticCall => Enumerable.Sum(Lines, line => line.Price);

        public int RateSelectMany => Lines.SelectMany(line => line.Taxes).Sum(tax => tax.Rate);
        public int RateNested => Lines.Sum(line => line.Taxes.Sum(tax => tax.Rate));
        public int RateSelected => Lines.Select(line => line.Taxes).Sum(taxes => taxes.Sum(tax => tax.Rate));
        public int RateQuery => (from line in Lines from tax in line.Taxes where tax.Rate > 0 select 1).Sum();
        public string Cities => string.Concat(Lines.Select(line => line.Origin).Select(origin => origin.City));

        private IEnumerable<Line> Present => Lines.Where(line => line is not null);

        private static int PriceOf(Line line) => line.Price;
        private static int SumOf(IEnumerable<Line> lines) => lines.Sum(PriceOf);

        private IEnumerable<Line> Each()
        {
            foreach (var line in Lines)
            {
                yield return line;
            }
        }
    }
#pragma warning restore CA1826, CA1829

    private sealed partial class Cart
    {
        [Notify] private ObservableCollection<Line> _lines;
        public int Total => Lines.Sum(line => line.Price);
    }

    private sealed partial class Abstracted
    {
        [Notify] private IReadOnlyList<Line> _lines;
        public int Total => Lines.Sum(line => line.Price);
    }

    private sealed partial class Hooked
    {
        [Notify] private ObservableCollection<string> _names = [];
        public List<NotifyCollectionChangedAction> Heard { get; } = [];
        partial void OnNamesCollectionChanged(NotifyCollectionChangedEventArgs e) => Heard.Add(e.Action);
    }

    private sealed partial class HookedLazily(int count)
    {
        public int Count = count;
        [Notify] public partial ObservableCollection<string> Names { get; set; } = [];
        partial void OnNamesCollectionChanged(NotifyCollectionChangedEventArgs e) => Count++;
    }
}
