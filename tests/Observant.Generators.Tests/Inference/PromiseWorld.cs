namespace Observant.Generators.Tests.Inference;

/// <summary>The classes that random getters read, and every way in which their state can change.</summary>
internal static class PromiseWorld
{
    public const string Library = """
        public interface IRated { int Rate(); }
        [Notify] public partial class Part : IRated
        {
            public partial int Size { get; set; }
            public int Twice => Size * 2;
            [DoNotNotify] public int Quiet => Size * 3;
            public int Rate() => Size;
        }
        [Notify] public partial class Shelf
        {
            private readonly ObservableCollection<Part> _parts = [new() { Size = 1 }, new() { Size = 2 }];
            public IEnumerable<Part> All => _parts.Where(part => part != null);
            public void Add(int size) => _parts.Add(new() { Size = size });
        }
        public class Counter { private int _count; public int Count => _count; public void Bump() => _count++; }
        public static class Remote { private static int s_count; public static int Next() => s_count; public static void Bump() => s_count++; }
        [AssumeConstant] public static class Pure { public static int Half(int value) => value / 2; }
        """;

    public const string Types = """
        interface ILevel { int Level { get; } int Measure(); int Tripled => Level * 3; }
        [Notify, Sortable] partial class Child : ILevel, IComparable<Child>
        {
            [Notify] private int _extra;
            private Child _next;
            public partial int Level { get; set; }
            public partial Tag Tag { get; set; } = new();
            public ObservableCollection<Tag> Tags { get; } = [new()];
            public int Plain { get; set; }
            public int Kept { get => field; set => field = value; }
            public Child Next { get => _next ?? this; set { _next = value; OnPropertyChanged(); } }
            public int Twice => Level * 2;
            [DoNotNotify] public int Quiet => Level + _extra;
            private int Hidden => _extra;
            public IEnumerable<Tag> Marked => Tags.Where(tag => tag != null);
            public int this[int factor] => Level * factor;
            public int Measure() => Level + Hidden;
            public int Deep() => Tag.Weight;
            public virtual int Open() => Level;
            public void Deconstruct(out int level, out Tag tag) => (level, tag) = (Level, Tag);
            public int CompareTo(Child other) => Level.CompareTo(other.Level);
            public override string ToString() => new('x', Level % 50);
            public static int operator +(Child first, Child second) => first.Level + second.Extra;
        }
        [Notify] partial class Tag { public partial int Weight { get; set; } }
        class Plain : Child { public int Unmarked => Level + 1; }
        abstract class Shape { public virtual int Area => 0; }
        [Notify] partial class Square : Shape { public partial int Side { get; set; } public override int Area => Side; }
        class Hand : INotifyPropertyChanged
        {
            private int _raised;
            private readonly ObservableCollection<Tag> _tags = [new()];
            public event PropertyChangedEventHandler PropertyChanged;
            public int Raised { get => _raised; set { _raised = value; PropertyChanged?.Invoke(this, new(nameof(Raised))); } }
            public int Forgotten => _raised + 1;
            public ObservableCollection<Tag> Tags => _tags;
        }
        class Frame(Child child) { public int Level => child.Level; public override string ToString() => child.ToString(); }
        class Box { public Child Item; public Box() { } public Box(Child item) => Item = item; public int Level() => Item.Level; }
        record Pair(Child Item, int Count);
        record Key(int Value);
        [Notify] partial record Named { public partial int Size { get; set; } }
        [Notify] partial class Holder<T> { public partial T Value { get; set; } public int Read(Func<T, int> read) => read(Value); }
        class Wrapper { private readonly Child _inner; public Wrapper(Child inner) => _inner = inner; public Child Inner => _inner; public int Size => _inner.Level; }
        struct Point { public int X; }
        struct Slot { public Child Item; }
        class ByLevel : IComparer<Child> { public int Compare(Child x, Child y) => x.Level - y.Level; }
        static class Statics
        {
            public static int Count;
            public static readonly Child Shared = new();
            public static readonly List<int> Open = [];
            private static readonly Dictionary<int, int> Table = new() { [0] = 1, [1] = 2 };
            public static int Getter => Count;
            public static int Method() => Count;
            public static int Look(int key) => Table[key & 1];
            public static int LevelOf(this Child child) => child.Level;
            public static int Total(this IEnumerable<Child> all) => all.Sum(child => child.Level);
            public static int AOf(Model model) => model.A;
            public static Child Made() => Shared;
            public static T Best<T>(IEnumerable<T> all) where T : ILevel => all.MaxBy(each => each.Level);
            public static T Same<T>(T value) => value;
            extension(Child child) { public int Thrice => child.Level * 3; }
        }
        [Notify] abstract partial class Root
        {
            [Notify] private int _inherited;
            private readonly ObservableCollection<Child> _own = [new(), new()];
            public IEnumerable<Child> Handed => _own.Where(child => child != null);
            protected int FromBase() => _inherited;
            protected int Template() => Step();
            protected abstract int Step();
        }
        [Notify] partial class Derived : Model
        {
            public partial int Own { get; set; }
            public partial Child Other { get; set; } = new();
            protected override int Hook() => Own + Other.Level + base.Hook();
            protected override int Price(Child child) => child.Extra + Own;
            protected override Child Pick() => Other;
            protected override int Slot => Own;
        }
        """;

