using CsCheck;

namespace Observant.Generators.Tests.Computed;

/// <summary>
/// A class whose computed properties are sums of random reads. A read is a path such as <c>Left.Next.C1</c>, where
/// <c>Items</c> stands for each item, or the name of an earlier computed property.
/// </summary>
internal sealed record RandomGraph(int BaseKind, bool HasConstructor, (string Read, int Spelling)[][] Getters)
{
    public static readonly string[] OwnValues = ["P0", "P1", "P2", "Manual", "B0", "B1"];

    private static readonly string[] Paths =
    [
        .. OwnValues, "Left.C0", "Left.C1", "Right.C0", "Left.Next.C0", "Right.Next.Next.C1", "Inherited.C1",
        "Items", "Items.C0", "Items.C1", "Items.Next.C0", "Fixed", "Fixed.C0",
    ];

    public static Gen<RandomGraph> Any { get; } = Gen.Select(
        Gen.Int[0, 2], Gen.Bool, Gen.Select(Gen.Int[0, Paths.Length + 7], Gen.Int[0, 2]).Array[1, 3].Array[3, 9],
        (baseKind, hasConstructor, getters) => new RandomGraph(baseKind, hasConstructor,
        [
            .. getters.Select((terms, index) => terms.Select(term =>
                (term.Item1 < Paths.Length || index == 0 ? Paths[term.Item1 % Paths.Length] : $"K{term.Item1 % index}", term.Item2)).ToArray()),
        ]));

    public string Source => $$"""
        [Notify] public partial class Child
        {
            public partial int C0 { get; set; }
            public partial int C1 { get; set; }
            public partial Child Next { get; set; }
        }

        {{BaseSource}}

        public partial class Root : Base
        {
            [Notify] private int _p0;
            [Notify] private int _p1;
            [Notify] public partial int P2 { get; set; }
            [Notify] private Child _left = new();
            [Notify] public partial Child Right { get; set; }
            [Notify] private ObservableCollection<Child> _items = new();
            private int _manual;

            {{(HasConstructor ? "public Root() { _left = new Child(); InitializeObservant(); }" : "")}}

            public ObservableCollection<Child> Fixed { get; } = new();
            public int Manual { get => _manual; set { _manual = value; OnPropertyChanged(nameof(Manual)); } }

            {{string.Join("\n    ", Getters.Select(Getter))}}
        }
        """;

    private string BaseSource => BaseKind == 0
        ? "public partial class Base { [Notify] private int _b0; [Notify] private int _b1; [Notify] private Child _inherited = new(); }"
        : $$"""
            public class Base : INotifyPropertyChanged
            {
                public event PropertyChangedEventHandler PropertyChanged;
                public int B0 { get; set { field = value; OnPropertyChanged(nameof(B0)); } }
                public int B1 { get; set { field = value; OnPropertyChanged(nameof(B1)); } }
                public Child Inherited { get; set { field = value; OnPropertyChanged(nameof(Inherited)); } } = new();
                protected {{(BaseKind == 1 ? "virtual" : "")}} void OnPropertyChanged(string name) => PropertyChanged?.Invoke(this, new(name));
            }
            """;

    /// <summary>The paths that a computed property reads, through any others.</summary>
    public IEnumerable<string> PathsOf(int getter) =>
        Getters[getter].SelectMany(term => term.Read[0] == 'K' ? PathsOf(term.Read[1] - '0') : [term.Read]);

    public override string ToString() => Source;

    private static string Getter((string Read, int Spelling)[] terms, int index)
    {
        string sum = string.Join(" + ", terms.Select((term, position) => Term(term.Read, term.Spelling, $"x{position}")));
        return terms[0].Spelling == 2 ? $"public int K{index} => M{index}(); private int M{index}() {{ return {sum}; }}" : $"public int K{index} => {sum};";
    }

    private static string Term(string read, int spelling, string local)
    {
        string[] links = read.Split('.');
        string root = spelling == 1 && links[0] is ("P0" or "P1" or "Manual" or "Left" or "Items") ? "_" + links[0].ToLowerInvariant() : links[0];
        string rest = string.Join("?.", links.Skip(1));
        return (links[0] is "Items" or "Fixed", links.Length, spelling) switch
        {
            (true, 1, _) => $"{root}.Count",
            (true, _, 0) => $"(from {local} in {root} select {local}?.{rest} ?? 0).Sum()",
            (true, _, _) => $"{root}.Sum({local} => {local}?.{rest} ?? 0)",
            (false, 1, _) => root,
            (false, _, 0) => $"({root} is {{ {string.Join(".", links.Skip(1))}: var {local} }} ? {local} : 0)",
            _ => $"({root}?.{rest} ?? 0)",
        };
    }
}
