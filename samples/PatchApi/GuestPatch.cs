using Observant;

namespace PatchApi;

/// <summary>
/// The body of a PATCH. The serializer runs the setter of each member that the body names, so
/// <see cref="GetAssignments"/> tells an absent member from one that is <c>false</c> or <c>null</c>.
/// </summary>
[TrackChanges]
public sealed partial class GuestPatch
{
    public partial string Name { get; set; } = "";

    public partial string? Email { get; set; }

    public partial bool? Vegan { get; set; }

    public partial int? Seat { get; set; }

    /// <summary>What is wrong with the members that were sent, or null.</summary>
    public string? FindProblem() =>
        WasAssigned(nameof(Name)) && string.IsNullOrWhiteSpace(Name) ? "'name' cannot be null or blank."
        : Seat < 1 ? "'seat' must be 1 or more, or null."
        : null;
}
