using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Observant.Generators.Tests.Harness;

/// <summary>A project after the generators, the analyzers and the suppressors have run.</summary>
internal sealed class BuildResult
{
    private readonly UserProject _project;

    public BuildResult(UserProject project, GeneratorDriver driver, Compilation input)
    {
        _project = project;
        driver = driver.RunGeneratorsAndUpdateCompilation(input, out var output, out var fromGenerators);
        Driver = driver;
        Compilation = output;
        GeneratorDiagnostics = fromGenerators;
        Generated = [.. driver.GetRunResult().Results[0].GeneratedSources.OrderBy(source => source.HintName, StringComparer.Ordinal)];

        var analysis = new CompilationWithAnalyzersOptions(new AnalyzerOptions([], project.Options), null, concurrentAnalysis: false, logAnalyzerExecutionTime: false);
        var analyzed = output.WithAnalyzers([.. Components.Analyzers, .. project.WithToolkit ? Components.ToolkitSuppressors : []], analysis)
            .GetAllDiagnosticsAsync().GetAwaiter().GetResult();

        // The generator repeats the analyzer's errors for the command line.
        var repeated = analyzed.Select(Key).ToHashSet();
        Diagnostics = [.. analyzed.Concat(fromGenerators.Where(diagnostic => !repeated.Contains(Key(diagnostic))))
            .Where(diagnostic => !diagnostic.IsSuppressed && diagnostic.Severity != DiagnosticSeverity.Hidden)];
    }

    public GeneratorDriver Driver { get; }

    public Compilation Compilation { get; }

    /// <summary>Observant's own files, by hint name.</summary>
    public ImmutableArray<GeneratedSourceResult> Generated { get; }

    public string GeneratedText => string.Join("\n", Generated.Select(source => source.SourceText));

    /// <summary>What the user sees in an editor.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>What a command-line build shows even after a declaration error.</summary>
    public ImmutableArray<Diagnostic> GeneratorDiagnostics { get; }

    /// <summary>Every warning and error must be marked. An info diagnostic counts only if some mark has its id.</summary>
    public void AssertMarkedDiagnostics(Func<Diagnostic, bool> counts = null)
    {
        var expected = _project.Files.SelectMany(file => file.Marks.Select(mark => (mark.Id, file.Path, mark.Span))).ToList();
        var ids = expected.Select(mark => mark.Id).ToHashSet();
        var unexpected = Diagnostics
            .Where(counts ?? (_ => true))
            .Where(diagnostic => diagnostic.Severity > DiagnosticSeverity.Info || ids.Contains(diagnostic.Id))
            .Where(diagnostic => !expected.Remove(Key(diagnostic)))
            .ToList();
        if (expected.Count + unexpected.Count > 0)
        {
            Assert.Fail(string.Join("\n", [
                .. expected.Select(mark => $"Missing: {mark.Id} at '{TextAt(mark.Path, mark.Span)}'"),
                .. unexpected.Select(diagnostic => "Unexpected: " + Describe(diagnostic))]));
        }
    }

    public string Describe(Diagnostic diagnostic)
    {
        var (_, path, span) = Key(diagnostic);
        return $"{diagnostic.Id} at '{TextAt(path, span)}' in {Path.GetFileName(path)}:{diagnostic.Location.GetLineSpan().StartLinePosition.Line + 1}: "
            + diagnostic.GetMessage(CultureInfo.InvariantCulture);
    }

    public Library ToLibrary()
    {
        using var image = new MemoryStream();
        var emitted = Compilation.Emit(image);
        Assert.True(emitted.Success, string.Join("\n", emitted.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)));
        return new(_project.Name, image.ToArray());
    }

    public LoadedProgram Load() => new(ToLibrary(), _project.Libraries);

    private static (string Id, string Path, TextSpan Span) Key(Diagnostic diagnostic) =>
        (diagnostic.Id, diagnostic.Location.GetLineSpan().Path, diagnostic.Location.SourceSpan);

    private string TextAt(string path, TextSpan span) => Compilation.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == path)?.GetText().ToString(span);
}
