using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;

namespace Observant.CodeFixes.Tests.Harness;

/// <summary>
/// Checks one rule: it is reported exactly where the source has <c>[|marks|]</c>, and its fix, one at a time and by Fix All,
/// gives the expected text, which must compile with the generators.
/// </summary>
internal sealed class RuleTest : CSharpCodeFixTest<EmptyDiagnosticAnalyzer, EmptyCodeFixProvider, DefaultVerifier>
{
    private readonly string _id;

    public RuleTest(string id, string source, string fixedSource = null)
    {
        _id = id;
        TestCode = Marked(source);
        if (fixedSource is not null)
        {
            FixedCode = Marked(fixedSource);
            FixedState.MarkupHandling = MarkupMode.Allow;
        }

        ReferenceAssemblies = new ReferenceAssemblies("net10.0");
        TestState.AdditionalReferences.AddRange(Toolchain.Libraries.Add(Toolchain.Observant));
        TestBehaviors =
            TestBehaviors.SkipGeneratedSourcesCheck | TestBehaviors.SkipGeneratedCodeCheck | TestBehaviors.SkipSuppressionCheck;
        CodeFixTestBehaviors = CodeFixTestBehaviors.SkipFixAllInProjectCheck | CodeFixTestBehaviors.SkipFixAllInDocumentCheck;
        MarkupOptions = MarkupOptions.UseFirstDescriptor;
        CodeActionValidationMode = CodeActionValidationMode.None;
        DisabledDiagnostics.AddRange(Toolchain.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics)
            .Where(rule => rule.Id != id && rule.DefaultSeverity == DiagnosticSeverity.Info).Select(rule => rule.Id));

        string Marked(string text) => text.Replace("[|", $"{{|{id}:").Replace("|]", "|}");
    }

    public LanguageVersion Version { get; init; } = LanguageVersion.Latest;

    public string BuildProperties
    {
        init => TestState.AnalyzerConfigFiles.Add(("/.globalconfig", Toolchain.GlobalConfig(value)));
    }

    public Task VerifyAsync() => RunAsync(TestContext.Current.CancellationToken);

    protected override IEnumerable<Type> GetSourceGenerators() => Toolchain.Generators;

    protected override IEnumerable<DiagnosticAnalyzer> GetDiagnosticAnalyzers() => Toolchain.AnalyzersOf(_id);

    protected override IEnumerable<CodeFixProvider> GetCodeFixProviders() =>
        TestSolution.Fixes.Where(fix => fix.FixableDiagnosticIds.Contains(_id));

    protected override ParseOptions CreateParseOptions() => new CSharpParseOptions(Version, DocumentationMode.Diagnose);
}
