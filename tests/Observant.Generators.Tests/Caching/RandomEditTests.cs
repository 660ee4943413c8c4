using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Observant.Generators.Model;

namespace Observant.Generators.Tests.Caching;

/// <summary>Random edits across files. After each, what the generator kept must equal what a fresh one finds.</summary>
public partial class RandomEditTests
{
    private const int Edits = 120;

    // A choice is written «one¦other». An edit makes another choice, hides or restores a line, moves lines down, or drops a file.
    private static readonly string[] Files =
    [
        """
        [Notify] partial class Order : «Entity¦Screen¦Plain»
        {
            [Notify(Name = Names.Title)] private Money _text;
            [Notify, NotifyCanExecute(nameof(Save))] private Customer? _customer;
            [«Stored¦Obsolete»] public partial int Count { get; set; }
            public Command Save { get; } = new();
            public ObservableList<Line> Lines { get; } = [];
            public string? City => Customer?.Home.City + Customer?.Zip + Customer?.Describe() + Customer;
            public int Total => Lines.Sum(line => line.Cost()) + Tools.Rate + Measure();
            public int Tags => Customer!.Tags.Count + Customer.Home.Size + Customer.GetNotesChanges().Added.Count;
            protected override bool IsValid() => Count > «0¦Id¦Lines.Count»;
        }
        """,
        """
        [Notify] partial class Invoice : Entity
        {
            [Notify] private Line _line = new();
            [Notify] private Address _to = new();
            [Notify] private int _key;
            public int Sum => Line.Price + Line.Cost() + To.Size + Id + To.City.Length;
        }
        """,
        "[Notify] partial class Export(Place "
        + "place)\n{\n    public string Text => System.Text.Json.JsonSerializer.Serialize(place);\n}",
        "[Sortable, NotifyOverrides] partial class Twin : Plain\n{\n}",
        "partial class Order\n{\n    int Measure() => «0¦Count¦Id»;\n}",
        """
        «¦[TrackChanges]¦[Deferrable]» partial class Entity : Root
        {
            [Notify] private int «_id¦_key»;
            public bool CanSave => «IsValid()¦true¦Id > 0 && IsValid()»;
            protected virtual bool IsValid() => true;
            «private¦protected» void OnPropertyChanged(string? name) => PropertyChanged?.Invoke(this, new(name));
            void Refresh() => OnPropertyChanged(«""¦null»);
        }
        """,
        "class Root\n{\n    public void «Other¦Title¦Heading¦RaisePropertyChanged»(string name) { }\n}\nclass Plain : "
        + "Root\n{\n    public «¦virtual» int «Id¦Code» «{ get; }¦{ get; set; }»\n}",
        """
        class Screen : ReactiveUI.IReactiveObject
        {
            public Screen() { «¦ReactiveUI.IReactiveObjectExtensions.SubscribePropertyChangedEvents(this);» }
            public event PropertyChangedEventHandler? PropertyChanged;
            public event PropertyChangingEventHandler? PropertyChanging;
            public void RaisePropertyChanged(PropertyChangedEventArgs e) => PropertyChanged?.Invoke(this, e);
            public void RaisePropertyChanging(PropertyChangingEventArgs e) => PropertyChanging?.Invoke(this, e);
        }
        """,
        """
        [TrackChanges] partial class Customer
        {
            [Notify] private Address _home = new();
            [TrackDeep] private readonly ObservableList<int> _notes = [];
            public int Seed { init { «¦_notes = [];» } }
            «public string? Zip { get; set; }¦[Notify] private string? _zip;¦public string? Zip { get => field; set { field = value; } }»
            public ICollection<int> Tags { get; } = new «List¦ObservableCollection»<int>();
            public «¦virtual» string «Describe¦Explain»() => «""¦Home.City»;
            public override string ToString() => Home.City;
        }
        """,
        "«¦[AssumeConstant]» partial class Address : «Place¦Root»\n{\n    «[Notify]¦» private string _city = \"\";\n}",
        "class Place\n{\n    private «¦readonly» int _size;\n    public int Size => «1¦_size»;\n    public void Grow() { «¦_size++;¦_ = \"\".PropertyChanged;» }\n}",
        "partial class Line\n{\n    [Notify] private «int¦long» «_price¦_cost»;\n    [Notify] private int _tax;\n    public int «Cost¦Other»() => Tax;\n}",
        """
        static class Tools
        {
            public static int Rate «=> 1;¦{ get; set; }¦=> Deep.Value;»
            public static int «Cost¦Worth»(this Line line) => line.«Price¦Tax»;
        }
        """,
        "static class Deep\n{\n    public «const¦static» int Value = 1;\n    public const string Word = «\"Title\"¦\"Heading\"»;\n}",
        "static class Names\n{\n    public const string Title = «Deep.Word¦\"Text\"»;\n}",
        "global using Money = «decimal¦Coin»;\n«¦[assembly: AssumeConstant(typeof(Tools))]»",
        "«class¦struct¦enum» Coin { }\nclass Command { public void «RaiseCanExecuteChanged¦ChangeCanExecute¦Run»() { } }",
        "«¦// <auto-generated/>»\nclass StoredAttribute : Attribute;",
        "#nullable «enable¦disable»\nclass Labels : List<string«?¦»>;",
        "partial class Shelf\n{\n    [ExposeReadOnly] private readonly Labels _names = [];\n}",
        "partial class Outer\n{\n    partial class Inner { [Notify] private int _size; }\n}",
        "«partial¦» class Outer\n{\n}",
    ];

