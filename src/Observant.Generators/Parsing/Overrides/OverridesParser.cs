using Microsoft.CodeAnalysis;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>
/// Reads <c>[NotifyOverrides]</c> and <c>[OverrideCollection]</c>, which make a bindable twin of a plain base class.
/// </summary>
internal sealed class OverridesParser(DeclaredClass shape, FutureMembers taken)
{
    private readonly FindingsBuilder _found = new(shape, taken);

    public Found<List<PropertyModel>> ParseProperties()
    {
        List<PropertyModel> properties = [];
        if (shape.Marks[Mark.NotifyOverrides] is not { } use)
        {
            return _found.Return(properties);
        }

        foreach (var property in InheritedProperties())
        {
            var (getter, setter) = (Accessor(property, part => part.GetMethod), Accessor(property, part => part.SetMethod));
            if (WhyNotOverridable(property) is null && getter is not null && shape.CanReach(getter)
                && setter is { IsInitOnly: false }
                && shape.CanReach(setter) && PropertyParser.CanHold(property.Type) && !IsGeneratedByBase(property))
            {
                string type = shape.Text.Of(property.Type, use.Syntax);
                _found.Add(new FutureMember(property.Name, Origin.Override, property, property.Type, type, null));
                string modifiers = $"{Visibility.Keywords(property, shape)} override{(property.IsRequired ? " required" : "")}";
                properties.Add(new PropertyModel(property.Name, type, modifiers, Storage.BaseProperty, null)
                {
                    Preamble = ["/// <inheritdoc/>", .. Nullability(property, getter, setter)],
                    Getter = Spell(property, getter, "get"),
                    Setter = Spell(property, setter, "set"),
                    Comparison = ComparisonParser.DefaultFor(property.Type),
                    IsDynamic = property.Type.TypeKind == TypeKind.Dynamic,
                    IsOblivious = property.Type is { IsValueType: false, NullableAnnotation: NullableAnnotation.None },
                    IsOverridable = !shape.Symbol.IsSealed,
                });
            }
        }

        if (properties.Count == 0 && !shape.Marks.Has(Mark.OverrideCollection))
        {
            _found.Refuse(Rules.NoEffect, use.Syntax.GetLocation(), "NotifyOverrides", shape.Symbol.Name,
                "no base class has a virtual property with a setter");
        }

        return _found.Return(properties);
    }

    public Found<List<CollectionOverrideModel>> ParseCollections()
    {
        List<CollectionOverrideModel> overrides = [];
        foreach (var use in shape.Marks.OnType.Where(use => use.Mark == Mark.OverrideCollection))
        {
            foreach (var (name, syntax) in use.Texts())
            {
                var property = InheritedProperties().FirstOrDefault(candidate => candidate.Name == name);
                var item = property?.Type.As(SymbolFacts.Generic, "ICollection`1")?.TypeArguments[0];
                string? nearest = property is null
                    ? Spelling.Nearest(name, InheritedProperties().Select(candidate => candidate.Name))
                    : null;
                string? reason = property is null ? $"no base class has such a property; {Spelling.Advice(nearest)}"
                    : WhyNotOverridable(property) ?? WhyNotObservable(property, item);
                if (reason is not null)
                {
                    var problem = Rules.InvalidOverride.At(syntax.GetLocation(), "OverrideCollection", $"'{name}'", reason);
                    _found.Report(problem with { Suggestion = nearest });
                    continue;
                }

                string type = shape.Text.Of(property!.Type, syntax), itemType = shape.Text.Of(item!, syntax);
                _found.Add(new FutureMember(name, Origin.CollectionOverride, property, null,
                    $"{Names.ObjectModel}ObservableCollection<{itemType}>", null));
                var setter = Accessor(property, part => part.SetMethod) is { IsInitOnly: false } found && shape.CanReach(found)
                    ? Spell(property, found, "set")
                    : null;
                overrides.Add(new(name, type, itemType, Visibility.Keywords(property, shape), setter,
                    ExposedName(use, property, item!, itemType))
                {
                    IsRequired = property.IsRequired,
                    IsNullable = property.NullableAnnotation == NullableAnnotation.Annotated,
                });
            }
        }

        return _found.Return(overrides);
    }

