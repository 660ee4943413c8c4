using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Observant.Generators.Tests.Snapshots;

public class DeterminismTests
{
    private static readonly UserProject Project = new("""
        [TrackChanges, Sortable]
        partial class Işık
        {
            /// <summary>
            /// Two lines, and a <see cref="Guid"/>.
            /// </summary>
            [Notify]
            [property: DefaultValue(
                -1.5e3), // A comment.
                Description("größe")]
            private double _index;

            /** <summary>
              * A block.
              * </summary> */
            [Notify] private Işık? m_inner;

            public partial int Id { get; set; }

            public double Sum => Index + (Inner?
                .Inner?.Id ?? Id);

            partial void OnIndexChanged(
                double value) { }
        }
        """);

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    public void The_output_is_the_same_in_any_culture(string culture)
    {
        string expected = Project.Build().GeneratedText;
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.Equal(expected, Project.Build().GeneratedText);
            Assert.Contains("public double Index", expected);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("\r\n", DocumentationMode.None)]
    [InlineData("\r\n", DocumentationMode.Diagnose)]
    [InlineData("\r", DocumentationMode.None)]
    public void The_output_is_the_same_with_any_line_ending(string ending, DocumentationMode documentation)
    {
        var project = Project with { Documentation = documentation };

        Assert.Equal(project.Build().GeneratedText, (project with { Sources = [project.Sources[0].ReplaceLineEndings(ending)] }).Build().GeneratedText);
    }

    [Theory]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    public void The_output_is_the_same_from_any_encoding(string name)
    {
        var (compilation, encoding) = (Project.Compile(), Encoding.GetEncoding(name));
        var tree = compilation.SyntaxTrees[0];
        var text = SourceText.From(new MemoryStream([.. encoding.GetPreamble(), .. encoding.GetBytes(tree.ToString())]), encoding);

        var build = new BuildResult(Project, Project.CreateDriver(), compilation.ReplaceSyntaxTree(tree, tree.WithChangedText(text)));

        Assert.Equal(Project.Build().GeneratedText, build.GeneratedText);
        Assert.Equal("utf-8", build.Generated.Single().SourceText.Encoding.WebName);
    }
}
