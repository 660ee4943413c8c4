namespace Observant.Package.Tests.Building;

public class ExcludedRuntimeTests(LocalFeed feed)
{
    private const string Models = """
        using System.Collections.ObjectModel;
        using Observant;

        public partial class Shelf
        {
            [Notify] private int _size;
            [ExposeReadOnly] private readonly ObservableCollection<string> _labels = new ObservableCollection<string>();
            public int DoubleSize => Size * 2;
        }

        public partial class Room
        {
            [Notify] private Shelf _shelf;
            public int Capacity => Shelf.Size;
        }
        """;

    [Fact]
    public void A_member_that_needs_the_run_time_is_an_error_that_names_it()
    {
        var library = CreateLibrary("<TargetFramework>netstandard2.0</TargetFramework>",
            $"""<PackageReference Include="Observant" Version="{LocalFeed.Version}" PrivateAssets="all" ExcludeAssets="runtime" />""");

        var error = Assert.Single(library.Dotnet("build").ShouldFail().Messages);

        Assert.Equal(("error", "OBS0018"), (error.Severity, error.Id));
        Assert.Contains("Models.cs(14,16)", error.Line);
        Assert.Contains("'Capacity'", error.Line);
    }

    [Fact]
    public void With_central_versions_each_target_framework_is_judged_by_its_own_reference()
    {
        var library = CreateLibrary("<TargetFrameworks>netstandard2.0;net10.0</TargetFrameworks>", """
            <PackageReference Include="Observant" Condition="'$(TargetFramework)' == 'netstandard2.0'" />
            <PackageReference Include="Observant" Condition="'$(TargetFramework)' == 'net10.0'" PrivateAssets="all" IncludeAssets="compile;build;analyzers" />
            """);
        library.Write("Directory.Packages.props", $"""
            <Project>
              <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
              <ItemGroup><PackageVersion Include="Observant" Version="{LocalFeed.Version}" /></ItemGroup>
            </Project>
            """);

        var error = Assert.Single(library.Dotnet("build").ShouldFail().Messages);

        Assert.Equal("OBS0018", error.Id);
        Assert.Contains("TargetFramework=net10.0", error.Line);
        Assert.True(File.Exists(library.PathOf("bin/Debug/netstandard2.0/Library.dll")));
    }

    private UserFolder CreateLibrary(string frameworks, string references)
    {
        var library = feed.CreateFolder("Library");
        library.Write("Models.cs", Models);
        library.Write("Library.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>{frameworks}</PropertyGroup>
              <ItemGroup>{references}</ItemGroup>
            </Project>
            """);
        return library;
    }
}
