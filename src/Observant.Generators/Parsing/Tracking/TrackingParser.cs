using Microsoft.CodeAnalysis;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>Reads <c>[TrackChanges]</c>, <c>[TrackDeep]</c> and <c>[Untracked]</c>.</summary>
internal sealed class TrackingParser(DeclaredClass shape, FutureMembers taken, IReadOnlyList<Problem> refusals)
{
    private const string IsChanged = "IsChanged";

    public static readonly string[] InterfaceMembers =
    [
        IsChanged, "AcceptChanges", "RejectChanges", "RejectChange", "HasChanged", "WasAssigned", "GetOriginalValue",
        "GetChanges", "GetAssignments",
    ];

    private static readonly string[] EditMethods = ["BeginEdit", "CancelEdit", "EndEdit"];

    private readonly FindingsBuilder _found = new(shape, taken);

    public Found<TrackingModel?> Parse(List<PropertyModel> properties) => _found.Return(ModelOf(properties));

    private TrackingModel? ModelOf(List<PropertyModel> properties)
    {
        if (!shape.IsTracked)
        {
            foreach (var member in shape.Marks.Members.Where(member => member.Has(Mark.TrackDeep)))
            {
                _found.Refuse(
                    Rules.InvalidTrackDeep, member.Location, member.Name, "the class is not tracked; add [TrackChanges] to it");
            }

            return null;
        }

        var location = shape.Marks[Mark.TrackChanges]?.Syntax.GetLocation() ?? shape.Location;
        _found.NeedRuntime(location, shape.Symbol.Name, "[TrackChanges]");
        var isChanged = shape.InheritsTracking ? null : DeclarableProperties.Claim(shape, _found, IsChanged, "bool", location);
        var methods = InterfaceMembers.Where(name => name != IsChanged);
        if (!shape.InheritsTracking && (isChanged is null || !methods.All(name => ClaimOrOverload(name, location))))
        {
            return null;
        }

        var byName = properties.ToDictionary(property => property.Name);
        var futures = taken.ToLookup(future => future.Marked);
        var overrides = properties.Where(property => property.Storage == Storage.BaseProperty)
            .Select(property => ValueOf(property, _found.FutureNamed(property.Name)!.Type!));
        var marked = shape.Marks.Members.Select(member => Parse(member, futures[member].FirstOrDefault(), byName));
        return new TrackingModel(
            shape.InheritsTracking ? TypeText.Bare(shape.Symbol.BaseType!) : null,
            [.. overrides.Concat(marked).OfType<TrackedMember>()],
            isChanged,
            [.. MissingEditMethods()]);
    }

    // A method of the user's with other parameters can stand beside a generated one.
    private bool ClaimOrOverload(string name, Location fallback)
    {
        var declared = shape.Symbol.GetMembers(name);
        bool takesName = name is "RejectChange" or "HasChanged" or "WasAssigned" or "GetOriginalValue";
        bool Differs(IMethodSymbol method) =>
            takesName ? method.Parameters is not [{ Type.SpecialType: SpecialType.System_String }] : !method.Parameters.IsEmpty;
        return (!declared.IsEmpty && declared.All(member => member is IMethodSymbol method && Differs(method)))
            || _found.Claim(name, declared.FirstOrDefault()?.Locations[0] ?? fallback);
    }

    private IEnumerable<string> MissingEditMethods()
    {
        if (shape.Symbol.As(SymbolFacts.ComponentModel, "IEditableObject") is not { } editable
            || shape.Symbol.BaseType?.Implements(SymbolFacts.ComponentModel, "IEditableObject") == true)
        {
            return [];
        }

        return EditMethods.Where(name => shape.Symbol.FindImplementationForInterfaceMember(editable.GetMembers(name)[0]) is null
            && _found.Claim(name, shape.Location, mayHide: true));
    }

    private TrackedMember? Parse(MarkedMember member, FutureMember? future, Dictionary<string, PropertyModel> properties)
    {
        var property = future is not null && properties.TryGetValue(future.Name, out var found) ? found : null;
        if (member.Has(Mark.TrackDeep))
        {
            return DeepOf(member, future, property);
        }

        if (member.Has(Mark.Untracked) || property is { IsSilent: true }
            || (property is null && future?.Origin != Origin.Exposure))
        {
            return null;
        }

        if (DeepKind(member.Type) is not null)
        {
            _found.Refuse(Rules.SuggestTrackDeep, member.Location, member.Name);
        }

        return property is { IsInitOnly: false }
            ? ValueOf(property, member.Type) with { IsVolatile = member.Symbol is IFieldSymbol { IsVolatile: true } }
            : null;
    }

    // The tracker is as visible as the class, so a narrower type is kept as an object.
    private TrackedMember ValueOf(PropertyModel property, ITypeSymbol type)
    {
        bool isKeptAsObject = property.IsDynamic
            || (!shape.Symbol.IsSealed && type.Components().Any(part => part.DeclaredAccessibility == Accessibility.Private));
        return new TrackedMember(
            property.Name, TrackedKind.Value, isKeptAsObject ? "object" : property.Type, property.Field ?? property.Name);
    }

