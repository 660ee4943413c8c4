using System.Xml.Linq;

namespace Observant.Package.Tests.Building;

/// <summary>The check itself meets a real old compiler in tests/Targets.</summary>
public class CompilerCheckTests
{
    [Fact]
    public void The_check_for_an_old_compiler_knows_every_attribute()
    {
        var targets = XDocument.Load(Path.Combine(Checkout.Folder, "src/Observant/build/Observant.targets"));
        string[] known = targets.Descendants("_ObservantAttributes").Single().Value.Split('|', StringSplitOptions.TrimEntries);

        var attributes = typeof(NotifyAttribute).Assembly.GetExportedTypes()
            .Where(type => type.Namespace == "Observant" && type.IsSubclassOf(typeof(Attribute)))
            .Select(type => type.Name[..^nameof(Attribute).Length]);

        Assert.Empty(attributes.Except(known));
    }
}
