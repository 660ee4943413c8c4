using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Works out what a class has of each event, what it lacks, and how its generated setters raise it.</summary>
internal sealed class RaisingParser(DeclaredClass shape, FutureMembers taken)
{
    private const string Changed = "PropertyChanged";
    private const string Changing = "PropertyChanging";

    private readonly FindingsBuilder _found = new(shape, taken);

    public Found<RaisingModel> Parse()
    {
        var changed = ParseEvent(Changed, out var gate);
        bool raisesChanging = shape.Symbol.Implements(SymbolFacts.ComponentModel, "INotify" + Changing)
            || ToolkitParser.WillDeclare(shape.Marks, Changing)
            || shape.Bases.Any(level => level.Shape is { } source && ToolkitParser.WillDeclare(source.Marks, Changing));
        var changing = raisesChanging ? ParseEvent(Changing, out _) : null;
        return _found.Return(new RaisingModel(changed, changing, gate, gate is not null && HasKnownBase()));
    }

    public static bool InheritsChangedEvent(DeclaredClass shape) =>
        shape.Bases.Any(level => Declares(level.Type, level.Shape, Changed));

    /// <summary>Whether a base's method bodies, and not only its declarations, decide how a derived class raises.</summary>
    public static bool DependsOnCodeOf(ClassShape level) =>
        ReactiveCalls.IsReactive(level)
        || (level.Model is not null
            && level.Symbol.MemberNames.Any(name => name.Contains("PropertyChang") && name is not (Changed or Changing)));

    public static bool IsGeneratedByUs(ISymbol member) => member.GetAttributes().Any(data =>
        data.AttributeClass?.Name == "GeneratedCodeAttribute" && data.ConstructorArguments is [{ Value: "Observant" }, ..]);

    private bool HasKnownBase() =>
        shape.Bases.Where(level => Declares(level.Type, level.Shape, Changed)).Take(1).Any(level =>
            EventOn(level.Type, Changed) is { } declared
                ? level.Type.IsUnder("CommunityToolkit") || IsGeneratedByUs(declared)
                : level.Shape is not null);

    private EventModel ParseEvent(string name, out RaiseOverride? gate)
    {
        gate = null;
        bool hasInterface = shape.Symbol.Implements(SymbolFacts.ComponentModel, "INotify" + name)
            || shape.Bases.Any(level =>
                level.Shape is { } source && (ModelOf(source, name) is not null || ToolkitParser.WillDeclare(source.Marks, name)))
            || ToolkitParser.WillDeclare(shape.Marks, name);
        var own = RaiseMethod.On(shape, shape.Symbol, shape, name).ToList();
        var ownEvent = EventOn(shape.Symbol, name);
        var eventLevel = shape.Bases.FirstOrDefault(level => Declares(level.Type, level.Shape, name));

        EventModel model;
        if (ToolkitParser.WillDeclare(shape.Marks, name))
        {
            model = new EventModel(EventOwner.Other, own[0].Call);
        }
        else if (ownEvent is null ? eventLevel.Type is null : IsFieldLike(ownEvent))
        {
            model = WithOwnEvent(name, ownEvent, own);
            if (own.Count > 0 && ReactiveCalls.Preferred(shape, name, eventOwner: shape) is { } reactive)
            {
                model = model with { Call = reactive };
            }
        }
        else
        {
            var inherited = shape.Bases.SelectMany(level => RaiseMethod.On(shape, level.Type, level.Shape, name)).ToList();
            var reactive = ReactiveCalls.Preferred(shape, name, ownEvent is null ? eventLevel.Shape : shape);
            var owner = ownEvent is not null
                ? OwnerOf(ownEvent, isInherited: false)
                : InheritedOwner(eventLevel.Type, eventLevel.Shape, name);
            model = new EventModel(owner, reactive ?? own.Concat(inherited).FirstOrDefault()?.Call
                ?? ReactiveCalls.ThroughInterface(shape, name) ?? RaiseCall.Impossible);
            model = new HandCalls(shape, name).AddMissing(model, own, inherited);
            gate = reactive is null && own.Count == 0 ? RaiseMethod.Gate(inherited) : null;
        }

        // An event that is not public, or of another type, cannot implement the interface.
        var declared = ownEvent ?? (eventLevel.Type is null ? null : EventOn(eventLevel.Type, name));
        bool fits = declared is null
            ? model.Owner != EventOwner.Explicit
            : declared is { DeclaredAccessibility: Accessibility.Public, IsStatic: false }
                && declared.Type.Name == name + "EventHandler";
        return hasInterface
            ? model
            : fits ? model with { AddsInterface = true } : new EventModel(EventOwner.Explicit, RaiseCall.Impossible);
    }

