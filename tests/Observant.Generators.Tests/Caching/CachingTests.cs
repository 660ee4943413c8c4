using System.Collections;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Observant.Generators.Tests.Refusals;
using Observant.Generators.Tests.Snapshots;

namespace Observant.Generators.Tests.Caching;

public class CachingTests
{
    private static readonly UserProject Project = new(
        "[TrackChanges] partial class Line { [Notify] decimal _price; [Notify] int _count; public decimal Amount => Price; }",
        "partial class Order { [ExposeReadOnly] readonly ObservableList<Line> _lines = []; public decimal Total => Lines.Sum(line => line.Amount); void Log() { } }",
        "partial class Offer : Line { public decimal Half => Amount / 2; } partial class Note { [Notify] int _size; }",
        "static class Unrelated { public static int Answer() => 42; }");

    [Theory]
    [InlineData("=> 42", "=> 43")]
    [InlineData("static class Unrelated {", "class Added; static class Unrelated { const int More = 1;")]
    [InlineData("void Log() { }", "void Log() { Console.WriteLine(); }")]
    [InlineData("void Log() { }", "void Log() { } void Trace() { }")]
    [InlineData("partial class Order", "\n\n// Moved down.\npartial class Order")]
    public void An_unrelated_edit_leaves_every_output_cached(string old, string text)
    {
        var session = new EditingSession(Project);

        session.Replace(old, text);

        var outputs = session.Run.TrackedOutputSteps.SelectMany(steps => steps.Value).SelectMany(step => step.Outputs);
        Assert.Equal(Enumerable.Repeat(IncrementalStepRunReason.Cached, 4), outputs.Select(output => output.Reason));
    }

    [Theory]
    [InlineData("Amount => Price", "Amount => Price * Count", "Line")]
    [InlineData("line => line.Amount", "line => line.Price", "Order")]
    [InlineData("Half => Amount", "Half => Price", "Offer")]
    [InlineData("int _size", "long _size", "Note")]
    public void An_edit_regenerates_only_the_type_that_it_affects(string old, string text, string type)
    {
        var session = new EditingSession(Project);

        session.Replace(old, text);

        Assert.Equal([type], session.Regenerated);
    }

    [Fact]
    public void An_edit_in_a_body_does_not_parse_the_types_of_other_files_again()
    {
        var session = new EditingSession(Project);
        ParsedModel[] before = [.. Parsed(session)];

        session.Replace("void Log() { }", "void Log() { Console.WriteLine(); }");

        Assert.Equal(["Order"], Parsed(session).Where(after => !before.Any(old => ReferenceEquals(old.Model, after.Model))).Select(after => after.Name));
    }

    [Theory]
    [InlineData("void Log() { }", "void Log() { } void Trace() { }", "Order")]
    [InlineData("void Log() { }", "public int Size { get; set; }", "Order")]
    [InlineData("partial class Line {", "partial class Line { void Trace() { }", "Line")]
    [InlineData("int _count;", "int _count; [Notify] int _weight;", "Line")]
    [InlineData("decimal Amount => Price", "decimal Sum => Price", "Line Note Offer Order")]
    [InlineData("int _size", "int _width", "Note Offer")]
    [InlineData("class Unrelated", "class Renamed", "")]
    public void An_edit_of_a_declaration_parses_again_only_the_types_that_it_can_affect(string old, string text, string types)
    {
        var session = new EditingSession(Project);
        ParsedModel[] before = [.. Parsed(session)];

        session.Replace(old, text);

        var again = Parsed(session).Where(after => !before.Any(known => ReferenceEquals(known.Model, after.Model)));
        Assert.Equal(types, string.Join(" ", again.Select(after => after.Name).Order()));
    }

    [Theory, InlineData(false), InlineData(true)]
    public void The_analyzer_takes_what_the_generator_parsed(bool besideToolkit)
    {
        string toolkit = "partial class Kit : CommunityToolkit.Mvvm.ComponentModel.ObservableObject { [CommunityToolkit.Mvvm.ComponentModel.ObservableProperty] int _zoom; }";
        var session = new EditingSession(besideToolkit ? Project with { WithToolkit = true, Sources = [.. Project.Sources, toolkit] } : Project);

        var generators = session.Run.TrackedSteps["Parse"].SelectMany(step => step.Outputs).Select(output => output.Value);

        Assert.Equal(4, Parsed(session).Count(analyzers => generators.Any(model => ReferenceEquals(model, analyzers.Model))));
    }

    [Fact]
    public void No_model_holds_a_symbol_a_node_or_a_location()
    {
        HashSet<object> seen = new(ReferenceEqualityComparer.Instance);
        foreach (var project in SnapshotTests.All.Values.Concat(RefusalTests.All.Values))
        {
            var steps = project.CreateDriver().RunGenerators(project.Compile(), TestContext.Current.CancellationToken).GetRunResult().Results[0].TrackedSteps;
            foreach (var output in steps.Where(step => step.Key is "Parse" or "Plan").SelectMany(step => step.Value).SelectMany(step => step.Outputs))
            {
                AssertPlain(output.Value, seen);
            }
        }

        Assert.Contains(seen, model => model is Model.PathRead);
    }

    private static IEnumerable<ParsedModel> Parsed(EditingSession session)
    {
        var compilation = session.Build.Compilation;
        return compilation.Assembly.GlobalNamespace.GetTypeMembers().Select(type => new ParsedModel(type.Name, Parsing.TypeParser.Parse(type, compilation, default)));
    }

    private static void AssertPlain(object value, HashSet<object> seen)
    {
        if (value is null or string || value.GetType().IsPrimitive || value.GetType().IsEnum || !seen.Add(value))
        {
            return;
        }

        var type = value.GetType();
        Assert.True(type.IsArray || type.Namespace == typeof(Model.TypeModel).Namespace, $"A model holds a {type}.");
        var parts = value is Array items ? ((IEnumerable)items).Cast<object>() : Fields(type).Select(field => field.GetValue(value));
        foreach (object part in parts)
        {
            AssertPlain(part, seen);
        }
    }

    private static IEnumerable<FieldInfo> Fields(Type type) =>
        type is null ? [] : type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly).Concat(Fields(type.BaseType));

    private sealed record ParsedModel(string Name, object Model);
}
