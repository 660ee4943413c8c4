using System.ComponentModel.DataAnnotations;

namespace Observant.Tests.Validation;

/// <summary>Where a setter must not take a value for valid by itself.</summary>
public partial class SetterJudgementTests
{
    [Fact]
    public void A_built_in_attribute_that_throws_reaches_the_caller_and_leaves_the_object_invalid()
    {
        var gauge = new Gauge();
        var screen = new Screen(gauge);

        Assert.Throws<OverflowException>(() => gauge.Level = "99999999999");
        Assert.Equal(["Level", "IsValid"], screen.Events);
        Assert.False(screen.IsValid);

        gauge.Level = "2";
        Assert.True(screen.IsValid);
    }

    [Fact]
    public void An_attribute_judges_what_an_overriding_getter_gives()
    {
        var gauge = new DoubledGauge();
        var screen = new Screen(gauge);

        gauge.Limit = 6;

        Assert.False(screen.IsValid);
    }

    [Validate]
    private partial class Gauge
    {
        [Range(1, 10)] public partial string Level { get; set; } = "1";

        [Range(0, 10)] public virtual partial int Limit { get; set; }
    }

    private sealed class DoubledGauge : Gauge
    {
        public override int Limit { get => base.Limit * 2; set => base.Limit = value; }
    }
}
