using Observant.Generators.Tests.Snapshots;

namespace Observant.Generators.Tests.Properties;

public class RunTimeReferenceTests
{
    [Theory]
    [InlineData("Field")]
    [InlineData("PartialProperty")]
    [InlineData("Options")]
    [InlineData("Hooks")]
    [InlineData("Record")]
    [InlineData("ExposedList")]
    [InlineData("ExposedSet")]
    [InlineData("CollectionHook")]
    [InlineData("ComputedFromOwnProperty")]
    [InlineData("ComputedFromBase")]
    [InlineData("Sortable")]
    [InlineData("Overrides")]
    public void The_feature_leaves_no_reference_to_Observant(string feature) => Assert.DoesNotContain("Observant", ReferencesOf(feature));

    [Fact]
    public void Tracking_does_need_it() => Assert.Contains("Observant", ReferencesOf("Tracked"));

    private static List<string> ReferencesOf(string feature)
    {
        using var program = SnapshotTests.All[feature].Build().Load();
        return [.. program.Assembly.GetReferencedAssemblies().Select(name => name.Name)];
    }
}
