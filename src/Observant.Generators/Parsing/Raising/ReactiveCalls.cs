using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>How a class that is ReactiveUI's <c>IReactiveObject</c> raises an event.</summary>
internal static class ReactiveCalls
{
    /// <summary>
    /// The extension methods also feed ReactiveUI's observables and honour its suppression, which the interface does not.
    /// </summary>
    /// <param name="eventOwner">The class that declares the event, if its code can be read.</param>
    public static RaiseCall? Preferred(DeclaredClass shape, string eventName, DeclaredClass? eventOwner)
    {
        // They reach an event only once its owner has asked ReactiveUI to forward to it.
        if (InterfaceOf(shape) is not { } reactive
            || (eventOwner is not null && !eventOwner.Symbol.IsUnder("ReactiveUI")
                && !eventOwner.Usage.Of($"Subscribe{eventName}Events").Any()))
        {
            return null;
        }

        var home = shape.Bases.LastOrDefault(level => level.Type.IsUnder("ReactiveUI")).Type ?? reactive;
        var extensions = shape.Context.FindType($"{home.ContainingNamespace.ToDisplayString()}.IReactiveObjectExtensions")
            ?? shape.Context.FindType("ReactiveUI.IReactiveObjectExtensions");
        return extensions?.GetMembers("Raise" + eventName).Any(shape.CanReach) == true
            ? new RaiseCall(RaiseStyle.Extension, $"{TypeText.Bare(extensions)}.Raise{eventName}")
            : null;
    }

    public static RaiseCall? ThroughInterface(DeclaredClass shape, string eventName) =>
        InterfaceOf(shape) is { } reactive && !reactive.GetMembers("Raise" + eventName).IsEmpty
            ? new RaiseCall(RaiseStyle.Args, "Raise" + eventName) { Interface = TypeText.Bare(reactive) }
            : null;

    public static bool IsReactive(DeclaredClass shape) => InterfaceOf(shape) is not null;

    private static INamedTypeSymbol? InterfaceOf(DeclaredClass shape) =>
        shape.Symbol.AllInterfaces.FirstOrDefault(listed => listed.Name == "IReactiveObject" && listed.IsUnder("ReactiveUI"));
}