    private EventModel WithOwnEvent(string name, IEventSymbol? declared, List<RaiseMethod> own)
    {
        string method = "On" + name;
        var location = shape.Location;
        bool methodIsFree = shape.Symbol.GetMembers(method).All(member => member is IMethodSymbol) && shape.Symbol.Name != method;
        if ((declared is null && !_found.Claim(name, location, mayHide: true))
            || (!methodIsFree && own.Count == 0 && !_found.Claim(method, location)))
        {
            return new EventModel(EventOwner.Explicit, RaiseCall.Impossible);
        }

        if (declared is null && shape.Symbol.IsRecord && shape.Usage.Invokes(name))
        {
            _found.Refuse(Rules.NotOnRecord, shape.Usage.Of(name).First().GetLocation(),
                $"Invoking {name} other than through {method}", shape.Symbol.Name);
        }

        bool Lacks(Func<ITypeSymbol, bool> isParameter) => methodIsFree
            && !shape.Symbol.GetMembers(method).Any(member => member is IMethodSymbol { Parameters: [var first, ..] parameters }
                && isParameter(first.Type) && parameters.Skip(1).All(parameter => parameter.IsOptional));
        var calls = new HandCalls(shape, name);
        bool takesNullName = own.Exists(each => each.Call.Is(RaiseStyle.Name, method)) && calls.PassesNull;
        bool addsArgs = Lacks(type => type.Name == name + "EventArgs") && !takesNullName;
        bool hasParameterless = shape.Symbol.GetMembers(method)
            .Any(member => member is IMethodSymbol { Parameters.IsEmpty: true });
        var call = own.FirstOrDefault()?.Call ?? (addsArgs ? new RaiseCall(RaiseStyle.Args, method) : RaiseCall.Impossible);
        return new EventModel(declared is null ? EventOwner.Generator : EventOwner.Other, call)
        {
            AddsArgsMethod = addsArgs,
            AddsNameMethod = Lacks(type => type.SpecialType == SpecialType.System_String) && !hasParameterless
                && call.Style != RaiseStyle.Impossible,
            CallsOwnMethod = own.Count == 0 && addsArgs,
            Detour = own.Count > 0 && call.Method != method && calls.ComeFrom(own[0])
                ? new RaiseCall(RaiseStyle.Args, method)
                : null,
        };
    }

    /// <summary>What Observant will generate of an event for a class of this project.</summary>
    public static EventModel? ModelOf(DeclaredClass level, string name) =>
        (level as ClassShape)?.Model?.Raising is not { } raising ? null : name == Changed ? raising.Changed : raising.Changing;

    private static bool Declares(INamedTypeSymbol type, ClassShape? shape, string name) =>
        EventOn(type, name) is not null
        || (shape is null
            ? type.Interfaces.Any(listed => listed.Implements(SymbolFacts.ComponentModel, "INotify" + name))
                && type.BaseType?.Implements(SymbolFacts.ComponentModel, "INotify" + name) != true
            : ModelOf(shape, name)?.Owner == EventOwner.Generator || ToolkitParser.WillDeclare(shape.Marks, name));

    private static IEventSymbol? EventOn(INamedTypeSymbol type, string name) =>
        type.GetMembers(name).OfType<IEventSymbol>().FirstOrDefault()
        ?? (type.Interfaces.IsEmpty ? null : type.GetMembers().OfType<IEventSymbol>()
            .FirstOrDefault(
                candidate => candidate.ExplicitInterfaceImplementations.Any(implemented => implemented.Name == name)));

    private static bool IsFieldLike(IEventSymbol declared) =>
        declared is { IsAbstract: false, IsStatic: false, IsExtern: false }
            && declared.DeclaringSyntaxReferences[0].GetSyntax() is VariableDeclaratorSyntax;

    private static EventOwner InheritedOwner(INamedTypeSymbol type, ClassShape? shape, string name) =>
        EventOn(type, name) is { } declared ? OwnerOf(declared, isInherited: true)
        : shape is null ? EventOwner.Explicit
        : ModelOf(shape, name)?.Owner == EventOwner.Generator && !type.IsRecord ? EventOwner.OverridableBase
        : EventOwner.Other;

    private static EventOwner OwnerOf(IEventSymbol declared, bool isInherited) =>
        declared.DeclaredAccessibility != Accessibility.Public ? EventOwner.Explicit
        : isInherited && declared is ({ IsVirtual: true } or { IsOverride: true, IsSealed: false, IsAbstract: false })
            ? EventOwner.OverridableBase
        : EventOwner.Other;
}
