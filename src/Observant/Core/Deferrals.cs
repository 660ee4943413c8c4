using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>What holds an object's notifications back while one of its scopes is open.</summary>
internal interface IDeferral
{
    /// <summary>Has the action run once when the last scope ends.</summary>
    /// <returns>False if no scope is open.</returns>
    bool TryHold(Action action);
}

/// <summary>Finds an object's deferral for its other events, whichever class of its hierarchy is deferrable.</summary>
internal static class Deferrals
{
    private static readonly ConditionalWeakTable<object, StrongBox<IDeferral>> ByOwner = new();

    public static void Register(object owner, IDeferral deferral) => ByOwner.GetValue(owner, _ => new()).Value = deferral;

    /// <inheritdoc cref="IDeferral.TryHold"/>
    public static bool TryHold(object owner, Action action) =>
        ByOwner.TryGetValue(owner, out var found) && found.Value?.TryHold(action) == true;
}
