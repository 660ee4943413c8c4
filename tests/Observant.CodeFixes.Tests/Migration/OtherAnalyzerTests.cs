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
    [InlineData(ReportDiagnostic.Error, 0, "[ObservableProperty] private int _hooked;")]
    [InlineData(ReportDiagnostic.Error, 10, "[ObservableProperty] private int _hooked;")]
    [InlineData(ReportDiagnostic.Default, 0, "[Notify] private int _hooked;")]
    public async Task A_member_is_left_where_another_analyzer_would_fail_the_build(
        ReportDiagnostic warnings, int moreClasses, string expected)
    {
        var more = Enumerable.Range(0, moreClasses)
            .Select(number => $"partial class More{number} : ObservableObject {{ [ObservableProperty] private int _size; }}");
        var project = TestSolution.Create(Source + string.Concat(more))
            .AddAnalyzerReference(new AnalyzerImageReference([new Objector("X1")]));
        project = await project.WithCompilationOptions(project.CompilationOptions.WithGeneralDiagnosticOption(warnings))
            .FixAllAsync("OBS1002");
        Assert.Contains(expected + "\n    [Notify] private int _plain;", await project.TextAsync());
    }

    [Fact]
    public async Task An_error_at_a_kept_field_leaves_only_its_property()
    {
        var project = TestSolution.Create("""
            class Model : Bindable
            {
                private int _kept, _moved;
                public int Kept { get => _kept; set => Set(ref _kept, value); }
                public int Moved { get => _moved; set => Set(ref _moved, value); }
                public void Reset() => _kept = 0;
            }
            """ + HandWrittenTests.Base).AddAnalyzerReference(new AnalyzerImageReference([new Objector("X1")]));
        project = await project
            .WithCompilationOptions(project.CompilationOptions.WithGeneralDiagnosticOption(ReportDiagnostic.Error))
            .FixAllAsync("OBS1001");
        Assert.Contains("Set(ref _kept, value); }\n    [Notify] private int _moved;", await project.TextAsync());
    }

    [Fact]
    public async Task A_hook_is_not_asked_to_be_static()
    {
        var project = await TestSolution.Create(Source).FixAllAsync("OBS1002");
        var compilation = await project.GetCompilationAsync(TestContext.Current.CancellationToken);
        var found = await compilation.WithAnalyzers(Toolchain.Analyzers.Add(new Objector("CA1822")))
            .GetAnalyzerDiagnosticsAsync(TestContext.Current.CancellationToken);
        Assert.Equal(
            ["Other"], found.Where(each => each is { Id: "CA1822", IsSuppressed: false }).Select(each => each.GetMessage(null)));
    }

#pragma warning disable RS1001 // Only these tests load it.
    /// <summary>Warns of every method that is not generated, and of a marked field named <c>_kept</c>.</summary>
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
            context.RegisterSymbolAction(
                field =>
                {
                    if (field.Symbol.Name == "_kept" && !field.Symbol.GetAttributes().IsEmpty)
                    {
                        field.ReportDiagnostic(Diagnostic.Create(SupportedDiagnostics[0], field.Symbol.Locations[0], "Misplaced"));
                    }
                },
                SymbolKind.Field);
        }
    }
#pragma warning restore RS1001
}
