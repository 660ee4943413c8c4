using System.Xml.Linq;

namespace Observant.Package.Tests.Installing;

public class PackageContentsTests(LocalFeed feed)
{
    [Fact]
    public void Observant_holds_the_libraries_the_generator_the_fixes_and_the_docs() => Assert.Equal(
        [
            "README.md",
            "analyzers/dotnet/cs/Observant.CodeFixes.dll",
            "analyzers/dotnet/cs/Observant.Generators.dll",
            "build/Observant.targets",
            "buildTransitive/Observant.targets",
            "lib/net10.0/Observant.dll",
            "lib/net10.0/Observant.xml",
            "lib/netstandard2.0/Observant.dll",
            "lib/netstandard2.0/Observant.xml",
        ],
        Files("Observant"));

    [Fact]
    public void Observant_Testing_holds_the_libraries_and_the_docs() => Assert.Equal(
        [
            "README.md",
            "lib/net10.0/Observant.Testing.dll",
            "lib/net10.0/Observant.Testing.xml",
            "lib/netstandard2.0/Observant.Testing.dll",
            "lib/netstandard2.0/Observant.Testing.xml",
        ],
        Files("Observant.Testing"));

    [Fact]
    public void Observant_EntityFrameworkCore_holds_the_library_and_the_docs() => Assert.Equal(
        ["README.md", "lib/net10.0/Observant.EntityFrameworkCore.dll", "lib/net10.0/Observant.EntityFrameworkCore.xml"],
        Files("Observant.EntityFrameworkCore"));

    [Fact]
    public void Observant_EntityFrameworkCore_depends_on_exactly_its_own_version_of_Observant()
    {
        var dependency = Dependencies("Observant.EntityFrameworkCore").Single(each => (string)each.Attribute("id") == "Observant");

        Assert.Equal($"[{LocalFeed.Version}]", (string)dependency.Attribute("version"));
    }

    [Fact]
    public void The_other_two_have_no_dependency()
    {
        Assert.Empty(Dependencies("Observant"));
        Assert.Empty(Dependencies("Observant.Testing"));
    }

    private string[] Files(string packageName)
    {
        using var package = feed.OpenPackage(packageName);
        return [.. package.Entries.Select(entry => entry.FullName).Where(name => !IsPackagingDetail(name)).Order(StringComparer.Ordinal)];
    }

    private static bool IsPackagingDetail(string name) => Path.GetExtension(name) is ".nuspec" or ".rels" or ".psmdcp" || name == "[Content_Types].xml";

    private XElement[] Dependencies(string packageName)
    {
        using var package = feed.OpenPackage(packageName);
        using var manifest = package.Entries.Single(entry => Path.GetExtension(entry.Name) == ".nuspec").Open();
        return [.. XDocument.Load(manifest).Descendants().Where(element => element.Name.LocalName == "dependency")];
    }
}