    public const string Model = """
        [Notify] partial class Model : Root
        {
            private int _plain, _told;
            private Func<int> _stored = () => 0;
            private readonly Func<Child, int> _fixed = child => child.Level;
            private readonly int[] _cells = [0];
            private readonly List<int> _list = [];
            private readonly System.Text.StringBuilder _text = new();
            private readonly System.Threading.Tasks.TaskCompletionSource _job = new();
            private readonly CancellationTokenSource _stop = new();
            private readonly IComparer<Child> _order = new ByLevel();
            private static readonly int[] Keys = [0, 1];
            private Point _point;
            public Model()
            {
                (Held, Framed, Wrapped, Weak, Holder.Value) = (Left, new(Left), new(Left), new(Left), Left);
                (Slotted, Map) = (new() { Item = Left }, new() { [0] = Left });
            }

            private bool Has(int key) => key == A % 3;
            public partial int A { get; set; }
            public partial int B { get; set; }
            public partial Child Left { get; set; } = new();
            public partial Child Right { get; set; } = new();
            public partial Shape Shape { get; set; } = new Square();
            public ObservableCollection<Child> Items { get; } = [new(), new(), new()];
            public BindingList<Child> Bound { get; } = [new()];
            public ICollection<Child> Behind { get; } = new List<Child> { new() };
            public Dictionary<int, Child> Map { get; }
            public ILevel Held { get; }
            public Frame Framed { get; }
            public Slot Slotted { get; }
            public Holder<Child> Holder { get; } = new();
            public Wrapper Wrapped { get; }
            public Named Name { get; } = new();
            public WeakReference<Child> Weak { get; }
            public Plain Plain { get; } = new();
            public Hand Hand { get; } = new();
            public Part Part { get; } = new();
            public Shelf Shelf { get; } = new();
            public Counter Counter { get; } = new();
            protected virtual int Slot => B;
            protected virtual int Hook() => A;
            protected virtual int Price(Child child) => child.Level;
            protected virtual Child Pick() => Left;
            protected override int Step() => B;

            public IEnumerable<(string, Action<int>)> Inputs()
            {
                var derived = (Derived)this;
                Child[] all = [Left, Right, Plain, derived.Other, Statics.Shared, (Child)Held, .. Items, .. Bound, .. Behind, .. Handed];
                foreach (var child in all.Concat(all.Select(each => each.Next)).Distinct().ToList())
                {
                    yield return ("Level", n => child.Level = n);
                    yield return ("Extra", n => child.Extra = n);
                    yield return ("Plain", n => child.Plain = n);
                    yield return ("Kept", n => child.Kept = n);
                    yield return ("Tag.Weight", n => child.Tag.Weight = n);
                    yield return ("Tag", n => child.Tag = new() { Weight = n });
                    yield return ("Tags.Weight", n => child.Tags[0].Weight = n);
                    yield return ("Tags", n => child.Tags.Add(new() { Weight = n }));
                    yield return ("Next", n => child.Next = new() { Level = n });
                }

                (string, Action<int>)[] others =
                [
                    ("A", n => A = n), ("B", n => B = n), ("Inherited", n => Inherited = n), ("Own", n => derived.Own = n),
                    ("Left", n => Left = new() { Level = n }), ("Right", n => Right = new() { Level = n }),
                    ("Other", n => derived.Other = new() { Level = n }), ("Side", n => ((Square)Shape).Side = n),
                    ("Items.Add", n => Items.Add(new() { Level = n })), ("Items.Move", n => Items.Move(0, 2)), ("Items.Remove", n => Items.RemoveAt(0)),
                    ("Bound", n => Bound.Add(new() { Level = n })), ("Behind", n => Behind.Add(new() { Level = n })), ("Map", n => Map[0] = new() { Level = n }),
                    ("_plain", n => _plain = n), ("_told", Tell), ("_stored", n => _stored = () => n), ("_cells", n => _cells[0] = n),
                    ("_list", _list.Add), ("_text", n => _text.Append(n)), ("_job", n => _job.TrySetResult()), ("_stop", n => _stop.Cancel()),
                    ("Hand", n => Hand.Raised = n), ("Hand.Tags", n => Hand.Tags[0].Weight = n), ("Part", n => Part.Size = n),
                    ("Shelf.Add", Shelf.Add), ("Shelf.Size", n => Shelf.All.Last().Size = n), ("Counter", n => Counter.Bump()),
                    ("Remote", n => Remote.Bump()), ("Count", n => Statics.Count = n), ("Open", Statics.Open.Add),
                    ("Name", n => Name.Size = n), ("Holder", n => Holder.Value = new() { Level = n }), ("_point", n => _point.X = n),
                ];
                foreach (var input in others) yield return input;
            }

            private void Tell(int value) { _told = value; OnPropertyChanged("Status"); }
        }
        """;
}
