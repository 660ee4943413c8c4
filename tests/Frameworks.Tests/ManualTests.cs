using System.Text.RegularExpressions;

namespace Observant.Frameworks;

/// <summary>The page on frameworks shows code that needs them, so each block is quoted from a test that runs on one.</summary>
public partial class ManualTests
{
    [Fact]
    public void Each_block_of_the_page_on_frameworks_is_part_of_a_test()
    {
        var assembly = typeof(ManualTests).Assembly;
        var files = assembly.GetManifestResourceNames().ToLookup(
            name => name.EndsWith(".md", StringComparison.Ordinal),
            name => new StreamReader(assembly.GetManifestResourceStream(name)).ReadToEnd());
        string sources = WithoutIndents(string.Concat(files[false]));

        var blocks = Fence().Matches(files[true].Single()).Select(block => WithoutIndents(block.Groups["code"].Value)).ToList();

        Assert.NotEmpty(blocks);
        Assert.All(blocks, block => Assert.True(sources.Contains(block), block));
    }

    private static string WithoutIndents(string text) => string.Join('\n', text.Split('\n').Select(line => line.Trim()));

    [GeneratedRegex(@"^```(c#|razor)\n(?<code>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
