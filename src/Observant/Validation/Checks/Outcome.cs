namespace Observant;

/// <summary>What is known of one check of one object. The default has passed.</summary>
/// <param name="Standing">Anything but <see cref="Standing.Passed"/> makes the object invalid.</param>
/// <param name="Errors">Null unless the check has given messages.</param>
internal readonly record struct Outcome(Standing Standing, string[]? Errors)
{
    public static Outcome Passed => default;

    public static Outcome Pending => new(Standing.Pending, null);

    public static Outcome Failed => new(Standing.Failed, null);

    public static Outcome Of(string[]? errors) => errors is null ? Passed : new(Standing.Refused, errors);

    public bool SaysTheSameAs(Outcome other) =>
        Standing == other.Standing && (Errors is null || Errors.SequenceEqual(other.Errors!));
}

internal enum Standing : byte
{
    Passed,

    /// <summary>It has given messages.</summary>
    Refused,

    Pending,

    /// <summary>It has thrown.</summary>
    Failed,
}
