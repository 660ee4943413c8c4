using System.Collections;
using System.ComponentModel;
using static Observant.Generators.Tests.Inference.PromiseGrammar;

namespace Observant.Generators.Tests.Inference;

/// <summary>
/// The promise itself, with the running code as the oracle: a value that changes is raised, or its getter is reported.
/// </summary>
public class PromiseTests
{
    private static readonly Lazy<Library> Library =
        new(() => new UserProject(PromiseWorld.Library) { Name = "Library", Nullable = false }.Build().ToLibrary());

    private static IEnumerable<string> EveryTemplate => Numbers
        .Concat(Children.Select(child => Around(child, "{0}.Level")))
        .Concat(Sequences.Select(sequence => Around(sequence, "{0}.Select((c$, i$) => c$.Tag.Weight * (i$ + 1)).Sum()")));

    [Fact]
    public void Each_kind_of_read_is_followed_or_reported()
    {
        var grammar = new PromiseGrammar(new Random(0));
        Check([.. EveryTemplate.Select(template => grammar.Expand(template, depth: 0))], [], everyValueChanges: true);
    }

    [Theory, InlineData(1), InlineData(2), InlineData(3)]
    public void Random_getters_are_followed_or_reported(int seed)
    {
        var grammar = new PromiseGrammar(new Random(seed));
        Check([.. Enumerable.Range(0, 100).Select(_ => grammar.Expand("(#i)", depth: 3))], []);
    }

    [Theory, InlineData(0), InlineData(1), InlineData(2)]
    public void The_queries_of_views_are_followed_or_reported(int depth)
    {
        var grammar = new PromiseGrammar(new Random(depth));
        Check([], [.. Numbers.Where((_, index) => depth == 0 || index % 2 == depth % 2)
            .Select(template => grammar.Expand(template, depth, "item"))]);
    }

    private static string Around(string template, string use)
    {
        string[] parts = template.TrimStart('!').Split(";;");
        return (template[0] == '!' ? "!" : "") + string.Join(";;", parts.Skip(1).Prepend(use.Replace("{0}", parts[0])));
    }

    private static void Check(Formula[] getters, Formula[] views, bool everyValueChanges = false)
    {
        // Each formula has a line of its own, by which its report is known. A view's oracle is the same query in LINQ.
        var lines = getters.Select((getter, index) => $"public int G{index} => {getter.Text}; {string.Join(" ", getter.Members)}")
            .Concat(views.Select(
                (view, index) => $"[LiveView] LiveQuery<int> V{index}Query => Items.Live().Select(item => {view.Text}); "
                + $"public IEnumerable<int> True{index}() => Items.Select(item => {view.Text}); {string.Join(" ", view.Members)}"));
        string source = $"partial class Model {{\n{string.Join("\n", lines)}\n}}";
        var build = new UserProject(source, PromiseWorld.Types, PromiseWorld.Model)
        {
            Nullable = false,
            Libraries = [Library.Value]
        }.BuildUnchecked();
        build.AssertMarkedDiagnostics(diagnostic => diagnostic.Severity == Microsoft.CodeAnalysis.DiagnosticSeverity.Error);
        var reports = build.Diagnostics.Where(
            found => found.Id is "OBS0019" or "OBS0034" && found.Location.SourceTree.FilePath == "File0.cs")
            .ToLookup(found => found.Location.GetLineSpan().StartLinePosition.Line - 2, build.Describe);
        bool isInDerived = build.Diagnostics.Any(found => found.Id == "OBS0019" && build.Describe(found).Contains("'child'"));

        Formula[] all = [.. getters, .. views];
        var (stale, changed) = Run(build, getters.Length, views.Length);
        List<string> failures =
        [
            .. stale.Where(pair => !reports.Contains(pair.Key)
                && !(isInDerived && all[pair.Key].MayBeReported && $"{all[pair.Key]}".Contains("Price")))
                .Select(pair => $"Stale after {pair.Value}: {all[pair.Key]}"),
            .. reports.Where(report => report.Count() > 1).Select(report => $"Reported twice: {all[report.Key]}"),
            .. reports.Where(report => !all[report.Key].MayBeReported
                && (report.Key < getters.Length || report.First().StartsWith("OBS0019", StringComparison.Ordinal)))
                .Select(report => $"Noise: {report.First()} in {all[report.Key]}"),
            .. all.Where((_, index) => everyValueChanges && !changed.Contains(index))
                .Select(formula => $"Never changed: {formula}"),
        ];
        Assert.True(failures.Count == 0, string.Join("\n", failures));
    }

    private static (Dictionary<int, string> Stale, HashSet<int> Changed) Run(BuildResult build, int getters, int views)
    {
        using var program = build.Load();
        object model = program.Create("Derived");
        var type = model.GetType();
        HashSet<string> raised = [];
        ((INotifyPropertyChanged)model).PropertyChanged += (_, e) => raised.Add(e.PropertyName);
        object Get(string name) => type.GetProperty(name).GetValue(model);
        object Call(string name) => type.GetMethod(name).Invoke(model, []);
        object[] Values() => [.. Enumerable.Range(0, getters).Select(index => Get($"G{index}"))];

        var shown = Enumerable.Range(0, views).Select(index => (IEnumerable<int>)Get($"V{index}")).ToList();
        var (stale, changed, random, before) = (new Dictionary<int, string>(), new HashSet<int>(), new Random(1), Values());

        // The second round reaches the objects that the first has put in.
        foreach (var (name, change) in Enumerable.Range(0, 2)
            .SelectMany(_ => ((IEnumerable)Call("Inputs")).Cast<(string, Action<int>)>().ToList()))
        {
            raised.Clear();
            change(random.Next(1, 1000));
            object[] after = Values();
            foreach (int index in Enumerable.Range(0, getters).Where(index => !before[index].Equals(after[index])))
            {
                changed.Add(index);
                _ = raised.Contains($"G{index}") || stale.TryAdd(index, name);
            }

            foreach (int index in Enumerable.Range(0, views).Where(index => !stale.ContainsKey(getters + index)))
            {
                _ = shown[index].SequenceEqual((IEnumerable<int>)Call($"True{index}")) || stale.TryAdd(getters + index, name);
            }

            before = after;
        }

        return (stale, changed);
    }
}
