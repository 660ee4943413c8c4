using System.ComponentModel.DataAnnotations;
using Observant;

namespace TrackedLibrary;

[Validate]
public partial class Party
{
    [Required] public partial string Name { get; set; } = "";

    public partial int Age { get; set; }

    public bool IsReady => IsValid;

    [Rule(nameof(Age))]
    protected virtual string? Plausible() => Age < 0 ? "Not born" : null;
}

/// <summary>It has attributes, and leaves checking them to a derived class.</summary>
[Notify]
public partial class Annotated
{
    [Display(Name = "Post code"), StringLength(4, MinimumLength = 2)] public partial string Code { get; set; } = "ab";

    [Range(-1.5, double.PositiveInfinity), DeniedValues(7.0, DayOfWeek.Monday, null)] public partial double Weight { get; set; }
}
