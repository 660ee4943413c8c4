[assembly: AssemblyFixture(typeof(LocalFeed))]

namespace Observant.Package.Tests.Harness;

/// <summary>Packs Observant once, on first use, and makes projects outside the checkout that install it.</summary>
public sealed class LocalFeed : IDisposable
{
    /// <summary>No release has this version, and it is installed in a private folder, so no cache holds a stale copy.</summary>
    public const string Version = "0.0.0-test";

    public const string Reference = $"""<PackageReference Include="Observant" Version="{Version}" />""";

    private readonly string _root = Directory.CreateTempSubdirectory("observant-").FullName;
    private readonly Lazy<string> _observant;
    private readonly Lazy<string> _testing;

    public LocalFeed()
    {
        _observant = new(() => Pack("Observant"));
        _testing = new(() => Pack("Observant.Testing"));
        Directory.CreateDirectory(FeedFolder);
        var root = new UserFolder(_root, PackagesFolder);
        root.Write("nuget.config", """<configuration><packageSources><add key="observant" value="feed" /></packageSources></configuration>""");
        root.Write("global.json", File.ReadAllText(Path.Combine(Checkout.Folder, "global.json")));
    }

    public string ObservantPackage => _observant.Value;

    public string TestingPackage => _testing.Value;

    private string FeedFolder => Path.Combine(_root, "feed");

    private string PackagesFolder => Path.Combine(_root, "packages");

    /// <summary>An empty folder, in which projects can install the package.</summary>
    public UserFolder CreateFolder(string name)
    {
        _ = ObservantPackage;
        return CreateFolderWithoutPackage(name);
    }

    public UserFolder CreateFolderWithoutPackage(string name) =>
        new(Directory.CreateDirectory(Path.Combine(_root, Path.GetRandomFileName()[..8], name)).FullName, PackagesFolder);

    /// <summary>A console project that has the package installed and no source file yet.</summary>
    /// <param name="properties">More MSBuild properties, as XML.</param>
    /// <param name="items">More MSBuild items, as XML.</param>
    public UserFolder CreateProject(string name, string properties = "", string items = "")
    {
        var folder = CreateFolder(name);
        folder.Write(name + ".csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <Nullable>enable</Nullable>
                <ImplicitUsings>enable</ImplicitUsings>
                {properties}
              </PropertyGroup>
              <ItemGroup>
                {Reference}
                {items}
              </ItemGroup>
            </Project>
            """);
        return folder;
    }

    public void Dispose()
    {
        try
        {
            Directory.Delete(_root, recursive: true);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // On Windows the compiler server may still hold a file, which is no fault of the package.
        }
    }

    private string Pack(string project)
    {
        string clone = CreateFolderWithoutPackage("observant").Folder;
        Checkout.CopyTo(clone);

        // The solution's own build has run the analyzers on this code.
        DotnetCommand.Run(clone, packagesFolder: null, "pack", "src/" + project, "-o", FeedFolder, "-p:Version=" + Version, "-p:RunAnalyzers=false").ShouldSucceed();
        return Path.Combine(FeedFolder, $"{project}.{Version}.nupkg");
    }
}
