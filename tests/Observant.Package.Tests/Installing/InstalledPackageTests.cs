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
}
