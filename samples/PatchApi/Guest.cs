namespace PatchApi;

/// <summary>A stored guest. <paramref name="Vegan"/> is null until the guest has been asked.</summary>
public sealed record Guest(long Id, string Name, string? Email, bool? Vegan, int? Seat);
