using System.ComponentModel.DataAnnotations;
using Observant;

namespace PatchApi;

/// <summary>
/// The body of a PATCH. The serializer runs the setter of each member that the body names, so
/// <see cref="GetAssignments"/> tells an absent member from one that is <c>false</c> or <c>null</c>.
/// </summary>
[TrackChanges, Validate]
public sealed partial class GuestPatch
{
    public partial string Name { get; set; } = "";

    public partial string? Email { get; set; }

    public partial bool? Vegan { get; set; }

    [Range(1, int.MaxValue, ErrorMessage = "'seat' must be 1 or more, or null.")]
    public partial int? Seat { get; set; }

    // [Required] would refuse a body that leaves the name out.
    [Rule(nameof(Name))]
    private string? NamedIfSent() =>
        WasAssigned(nameof(Name)) && string.IsNullOrWhiteSpace(Name) ? "'name' cannot be null or blank." : null;
}
