using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Migration;

public class OtherAnalyzerTests
{
    private const string Source = """
        using CommunityToolkit.Mvvm.ComponentModel;
        partial class Model : ObservableObject
        {
            [ObservableProperty] private int _hooked;
            [ObservableProperty] private int _plain;
            partial void OnHookedChanged(int value) => Console.WriteLine(value);
            public void Other() => Console.WriteLine();
        }
        """;

    [Theory]
    [InlineData(ReportDiagnostic.Error, "[ObservableProperty] private int _hooked;")]
    [InlineData(ReportDiagnostic.Default, "[Notify] private int _hooked;")]
    public async Task A_member_is_left_where_another_analyzer_would_fail_the_build(ReportDiagnostic warnings, string expected)
    {
        var project = TestSolution.Create(Source).AddAnalyzerReference(new AnalyzerImageReference([new Objector("X1")]));
        project = await project.WithCompilationOptions(project.CompilationOptions.WithGeneralDiagnosticOption(warnings))
            .FixAllAsync("OBS1002");
        Assert.Contains(expected + "\n    [Notify] private int _plain;", await project.TextAsync());
    }

    [Fact]
    public async Task A_hook_is_not_asked_to_be_static()
    {
        var project = await TestSolution.Create(Source).FixAllAsync("OBS1002");
        var compilation = await project.GetCompilationAsync(TestContext.Current.CancellationToken);
        var found = await compilation.WithAnalyzers(Toolchain.Analyzers.Add(new Objector("CA1822")))
            .GetAnalyzerDiagnosticsAsync(TestContext.Current.CancellationToken);
        Assert.Equal(["Other"], found.Where(each => each is { Id: "CA1822", IsSuppressed: false }).Select(each => each.GetMessage(null)));
    }

#pragma warning disable RS1001 // Only these tests load it.
    /// <summary>Warns of every method that is not generated.</summary>
    private sealed class Objector(string id) : DiagnosticAnalyzer
    {
        public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
            [new(id, "Objection", "{0}", "Style", DiagnosticSeverity.Warning, isEnabledByDefault: true)];

        public override void Initialize(AnalysisContext context)
        {
            context.EnableConcurrentExecution();
            context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
            context.RegisterSyntaxNodeAction(
                method => method.ReportDiagnostic(Diagnostic.Create(
                    SupportedDiagnostics[0], method.ContainingSymbol.Locations[0], method.ContainingSymbol.Name)),
                SyntaxKind.MethodDeclaration);
        }
    }
#pragma warning restore RS1001
}
