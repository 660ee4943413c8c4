namespace Observant.Package.Tests.Installing;

public class InstalledPackageTests(LocalFeed feed)
{
    [Fact]
    public void A_project_installs_the_package_and_can_then_switch_inference_off()
    {
        var app = feed.CreateProject("App");
        app.Write("Program.cs", Programs.Guest);

        Assert.Equal(Programs.GuestOutput, app.BuildAndRun());
        Assert.Equal(["Name", "Length", "IsChanged", "Ada"], app.BuildAndRun("--no-restore", "-p:ObservantInferDependencies=false"));
    }

    [Fact]
    public void The_EF_Core_package_brings_Observant_and_its_generator_and_the_testing_package_goes_with_them()
    {
        var app = feed.CreateFolder("App");
        app.Write("Program.cs", Programs.Party);
        app.Write("App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="Observant.EntityFrameworkCore" Version="{LocalFeed.Version}" />
                <PackageReference Include="Observant.Testing" Version="{LocalFeed.Version}" />
                <PackageReference Include="Microsoft.EntityFrameworkCore.Sqlite" Version="{Programs.SqliteVersion}" />
              </ItemGroup>
            </Project>
            """);

        Assert.Equal(Programs.PartyOutput, app.BuildAndRun());
    }
}
