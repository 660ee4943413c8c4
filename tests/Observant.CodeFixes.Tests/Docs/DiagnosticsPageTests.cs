using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using Observant.CodeFixes.Tests.Harness;
using Observant.Generators;

namespace Observant.CodeFixes.Tests.Docs;

public class DiagnosticsPageTests
{
    private static readonly Dictionary<string, string> Sections = ReadSections();

    private static readonly List<DiagnosticDescriptor> Descriptors =
        [.. Toolchain.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Distinct().OrderBy(rule => rule.Id)];

    // No code is meant to make the generator fail.
    public static TheoryData<string> Ids => [.. Sections.Keys.Where(id => id != Rules.GeneratorFailed.Id)];

    [Fact]
    public void Each_descriptor_has_a_section_with_its_severity_and_its_fix()
    {
        Assert.Equal(Descriptors.Select(rule => rule.Id), Sections.Keys);
        Assert.All(Descriptors, rule =>
        {
            Assert.StartsWith($"**{rule.DefaultSeverity}.**", Sections[rule.Id].TrimStart());
            Assert.Empty(rule.HelpLinkUri);
            Assert.Equal(
                TestSolution.Fixes.Any(fix => fix.FixableDiagnosticIds.Contains(rule.Id)), Sections[rule.Id].Contains("Fix:"));
        });
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task The_wrong_code_reports_the_id_and_the_right_code_is_clean(string id)
    {
        string[] blocks = [.. Regex.Matches(Sections[id], "```csharp\n(.*?)```", RegexOptions.Singleline)
            .Select(match => match.Groups[1].Value)];
        string properties = Regex.Match(Sections[id], "<!-- Built with (.*) -->").Groups[1].Value;
        Assert.Equal(2, blocks.Length);
        Assert.StartsWith($"// Reports {id}\n", blocks[0]);

        Assert.Contains(id, (await Build(blocks[0], properties).DiagnosticsAsync()).Select(diagnostic => diagnostic.Id));
        Assert.DoesNotContain(
            await Build(blocks[1], properties).DiagnosticsAsync(), diagnostic =>
                diagnostic.Id == id || diagnostic.Severity >= DiagnosticSeverity.Warning);
    }

    private static Project Build(string source, string properties)
    {
        var project =
            TestSolution.Create(source, properties == "LangVersion=13" ? LanguageVersion.CSharp13 : LanguageVersion.Latest)
            .With("Observant.cs", "global using Observant;")
            .AddAnalyzerConfigDocument(
                ".globalconfig", SourceText.From(Toolchain.GlobalConfig(properties)), filePath: "/.globalconfig").Project;
        bool isProgram = source.Contains("\nusing var ");
        return isProgram
            ? project.WithCompilationOptions(project.CompilationOptions.WithOutputKind(OutputKind.ConsoleApplication))
            : project;
    }

    private static Dictionary<string, string> ReadSections()
    {
        using var page = new StreamReader(typeof(DiagnosticsPageTests).Assembly.GetManifestResourceStream("diagnostics.md"));
        return page.ReadToEnd().Split("\n## ").Skip(1).Select(section => section.Split('\n', 2))
            .ToDictionary(parts => parts[0], parts => parts[1]);
    }
}
