namespace Observant.Package.Tests.Installing;

/// <summary>The way in for someone who has only a git URL.</summary>
public class CloneTests(LocalFeed feed)
{
    [Fact]
    public void A_project_uses_all_three_from_a_clone_in_its_own_folder_whatever_its_repository_imposes()
    {
        var app = feed.CreateFolderWithoutPackage("App");
        Shell.Git(app.Folder, "clone", feed.GitUrl, "external/observant");
        app.Write("Program.cs", Programs.Party);
        app.Write("App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <Import Project="external/observant/Observant.props" />
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <LangVersion>14</LangVersion>
              </PropertyGroup>
              <ItemGroup>
                <ProjectReference
                  Include="external/observant/src/Observant.EntityFrameworkCore/Observant.EntityFrameworkCore.csproj" />
                <ProjectReference Include="external/observant/src/Observant.Testing/Observant.Testing.csproj" />
                <PackageReference Include="Microsoft.EntityFrameworkCore.Sqlite" VersionOverride="{Programs.SqliteVersion}" />
              </ItemGroup>
            </Project>
            """);

        // Each of these would break Observant's own projects if it reached them.
        app.Write("Directory.Build.props", "<Project><PropertyGroup><TargetFramework>net10.0</TargetFramework><LangVersion>7.3</LangVersion></PropertyGroup></Project>");
        app.Write("Directory.Build.targets", "<Project><PropertyGroup><AssemblyName>App</AssemblyName><Nullable>disable</Nullable></PropertyGroup></Project>");
        app.Write("Directory.Packages.props", "<Project><PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup></Project>");

        Assert.Equal(Programs.PartyOutput, app.BuildAndRun("-p:RunAnalyzers=false"));
    }

    // Publishing for real needs a native toolchain, so that is one of the checks in tests/Targets.
    [Theory]
    [InlineData("Observant")]
    [InlineData("Observant.Generators")]
    public void An_applications_publish_settings_do_not_reach_the_clone(string project)
    {
        var clone = feed.CreateFolderWithoutPackage("observant");
        Checkout.CopyTo(clone.Folder);

        var result = clone.Dotnet(
            "msbuild", $"src/{project}/{project}.csproj", "-p:TargetFramework=netstandard2.0", "-p:PublishAot=true", "-p:PublishTrimmed=true",
            "-p:RuntimeIdentifier=linux-x64", "-t:ProcessFrameworkReferences", "-getProperty:OutputPath");

        Assert.Equal("bin/Debug/netstandard2.0/", result.ShouldSucceed().Output.Trim().Replace('\\', '/'));
    }
}
