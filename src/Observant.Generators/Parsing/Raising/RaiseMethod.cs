using Microsoft.CodeAnalysis;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>A method that raises an event: one that exists, or one that a generator will add.</summary>
/// <param name="Override">How to override it, where a derived class can.</param>
/// <param name="IsFiller">Generated only because the class lacked it, so a hand-written one may do more.</param>
internal sealed record RaiseMethod(RaiseCall Call, RaiseOverride? Override, bool IsFiller)
{
    /// <summary>The raise methods that one class of a hierarchy offers to a class that derives from it, best first.</summary>
    public static IEnumerable<RaiseMethod> On(DeclaredClass user, INamedTypeSymbol type, DeclaredClass? shape, string eventName)
    {
        string[] names = eventName == "PropertyChanged"
            ? [Names.Raise, "OnPropertyChanged", "RaisePropertyChanged", "NotifyPropertyChanged", "NotifyOfPropertyChange"]
            : ["OnPropertyChanging", "RaisePropertyChanging", "NotifyPropertyChanging", "NotifyOfPropertyChanging"];
        var existing = names.SelectMany(name => type.GetMembers(name)).OfType<IMethodSymbol>().Where(user.CanReach)
            .Select(method => Existing(user, method, eventName)).OfType<RaiseMethod>();

        // A virtual method is where a framework marshals or filters. Event args can be cached, and a name cannot.
        return existing.Concat(shape is null ? [] : Foreseen(shape, eventName))
            .OrderBy(method => (method.Call.Method != Names.Raise, method.IsFiller, method.Override is null, method.Call.Style));
    }

    /// <summary>The inherited method to override in order to see every raise, if there is one that surely does.</summary>
    public static RaiseOverride? Gate(List<RaiseMethod> inherited)
    {
        if (inherited.FirstOrDefault() is not { Override: { } best })
        {
            return null;
        }

        var others = inherited.Where(method => method.Call != best.Call).ToList();
        if (best.Call.Style == RaiseStyle.Args)
        {
            return best;
        }

        // A method that takes a name is all there is, or it ends in one that takes event args.
        return others.Count == 0
            ? best
            : others.Find(method => method.Call.Style == RaiseStyle.Args) is { IsFiller: false } last ? last.Override : null;
    }

    private static RaiseMethod? Existing(DeclaredClass user, IMethodSymbol method, string eventName)
    {
        if (method is not { IsStatic: false, IsGenericMethod: false, Parameters: [{ RefKind: RefKind.None } first, ..] }
            || !method.Parameters.Skip(1).All(parameter => parameter.IsOptional || parameter.IsParams))
        {
            return null;
        }

        bool takesName = first.Type.SpecialType == SpecialType.System_String
            || (first.IsParams && first.Type is IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_String });
        if (!takesName && !first.Type.Is(SymbolFacts.ComponentModel, eventName + "EventArgs"))
        {
            return null;
        }

        var call = new RaiseCall(takesName ? RaiseStyle.Name : RaiseStyle.Args, method.Name)
        {
            IsAwaitable = !method.ReturnType.GetMembers(WellKnownMemberNames.GetAwaiter).IsEmpty,
        };
        bool overridable = (method.IsVirtual || method.IsOverride)
            && method is { IsSealed: false, IsAbstract: false, ReturnsVoid: true, Parameters.Length: 1 } && !first.IsParams;
        var how = overridable
            ? new RaiseOverride(Visibility.Keywords(method, user), call, first.Name, first.IsOptional && takesName)
            : null;
        return new RaiseMethod(
            call, how, user.Context.MarksOf(method.ContainingType) is null && RaisingParser.IsGeneratedByUs(method));
    }

    private static IEnumerable<RaiseMethod> Foreseen(DeclaredClass shape, string eventName)
    {
        var byArgs = new RaiseCall(RaiseStyle.Args, "On" + eventName);
        var model = RaisingParser.ModelOf(shape, eventName);
        if (ToolkitParser.WillDeclare(shape.Marks, eventName) || model is { AddsArgsMethod: true })
        {
            bool isVirtual = model is not { AddsArgsMethod: true, CallsOwnMethod: false };
            yield return new RaiseMethod(
                byArgs, isVirtual ? new RaiseOverride("protected", byArgs, "e", false) : null, model is { AddsArgsMethod: true });
        }

        if (eventName == "PropertyChanged" && shape is ClassShape { Model: { HoldsNotifications: true, Raising.HasGate: false } })
        {
            yield return new RaiseMethod(new RaiseCall(RaiseStyle.Args, Names.Raise), null, false);
        }
    }
}
