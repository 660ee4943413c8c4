using System.IO.Compression;

[assembly: AssemblyFixture(typeof(LocalFeed))]

namespace Observant.Package.Tests.Harness;

/// <summary>
/// Commits the checkout to a repository and packs a clone of it, each once and on first use, and makes projects outside the
/// checkout that install from either.
/// </summary>
public sealed class LocalFeed : IDisposable
{
    /// <summary>No release has this version, and it is installed in a private folder, so no cache holds a stale copy.</summary>
    public const string Version = "0.0.0-test";

    public const string Reference = $"""<PackageReference Include="Observant" Version="{Version}" />""";

    /// <summary>The packed clone's remote. It is only written into the symbols, and no host can have this name.</summary>
    public const string Remote = "https://git.invalid/observant";

    private readonly string _root = Directory.CreateTempSubdirectory("observant-").FullName;
    private readonly Lazy<string> _gitUrl;
    private readonly Lazy<string> _packedCommit;

    public LocalFeed()
    {
        _gitUrl = new(CommitCheckout);
        _packedCommit = new(Pack);
        Directory.CreateDirectory(FeedFolder);
        var root = new UserFolder(_root, PackagesFolder);
        root.Write("nuget.config", """<configuration><packageSources><add key="observant" value="feed" /></packageSources></configuration>""");
        root.Write("global.json", File.ReadAllText(Path.Combine(Checkout.Folder, "global.json")));
    }

    /// <summary>A <c>file://</c> URL, whose one commit holds the checkout as it is now.</summary>
    public string GitUrl => _gitUrl.Value;

    public string PackedCommit => _packedCommit.Value;

    /// <summary>The random name that is in the path of every folder made here.</summary>
    public string RootName => Path.GetFileName(_root);

    private string FeedFolder => Path.Combine(_root, "feed");

    private string PackagesFolder => Path.Combine(_root, "packages");

    public ZipArchive OpenPackage(string name)
    {
        _ = PackedCommit;
        return ZipFile.OpenRead(Path.Combine(FeedFolder, $"{name}.{Version}.nupkg"));
    }

    /// <summary>An empty folder, in which projects can install the package.</summary>
    public UserFolder CreateFolder(string name)
    {
        _ = PackedCommit;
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
            // On Windows the compiler server may still hold a file, and git's are read-only, which is no fault of the package.
        }
    }

    private string CommitCheckout()
    {
        string origin = CreateFolderWithoutPackage("origin").Folder;
        Checkout.CopyTo(origin);
        Shell.Git(origin, "init");
        Shell.Git(origin, "add", ".");
        Shell.Git(origin, "commit", "--message", "Take the checkout");
        return new Uri(origin).AbsoluteUri;
    }

    private string Pack()
    {
        var clone = CreateFolderWithoutPackage("observant");
        Shell.Git(clone.Folder, "clone", GitUrl, ".");
        Shell.Git(clone.Folder, "remote", "set-url", "origin", Remote);

        // The solution's own build has run the analyzers on this code.
        var result = Shell.Dotnet(
            clone.Folder, packagesFolder: null, "pack", "src/Packages.slnf", "-c", "Release", "-o", FeedFolder,
            "-p:Version=" + Version, "-p:RunAnalyzers=false",
            "-p:CustomAfterMicrosoftCommonTargets=" + clone.PathOf("tests/Targets/KnownHost.targets"));

        Assert.Empty(result.ShouldSucceed().Messages);
        return Shell.Git(clone.Folder, "rev-parse", "HEAD").Output.Trim();
    }
}
