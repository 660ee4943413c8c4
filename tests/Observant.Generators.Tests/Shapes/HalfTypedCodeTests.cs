using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators.Tests.Raising;
using Observant.Generators.Tests.Refusals;
using Observant.Generators.Tests.Snapshots;

namespace Observant.Generators.Tests.Shapes;

/// <summary>The generator and the analyzers run at every keystroke, on code that is not finished.</summary>
/// <remarks>Set OBSERVANT_EXHAUSTIVE to damage every token of every input, which takes minutes.</remarks>
public class HalfTypedCodeTests
{
    private static readonly bool IsExhaustive = Environment.GetEnvironmentVariable("OBSERVANT_EXHAUSTIVE") is not null;

    private static IEnumerable<UserProject> Inputs => IsExhaustive
        ? new[] { SnapshotTests.All, RefusalTests.All, RaiseMethodTests.Own, MemberShapeTests.All, TypeShapeTests.All }.SelectMany(cases => cases.Values)
        : SnapshotTests.All.Values;

    [Fact]
    public Task Nothing_fails_on_a_file_that_ends_after_any_token() => AssertSurvives(step: 1, (text, token) => text[..token.Span.End]);

    [Fact]
    public Task Nothing_fails_on_a_file_that_lacks_a_token() => AssertSurvives(IsExhaustive ? 1 : 7, (text, token) => text.Remove(token.SpanStart, token.Span.Length));

    [Theory]
    [InlineData("[Notify] partial class A { [] public partial int Size { get; set; } }")]
    [InlineData("partial class A { [Notify, ] [property: ] int _size; [()] int _more; partial void OnMoreChanged() { } }")]
    public void Nothing_fails_on_an_attribute_with_no_name(string source) =>
        Assert.DoesNotContain(new UserProject(source).BuildUnchecked().Diagnostics, diagnostic => diagnostic.Id is "OBS0026" or "AD0001");

    // The variants of one input share a compilation, each in its own namespace, which is many times faster than one each.
    private static async Task AssertSurvives(int step, Func<string, SyntaxToken, string> damage)
    {
        List<string> failures = [];
        foreach (var project in Inputs)
        {
            var whole = project.Compile();
            var root = whole.SyntaxTrees[0].GetCompilationUnitRoot();
            string text = root.ToFullString();
            int start = root.Usings.FullSpan.End;
            var variants = root.DescendantTokens().Where(token => token.SpanStart >= start && token.Span.Length > 0).Where((_, index) => index % step == 0).Select((token, index) =>
                CSharpSyntaxTree.ParseText(damage(text, token).Insert(start, $"namespace Variant{index} {{\n"), project.ParseOptions, $"Variant{index}.cs"));
            var compilation = whole.RemoveAllSyntaxTrees().AddSyntaxTrees(variants);

            // The peers' generators are left out: their surviving is not what is tested.
            (project with { WithToolkit = false, OtherGenerators = [] }).CreateDriver().RunGeneratorsAndUpdateCompilation(compilation, out var output, out var generated);
            var analyzed = await output.WithAnalyzers([.. Components.Analyzers.Where(analyzer => analyzer is not DiagnosticSuppressor)], new AnalyzerOptions([], project.Options))
                .GetAnalyzerDiagnosticsAsync();
            failures.AddRange(generated.Concat(analyzed).Where(diagnostic => diagnostic.Id is "OBS0026" or "AD0001" or "CS8784" or "CS8785").DistinctBy(diagnostic => diagnostic.GetMessage(null)).Take(3)
                .Select(diagnostic => $"{diagnostic}\n{compilation.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == diagnostic.Location.GetLineSpan().Path)?.ToString()[start..] ?? text[start..]}"));
        }

        Assert.True(failures.Count == 0, string.Join("\n\n", failures));
    }
}