    private static readonly UserProject Empty = new(
        "global using System; global using System.Collections.Generic; global using System.Collections.ObjectModel; "
        + "global using System.ComponentModel; global using System.Linq; global using Observant;")
    {
        ImplicitUsings = false,
        WithReactiveUI = true,
    };

    [Theory, InlineData(1), InlineData(2), InlineData(3), InlineData(4)]
    public void The_cached_result_equals_a_fresh_one(int seed)
    {
        var random = new Random(seed);
        var drafts = Files.Select((text, index) => new Draft($"Edited{index}.cs", text)).ToList();
        var compilation = Empty.Compile().AddSyntaxTrees(drafts.Select(draft => draft.Parse()));
        HashSet<ParsedType> results = [];
        SyntaxTree edited = null;
        for (int step = 0; step < Edits; step++)
        {
            // Results are kept by the instance of the options, so a copy of those starts with none.
            var expected = Parsed(compilation.WithOptions(compilation.Options.WithMainTypeName("Other").WithMainTypeName(null)));
            var cached = Parsed(compilation);
            var wrong = expected.Except(cached).Concat(cached.Except(expected)).Select(type => type.Place.Path);
            Assert.True(expected.SequenceEqual(cached),
                $"{string.Join(", ", wrong)} went stale at step {step}, after this edit:\n{edited}");
            Assert.DoesNotContain(expected.SelectMany(type => type.Problems), problem => problem.Id == "OBS0026");
            results.UnionWith(expected);

            var draft = drafts[random.Next(drafts.Count)];
            var old = compilation.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == draft.Path);
            draft.Edit(random);
            edited = draft.Parse();
            compilation = old is null ? compilation.AddSyntaxTrees(edited)
                : random.Next(25) == 0 ? compilation.RemoveSyntaxTrees(old)
                : compilation.ReplaceSyntaxTree(old, edited);
        }

        Assert.True(results.Count > Edits / 4, "The edits change too little to prove anything.");
    }

    private static List<ParsedType> Parsed(Compilation compilation) =>
    [
        .. compilation.SyntaxTrees.SelectMany(tree => tree.GetRoot().DescendantNodes()).OfType<TypeDeclarationSyntax>()
            .Select(part => Parsing.TypeParser.Parse(part, compilation, default)).OfType<ParsedType>(),
    ];

    private sealed partial class Draft(string path, string template)
    {
        private readonly int[] _choices = new int[Choice().Count(template)];
        private int _hiddenLine = -1;
        private int _blankLines;

        public string Path => path;

        public void Edit(Random random)
        {
            int kind = random.Next(8);
            if (kind > 1 && _choices.Length > 0)
            {
                _choices[random.Next(_choices.Length)]++;
            }
            else if (kind == 0)
            {
                _blankLines++;
            }
            else
            {
                _hiddenLine = _hiddenLine < 0 ? random.Next(template.Split('\n').Length) : -1;
            }
        }

        public SyntaxTree Parse()
        {
            int next = 0;
            string text = Choice().Replace(
                template, choice => choice.Groups[1].Value.Split('¦') is var all ? all[_choices[next++] % all.Length] : "");
            var lines = text.Split('\n').Where((line, index) => index != _hiddenLine || !line.StartsWith(' '));
            return CSharpSyntaxTree.ParseText(
                SourceText.From(new string('\n', _blankLines) + string.Join("\n", lines)), Empty.ParseOptions, path);
        }

        [GeneratedRegex("«(.*?)»")]
        private static partial Regex Choice();
    }
}
