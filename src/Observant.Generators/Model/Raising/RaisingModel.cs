namespace Observant.Generators.Model;

/// <param name="Changing">Null unless the class or a base lists <c>INotifyPropertyChanging</c>.</param>
/// <param name="Gate">A base's method that raises pass through and that this class can override.</param>
/// <param name="GateIsCertain">The base is known never to invoke the event past that method.</param>
internal sealed record RaisingModel(EventModel Changed, EventModel? Changing, RaiseOverride? Gate, bool GateIsCertain)
{
    /// <summary>Whether generated code can see every raise from inside a raise method, without subscribing.</summary>
    public bool HasGate => Gate is not null || Changed.CallsOwnMethod;

    public bool AddsMembers => Changed.AddsMembers || Changing?.AddsMembers == true;
}

/// <summary>One of the two events: what the class lacks of it, and how generated code raises it.</summary>
internal sealed record EventModel(EventOwner Owner, RaiseCall Call)
{
    public bool AddsInterface { get; init; }

    public bool AddsArgsMethod { get; init; }

    public bool AddsNameMethod { get; init; }

    public bool CallsOwnMethod { get; init; }

    /// <summary>The class does not own the event, and calls an overload that it lacks. It gets a private one.</summary>
    public bool LendsArgsMethod { get; init; }

    public bool LendsNameMethod { get; init; }

    /// <summary>The class calls a base's generated overload for names, which knows nothing of this class's dependents.</summary>
    public bool HidesNameMethod { get; init; }

    /// <summary>Whether the class has a generated overload for names through which only the user's own raises pass.</summary>
    public bool TellsReaders => (AddsNameMethod || LendsNameMethod || HidesNameMethod) && Detour is null;

    /// <summary>What a generated overload calls, where <see cref="Call"/> would lead back to it.</summary>
    public RaiseCall? Detour { get; init; }

    public bool AddsMembers =>
        Owner == EventOwner.Generator || AddsInterface || AddsArgsMethod || AddsNameMethod || LendsArgsMethod || LendsNameMethod;
}

internal enum EventOwner
{
    /// <summary>The generator declares the event.</summary>
    Generator,

    /// <summary>The event is public, and the class or a base declares it.</summary>
    Other,

    /// <summary>A base declares the event, and this class can override it.</summary>
    OverridableBase,

    /// <summary>The event can be reached only through the interface.</summary>
    Explicit,
}

/// <param name="Method">A method of the class or, for <see cref="RaiseStyle.Extension"/>, a qualified static one.</param>
internal sealed record RaiseCall(RaiseStyle Style, string Method)
{
    public static readonly RaiseCall Impossible = new(RaiseStyle.Impossible, "");

    /// <summary>The interface through which alone the method can be reached.</summary>
    public string? Interface { get; init; }

    /// <summary>It returns a task, which a setter cannot wait for and so discards.</summary>
    public bool IsAwaitable { get; init; }

    public bool Is(RaiseStyle style, string method) => Style == style && Method == method;
}

internal enum RaiseStyle
{
    Impossible,
    Args,
    Name,
    Extension,
}

internal sealed record RaiseOverride(string Accessibility, RaiseCall Call, string Parameter, bool TakesCallerName);
