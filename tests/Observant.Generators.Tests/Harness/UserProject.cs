using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Observant.Generators.Tests.Harness;

/// <summary>A user's project. Its sources mark each diagnostic that they expect, as in <c>class {|OBS0001:Order|}</c>.</summary>
internal sealed record UserProject(params string[] Sources)
{
    private const string CommonUsings =
        "using System; using System.Collections.Generic; using System.Collections.ObjectModel; using System.Collections.Specialized; "
        + "using System.ComponentModel; using System.Linq; using System.Threading; using Observant;\n";

    public string Name { get; init; } = "App";

    public LanguageVersion Language { get; init; } = LanguageVersion.Latest;

    /// <summary>Has no effect before C# 8.</summary>
    public bool Nullable { get; init; } = true;

    public DocumentationMode Documentation { get; init; } = DocumentationMode.None;

    public Target Target { get; init; } = Target.Net10;

    /// <summary>Puts a line with the usual using directives before each source.</summary>
    public bool ImplicitUsings { get; init; } = true;

    public string[] Defines { get; init; } = [];

    public Library[] Libraries { get; init; } = [];

    /// <summary>MSBuild properties, by their plain names.</summary>
    public Dictionary<string, string> Properties { get; init; } = [];

    /// <summary>References the MVVM Toolkit and runs its generators.</summary>
    public bool WithToolkit { get; init; }

    public bool WithReactiveUI { get; init; }

    public ISourceGenerator[] OtherGenerators { get; init; } = [];

    public CSharpParseOptions ParseOptions => new(Language, Documentation, preprocessorSymbols: Defines);

    public AnalyzerConfigOptionsProvider Options => new BuildProperties(Properties);

    public IEnumerable<Markup> Files => Sources.Select((source, index) => Markup.Parse($"File{index}.cs", (ImplicitUsings ? CommonUsings : "") + source));

    /// <summary>The compilation as the generators receive it.</summary>
    public CSharpCompilation Compile()
    {
        var trees = Files.Select(file => CSharpSyntaxTree.ParseText(file.Text, ParseOptions, file.Path)).ToList();
        var isProgram = trees.Any(tree => tree.GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement));
        var options = new CSharpCompilationOptions(
            isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            nullableContextOptions: Nullable && Language >= LanguageVersion.CSharp8 ? NullableContextOptions.Enable : NullableContextOptions.Disable,
            allowUnsafe: true,
            warningLevel: 9999,
            concurrentBuild: false,
            specificDiagnosticOptions: [new("CS1701", ReportDiagnostic.Suppress), new("CS1702", ReportDiagnostic.Suppress)]);
        return CSharpCompilation.Create(Name, trees, References.Of(this), options);
    }

    public GeneratorDriver CreateDriver() => CSharpGeneratorDriver.Create(
        [new ObservantGenerator().AsSourceGenerator(), .. WithToolkit ? Components.ToolkitGenerators : [], .. OtherGenerators],
        parseOptions: ParseOptions,
        optionsProvider: Options,
        driverOptions: new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    /// <summary>Generates and analyzes, and fails unless the diagnostics are the marked ones.</summary>
    public BuildResult Build()
    {
        var result = BuildUnchecked();
        result.AssertMarkedDiagnostics();
        return result;
    }

    /// <summary>For a test that judges <see cref="BuildResult.Diagnostics"/> itself.</summary>
    public BuildResult BuildUnchecked() => new(this, CreateDriver(), Compile());
}
