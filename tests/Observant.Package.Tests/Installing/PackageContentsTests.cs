using System.IO.Compression;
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
        Files(feed.ObservantPackage));

    [Fact]
    public void Observant_Testing_holds_the_libraries_and_the_docs() => Assert.Equal(
        [
            "README.md",
            "lib/net10.0/Observant.Testing.dll",
            "lib/net10.0/Observant.Testing.xml",
            "lib/netstandard2.0/Observant.Testing.dll",
            "lib/netstandard2.0/Observant.Testing.xml",
        ],
        Files(feed.TestingPackage));

    [Fact]
    public void Neither_package_has_a_dependency()
    {
        Assert.Empty(Dependencies(feed.ObservantPackage));
        Assert.Empty(Dependencies(feed.TestingPackage));
    }

    private static string[] Files(string path)
    {
        using var package = ZipFile.OpenRead(path);
        return [.. package.Entries.Select(entry => entry.FullName).Where(name => !IsPackagingDetail(name)).Order(StringComparer.Ordinal)];
    }

    private static bool IsPackagingDetail(string name) => Path.GetExtension(name) is ".nuspec" or ".rels" or ".psmdcp" || name == "[Content_Types].xml";

    private static XElement[] Dependencies(string path)
    {
        using var package = ZipFile.OpenRead(path);
        using var manifest = package.Entries.Single(entry => Path.GetExtension(entry.Name) == ".nuspec").Open();
        return [.. XDocument.Load(manifest).Descendants().Where(element => element.Name.LocalName == "dependency")];
    }
}