    private string? ExposedName(AttributeUse use, IPropertySymbol property, ITypeSymbol item, string itemType)
    {
        if (use.Text("ExposeAs") is not { } name)
        {
            return null;
        }

        var location = use.Option("ExposeAs")!.GetLocation();
        if (!CSharpText.IsIdentifier(name) || !Visibility.Allows(item, shape.Symbol))
        {
            _found.Refuse(Rules.InvalidOption, location, "ExposeAs", property.Name,
                "it must be an identifier, and the items' type must be public");
            return null;
        }

        if (!_found.Claim(name, location, mayHide: true))
        {
            return null;
        }

        _found.Add(new FutureMember(name, Origin.CollectionOverride, property, null,
            $"{Names.ObjectModel}ReadOnlyObservableCollection<{itemType}>", null));
        return name;
    }

    public static bool IsObsoleteAsError(IPropertySymbol property) =>
        new ISymbol?[] { property, property.GetMethod, property.SetMethod }.SelectMany(part => part?.GetAttributes() ?? [])
            .Any(data => data.AttributeClass?.Name == "ObsoleteAttribute" && data.ConstructorArguments is [_, { Value: true }]);

    // In metadata these sit on the accessors. Without them, the twin would take or give null where its base does not.
    private static IEnumerable<string> Nullability(IPropertySymbol property, IMethodSymbol getter, IMethodSymbol setter) =>
        property.GetAttributes().Concat(getter.GetReturnTypeAttributes()).Concat(setter.Parameters[0].GetAttributes())
            .Select(data => data.AttributeClass)
            .Where(type => type is { DeclaredAccessibility: Accessibility.Public }
                && type.Name is "AllowNullAttribute" or "DisallowNullAttribute" or "MaybeNullAttribute" or "NotNullAttribute"
                && type.ContainingNamespace.ToDisplayString() == "System.Diagnostics.CodeAnalysis")
            .Select(type => $"[global::{type!.ToDisplayString()}]").Distinct();

    // Base class first. Of each name, only the nearest declaration can be overridden.
    private IEnumerable<IPropertySymbol> InheritedProperties()
    {
        HashSet<string> seen = [];
        return shape.Bases
            .Select(level => level.Type.GetMembers().OfType<IPropertySymbol>()
                .Where(property => property is { IsStatic: false, IsIndexer: false } && shape.CanReach(property)
                    && seen.Add(property.Name)).ToList())
            .Reverse().SelectMany(level => level);
    }

    private string? WhyNotOverridable(IPropertySymbol property) =>
        property.IsAbstract ? "it is abstract, so there is nothing to write through to"
        : !(property.IsVirtual || property.IsOverride) || property.IsSealed
            || property.RefKind != RefKind.None ? "it is not virtual"
        : IsObsoleteAsError(property) ? "it is obsolete, and using it is an error"
        : !shape.Symbol.GetMembers(property.Name).IsEmpty
            || _found.FutureNamed(property.Name) is not null ? "this class already overrides it"
        : null;

    private string? WhyNotObservable(IPropertySymbol property, ITypeSymbol? item) =>
        item is not null && Accessor(property, part => part.GetMethod) is { } getter
            && getter.DeclaredAccessibility == property.DeclaredAccessibility
        && shape.Context.FindType("System.Collections.ObjectModel.ObservableCollection`1") is { } observable
        && shape.Context.Compilation.HasImplicitConversion(observable.Construct(item), property.Type)
            ? null
            : "it must be readable, and of type ICollection<T>, IList<T> or Collection<T>, so that an observable collection can "
                + "stand in for it";

    // Such a property notifies already, and would be raised twice.
    private bool IsGeneratedByBase(IPropertySymbol property) => shape.InheritedFutureNamed(property.Name) is not null;

    // An override may declare one accessor and inherit the other.
    private static IMethodSymbol? Accessor(IPropertySymbol? property, Func<IPropertySymbol, IMethodSymbol?> pick) =>
        property is null ? null : pick(property) ?? Accessor(property.OverriddenProperty, pick);

    private string Spell(IPropertySymbol property, IMethodSymbol accessor, string keyword) =>
        Visibility.Keywords(accessor, shape) is var access && access == Visibility.Keywords(property, shape)
            ? keyword
            : $"{access} {keyword}";
}
