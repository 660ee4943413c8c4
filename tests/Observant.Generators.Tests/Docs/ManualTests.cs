using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Observant.Generators.Tests.Docs;

/// <summary>Keeps the code in the README and the manual true. The page of diagnostics has a test of its own.</summary>
public partial class ManualTests
{
    private static readonly Dictionary<string, string> Pages = typeof(ManualTests).Assembly.GetManifestResourceNames()
        .Where(name => name.EndsWith(".md", StringComparison.Ordinal) && name != "diagnostics.md")
        .ToDictionary(name => name, name => new StreamReader(typeof(ManualTests).Assembly.GetManifestResourceStream(name)).ReadToEnd());

    public static IEnumerable<TheoryDataRow<string, int>> Places => Pages.SelectMany(page =>
        Fence().Matches(page.Value).Select(block => new TheoryDataRow<string, int>(page.Key, LineOf(page.Value, block))));

    [Theory, MemberData(nameof(Places))]
    public void The_block_is_true(string page, int line)
    {
        var blocks = Fence().Matches(Pages[page]).TakeWhile(block => LineOf(Pages[page], block) <= line).ToList();
        string input = blocks.Last(block => block.Groups["language"].Value == "csharp").Groups["code"].Value;
        var build = new UserProject(input) { WithToolkit = input.Contains("CommunityToolkit") }.BuildUnchecked();
        if (blocks[^1].Groups["language"].Value == "cs")
        {
            AssertIsExcerpt(blocks[^1].Groups["code"].Value, build.GeneratedText);
        }
        else if (Reports().Match(input) is { Success: true } wrong)
        {
            Assert.Contains(wrong.Groups[1].Value, build.Diagnostics.Select(diagnostic => diagnostic.Id));
        }
        else
        {
            Assert.Empty(build.Diagnostics.Where(diagnostic => diagnostic.Severity > DiagnosticSeverity.Info).Select(build.Describe));
        }
    }

    // A block that is fenced as `cs` shows what the `csharp` block before it gives. It may skip lines, and add comments.
    private static void AssertIsExcerpt(string excerpt, string output)
    {
        var generated = output.Split('\n').Select(line => line.Trim()).ToHashSet();
        var shown = excerpt.Split('\n').Select(line => line.Trim()).Where(line => !line.StartsWith("//", StringComparison.Ordinal));
        Assert.All(shown, line => Assert.Contains(line, generated));
    }

    private static int LineOf(string page, Match block) => page.AsSpan(0, block.Index).Count('\n') + 1;

    [GeneratedRegex(@"^```(?<language>csharp|cs)\n(?<code>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"\A// Reports (OBS\d{4})")]
    private static partial Regex Reports();
}
