using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace Observant.Generators.Tests.Properties;

public class DocumentationTests
{
    private const string Source = """
        using Text = System.Text.StringBuilder;
        partial class Box<T>
        {
            /// <summary>A <typeparamref name="T"/>, no <see cref="List{T}"/>, <see cref="Text"/> or <see cref="Ids"/>; a &lt; b.</summary>
            /// <example><code>
            /// if (full)
            ///     Empty();
            /// </code></example>
            [Notify] private T? _item;

            // Not documentation.
            /** <summary>The ids.</summary> */
            [ExposeReadOnly] private readonly List<int> _ids = [];
        }
        """;

    [Fact]
    public void The_documentation_file_has_the_fields_text_under_its_property_with_references_resolved()
    {
        var members = Members(DocumentationMode.Diagnose);

        Assert.Equal(
            ["T:System.Collections.Generic.List`1", "T:System.Text.StringBuilder", "P:Box`1.Ids"],
            members["P:Box`1.Item"].Descendants("see").Select(see => (string)see.Attribute("cref")));
        Assert.Equal(members["F:Box`1._item"].Value, members["P:Box`1.Item"].Value);
        Assert.Equal("The ids.", members["P:Box`1.Ids"].Value.Trim());
    }

    [Fact]
    public void Documentation_is_forwarded_where_the_compiler_does_not_read_it()
    {
        string output = new UserProject(Source).Build().GeneratedText;

        Assert.Contains("///     Empty();", output);
        Assert.Contains("/// <summary>The ids.</summary>", output);
        Assert.DoesNotContain("Not documentation", output);
    }

    [Fact]
    public void A_target_that_nothing_forwards_keeps_the_compilers_warning() =>
        new UserProject("public partial class Box { [Notify] [{|CS0657:method|}: Obsolete] int _size; [{|CS0657:property|}: Obsolete] public int Plain; }").Build();

    private static Dictionary<string, XElement> Members(DocumentationMode mode)
    {
        using var documentation = new MemoryStream();
        (new UserProject(Source) { Documentation = mode }).Build().Compilation.Emit(Stream.Null, xmlDocumentationStream: documentation);
        documentation.Position = 0;
        return XDocument.Load(documentation).Descendants("member").ToDictionary(member => (string)member.Attribute("name"));
    }
}