    private TrackedMember? DeepOf(MarkedMember member, FutureMember? future, PropertyModel? property)
    {
        var kind = DeepKind(member.Type);
        bool isFixed = member.Symbol is IFieldSymbol { IsReadOnly: true }
            || (member.Symbol is IPropertySymbol { SetMethod: null } plain && plain.IsAutoProperty());
        string? reason = member switch
        {
            { Symbol.IsStatic: true } => "it is static",
            _ when member.Has(Mark.Untracked) || member.Has(Mark.DoNotNotify) =>
                "another of its attributes switches tracking off",
            _ when kind is null => WhyNotDeep(member.Type),
            _ when property is not null => null,
            _ when shape.Usage.IsSetByInitializer(member.Symbol) =>
                "an init accessor replaces it unseen; make it a partial property",
            _ when future?.Origin != Origin.Exposure && !isFixed =>
                "it can be replaced unseen; make it a [Notify] field, a partial property, or read-only",
            _ => null,
        };
        if (reason is not null)
        {
            // Where the member is already refused, that is the thing to mend.
            if (!refusals.Any(problem => problem.Place == member.Location.ToPlace()))
            {
                _found.Refuse(Rules.InvalidTrackDeep, member.Location, member.Name, reason);
            }

            return null;
        }

        string name = future?.Name
            ?? (member.Symbol is IFieldSymbol && PropertyNames.FromField(member.Name) is var stem && CSharpText.IsIdentifier(stem)
            && _found.FutureNamed(stem) is null ? stem : member.Name);
        string holder = property?.Field ?? member.Name;
        if (kind == TrackedKind.Child)
        {
            return new TrackedMember(name, TrackedKind.Child, "object", holder);
        }

        var item = member.Type.As(SymbolFacts.Generic, "ICollection`1")!.TypeArguments[0];
        var access = future is { Origin: Origin.Field or Origin.Exposure } || member.Symbol is IFieldSymbol
            ? Visibility.Allows(item, shape.Symbol) ? "public" : "private"
            : Visibility.Keywords(member.Symbol, shape);
        return _found.Claim($"Get{name}Changes", member.Location, mayHide: true)
            ? new TrackedMember(name, TrackedKind.Collection, shape.Text.Of(item, member.TypeSyntax), holder)
            {
                Accessibility = access,
                PairTypes = PairTypesOf(item, member),
            }
            : null;
    }

    private string? PairTypesOf(ITypeSymbol item, MarkedMember member) =>
        item.As(SymbolFacts.Generic, "KeyValuePair`2") is { } pair && item.IsValueType
            ? string.Join(", ", pair.TypeArguments.Select(type => shape.Text.Of(type, member.TypeSyntax)))
            : null;

    private TrackedKind? DeepKind(ITypeSymbol type)
    {
        if (!type.IsReferenceType || type.SpecialType != SpecialType.None)
        {
            return null;
        }

        // Such a collection is followed as a child too, so nothing is lost where it is a tracked class.
        if (shape.Context.IsTracked(type) && type.Implements("System.Collections.ObjectModel", "ObservableCollection`1"))
        {
            return TrackedKind.Collection;
        }

        if (shape.Context.IsTracked(type)
            || (type.Implements(SymbolFacts.ComponentModel, "IRevertibleChangeTracking")
                && (type.IsNotifying() || WillNotify(shape.Context, type))))
        {
            return TrackedKind.Child;
        }

        bool isWritable = type.Implements(SymbolFacts.Generic, "ICollection`1")
            && !type.Implements("System.Collections.ObjectModel", "ReadOnlyCollection`1")
            && !type.Implements("Observant", "LiveView`1");
        return isWritable && type.IsObservableCollection() ? TrackedKind.Collection : null;
    }

    private static bool WillNotify(ParseContext context, ITypeSymbol type) =>
        type.Supertypes().Select(context.MarksOf).Any(marks =>
        marks is not null
            && (marks.Has(Mark.Notify) || marks.AnyMemberHas(Mark.Notify)
                || ToolkitParser.WillDeclare(marks, "PropertyChanged")));

    private static string WhyNotDeep(ITypeSymbol type)
    {
        string name = type.ToDisplayString();
        return type switch
        {
            ITypeParameterSymbol { IsReferenceType: false, IsValueType: false } =>
                $"'{type.Name}' may be a struct; constrain it to 'class, IChangeTracked'",
            _ when type.IsObservableCollection() =>
                $"'{name}' cannot be written to, so a change could not be undone; track the collection behind it",
            _ when type.ItemType() is not null =>
                $"'{name}' does not say when it changes; use ObservableList<T> or ObservableCollection<T>",
            { IsValueType: true } or { SpecialType: SpecialType.System_String } =>
                "it is a plain value, which is tracked without the attribute",
            _ => $"'{name}' does not say when it changes; mark it [TrackChanges], "
                + "or implement IRevertibleChangeTracking and INotifyPropertyChanged",
        };
    }
}
