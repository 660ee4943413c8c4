using System.Collections.Immutable;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using Observant.CodeFixes.Editing;

namespace Observant.CodeFixes.Tests.Harness;

/// <summary>Projects that can be fixed as <c>dotnet format</c> does it, and then built and run.</summary>
internal static class TestSolution
{
    private const string Usings = """
        global using System; global using System.Collections.Generic; global using System.Collections.ObjectModel;
        global using System.Collections.Specialized; global using System.ComponentModel; global using System.Linq;
        global using System.Runtime.CompilerServices; global using System.Threading;
        """;

    public static readonly ImmutableArray<CodeFixProvider> Fixes =
    [
        .. typeof(FileEdits).Assembly.GetTypes().Where(type => type.IsDefined(typeof(ExportCodeFixProviderAttribute), false))
            .Select(type => (CodeFixProvider)Activator.CreateInstance(type)),
    ];

    private static readonly Solution Empty = new AdhocWorkspace().CurrentSolution;

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public static Project Create(string source, LanguageVersion language = LanguageVersion.Latest) =>
        Empty.Add("App", language).With("Model.cs", source);

    public static Project Add(
        this Solution solution, string name, LanguageVersion language = LanguageVersion.Latest, params string[] symbols) =>
        solution.AddProject(name, name, LanguageNames.CSharp)
            .WithCompilationOptions(new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable)
                .WithSpecificDiagnosticOptions([new("CS1701", ReportDiagnostic.Suppress)]))
            .WithParseOptions(new CSharpParseOptions(language, preprocessorSymbols: symbols))
            .WithMetadataReferences(Toolchain.Libraries.Add(Toolchain.Observant))
            .AddAnalyzerReference(new GeneratorReference())
            .With("Usings.cs", Usings);

    public static Project With(this Project project, string file, string source) =>
        project.AddDocument(file, SourceText.From(source, System.Text.Encoding.UTF8), filePath: "/" + file).Project;

    public static async Task<string> TextAsync(this Project project, string file = "Model.cs") =>
        (await project.Documents.Single(document => document.Name == file).GetTextAsync(Cancellation)).ToString();

    public static async Task<ImmutableArray<Diagnostic>> DiagnosticsAsync(this Project project)
    {
        var compilation = await project.GetCompilationAsync(Cancellation);
        var all = await compilation.WithAnalyzers(Toolchain.Analyzers, project.AnalyzerOptions)
            .GetAllDiagnosticsAsync(Cancellation);
        return [.. all.Where(diagnostic => !diagnostic.IsSuppressed)];
    }

    public static async Task AssertCleanAsync(this Project project) =>
        Assert.True(
            (await project.DiagnosticsAsync()).Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
                .ToList() is var found && found is [],
            string.Join('\n', found));

    /// <summary>What OBS1000 says of a property.</summary>
    public static async Task<string> ReasonForAsync(this Project project, string property) =>
        (await project.DiagnosticsAsync()).Where(diagnostic => diagnostic.Id == "OBS1000")
            .Select(diagnostic => diagnostic.GetMessage(null))
            .Single(message => message.StartsWith($"'{property}'", StringComparison.Ordinal));

    public static async Task<Project> FixAllAsync(this Project project, string id)
    {
        var fix = Fixes.Single(candidate => candidate.FixableDiagnosticIds.Contains(id));
        var context = new FixAllContext(project, fix, FixAllScope.Solution, null, [id], new Diagnostics(id), Cancellation);
        var action = await fix.GetFixAllProvider().GetFixAsync(context);
        var operations = action is null ? [] : await action.GetOperationsAsync(Cancellation);
        return operations.OfType<ApplyChangesOperation>().SingleOrDefault()?.ChangedSolution.GetProject(project.Id) ?? project;
    }

    public static async Task<Type> LoadAsync(this Project project, string typeName)
    {
        using var image = new MemoryStream();
        Assert.True((await project.GetCompilationAsync(Cancellation)).Emit(image, cancellationToken: Cancellation).Success);
        image.Position = 0;
        return new AssemblyLoadContext(null, isCollectible: true).LoadFromStream(image).GetType(typeName, throwOnError: true);
    }

    private sealed class Diagnostics(string id) : FixAllContext.DiagnosticProvider
    {
        public override async Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project, CancellationToken cancellationToken)
        {
            var compilation = await project.GetCompilationAsync(cancellationToken);
            return await compilation.WithAnalyzers(Toolchain.AnalyzersOf(id), project.AnalyzerOptions)
                .GetAnalyzerDiagnosticsAsync(cancellationToken);
        }

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document, CancellationToken cancellationToken) =>
            throw new NotSupportedException();

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project, CancellationToken cancellationToken) =>
            throw new NotSupportedException();
    }

    private sealed class GeneratorReference : AnalyzerReference
    {
        private static readonly ImmutableArray<ISourceGenerator> All =
            [.. Toolchain.Generators.Select(type => ((IIncrementalGenerator)Activator.CreateInstance(type)).AsSourceGenerator())];

        public override string FullPath => null;

        public override object Id => nameof(GeneratorReference);

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

        public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => All;
    }
}
