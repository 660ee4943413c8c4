namespace Observant.Package.Tests.Samples;

public class TourTests
{
    // To accept a new scene: dotnet run --project samples/Tour > tests/Observant.Package.Tests/Samples/TourOutput.txt
    [Fact]
    public void The_tour_prints_every_scene()
    {
        string expected = File.ReadAllText(Path.Combine(Checkout.Folder, "tests/Observant.Package.Tests/Samples/TourOutput.txt"));

        var result = Shell.Dotnet(AppContext.BaseDirectory, packagesFolder: null, "Tour.dll").ShouldSucceed();

        Assert.Equal(expected, result.Output, ignoreLineEndingDifferences: true);
    }
}
