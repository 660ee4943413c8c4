using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Observant.Benchmarks.Generator;

/// <summary>
/// One project with one package's generators, driven as an editor drives them. Each host has its own trees, options
/// and driver, because both Roslyn and Observant cache results by those instances.
/// </summary>
internal sealed class GeneratorHost
{
    // As in the compiler server, these are read once. Roslyn keeps their symbols only while some compilation is alive.
    private static readonly MetadataReference[] Framework =
    [
        .. Directory.EnumerateFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System*.dll")
            .Where(path => !path.Contains(".Native", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly ImmutableArray<DiagnosticAnalyzer> _analyzers;
    private CSharpCompilation _compilation;
    private GeneratorDriver _driver;

    private GeneratorHost(string generatorPath, Type runtimeType, string[] files)
    {
        var parsing = new CSharpParseOptions(LanguageVersion.CSharp14);
        _compilation = CSharpCompilation.Create(
            "Models",
            files.Select((text, index) => CSharpSyntaxTree.ParseText(text, parsing, $"Model{index}.cs")),
            [.. Framework, MetadataReference.CreateFromFile(runtimeType.Assembly.Location)],
            new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable));
        var package = new AnalyzerFileReference(generatorPath, new Loader());
        var generators = package.GetGenerators(LanguageNames.CSharp);
        _analyzers = package.GetAnalyzers(LanguageNames.CSharp);
        _driver = CSharpGeneratorDriver.Create(generators, parseOptions: parsing, optionsProvider: new BuildProperties());
    }

    public SourceText[] Outputs =>
        [.. _driver.GetRunResult().Results.SelectMany(result => result.GeneratedSources).Select(source => source.SourceText)];

    public static GeneratorHost Observant(string[] files) => new(BuildFacts.ObservantGenerator, typeof(NotifyAttribute), files);

    public static GeneratorHost Toolkit(string[] files) =>
        new(BuildFacts.ToolkitGenerator, typeof(CommunityToolkit.Mvvm.ComponentModel.ObservableObject), files);

    /// <summary>The first run. It has the megabyte of stack that a compiler's thread has on Windows.</summary>
    public Sample RunCold()
    {
        Sample sample = null;
        var thread =
            new Thread(() => sample = Sample.Of(() => _driver.RunGenerators(_compilation), out _driver), maxStackSize: 1 << 20);
        thread.Start();
        thread.Join();
        Refuse(_driver.GetRunResult().Diagnostics);
        return Outputs.Length > 0 ? sample : throw new InvalidOperationException("Nothing was generated.");
    }

    /// <summary>Types one character in one method's body, and runs the generators again.</summary>
    public Sample RunAfterEdit() => RunAfterTyping(0, Corpus.EditedText, 1, old => old == '1' ? "2" : "1");

    /// <summary>Types one more letter after some text in one file, and runs the generators again.</summary>
    public Sample RunAfterTyping(Index file, string after) => RunAfterTyping(file, after, 0, _ => "x");

    /// <summary>The time that the package's analyzers take, by the compiler's own account, on the first file or on all.</summary>
    public TimeSpan Analyze(bool wholeProject)
    {
        var output = _compilation.AddSyntaxTrees(_driver.GetRunResult().GeneratedTrees);
        var options = new CompilationWithAnalyzersOptions(
            new AnalyzerOptions([], new BuildProperties()), onAnalyzerException: null, concurrentAnalysis: false,
            logAnalyzerExecutionTime: true);
        var analysis = output.WithAnalyzers(_analyzers, options);
        var run = wholeProject
            ? analysis.GetAnalysisResultAsync(CancellationToken.None)
            : analysis.GetAnalysisResultAsync(output.GetSemanticModel(output.SyntaxTrees[0]), null, CancellationToken.None);
        return TimeSpan.FromTicks(
            run.GetAwaiter().GetResult().AnalyzerTelemetryInfo.Values.Sum(telemetry => telemetry.ExecutionTime.Ticks));
    }

    /// <summary>The driver hands back the same text instance for a file that it did not emit again.</summary>
    public int CountFilesEmittedAfterEdit()
    {
        var before = Outputs;
        RunAfterEdit();
        return Outputs.Except<SourceText>(before, ReferenceEqualityComparer.Instance).Count();
    }

    public void ProveOutputCompiles() =>
        Refuse(_compilation.AddSyntaxTrees(_driver.GetRunResult().GeneratedTrees).GetDiagnostics());

    private Sample RunAfterTyping(Index file, string after, int replaced, Func<char, string> typed)
    {
        var tree = _compilation.SyntaxTrees[file];
        var text = tree.GetText();
        int position = text.ToString().IndexOf(after, StringComparison.Ordinal) + after.Length;
        var edit = new TextChange(new TextSpan(position, replaced), typed(text[position]));
        _compilation = _compilation.ReplaceSyntaxTree(tree, tree.WithChangedText(text.WithChanges(edit)));
        return Sample.TimeOf(() => _driver = _driver.RunGenerators(_compilation));
    }

    private static void Refuse(IEnumerable<Diagnostic> diagnostics)
    {
        // CS1701 is about a library built for an older .NET, and the SDK hides it too.
        if (diagnostics.FirstOrDefault(diagnostic => diagnostic is { Severity: >= DiagnosticSeverity.Warning, Id: not "CS1701" })
            is { } problem)
        {
            throw new InvalidOperationException($"The benchmark's project does not build cleanly: {problem}");
        }
    }

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath)
        {
        }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
    }

    /// <summary>Switches off the Toolkit's PropertyChanging, which Observant does not generate here either.</summary>
    private sealed class BuildProperties : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options();

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

        private sealed class Options : AnalyzerConfigOptions
        {
            public override bool TryGetValue(string key, [NotNullWhen(true)] out string value) =>
                (value = KeyComparer.Equals(key, "build_property.MvvmToolkitEnableINotifyPropertyChangingSupport")
                    ? "false"
                    : null) is not null;
        }
    }
}
