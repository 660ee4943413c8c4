using Microsoft.CodeAnalysis;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>Reads <c>[ExposeReadOnly]</c>, and picks the wrapper for each kind of collection.</summary>
internal static class ExposureParser
{
    public static List<ExposureModel> Parse(ClassShape shape, List<PropertyModel> properties)
    {
        List<ExposureModel> exposures = [];
        foreach (var member in shape.Marks.Members.Where(member => member.Has(Mark.ExposeReadOnly)))
        {
            if (Parse(shape, member) is not { } exposure)
            {
                continue;
            }

            exposures.Add(exposure);
            shape.Add(new FutureMember(exposure.Name, Origin.Exposure, member.Symbol, null, exposure.Type, member));

            // Where the same member is a notifying property, setting it gives the wrapper another collection.
            int index = properties.FindIndex(property => shape.FutureNamed(property.Name)!.Source.SameAs(member.Symbol));
            if (index >= 0)
            {
                properties[index] = properties[index] with { AlsoNotify = [.. properties[index].AlsoNotify, exposure.Name] };
            }
        }

        return exposures;
    }

    private static ExposureModel? Parse(ClassShape shape, MarkedMember member)
    {
        var type = member.Type;
        var wrapper = WrapperFor(shape, type);
        bool isReplaceable = member.Symbol is IFieldSymbol { IsReadOnly: false } or IPropertySymbol { SetMethod.IsInitOnly: false };
        if (WhyNot(shape, member, wrapper?.Source, isReplaceable) is { } reason)
        {
            shape.Refuse(Rules.CannotExpose, member.Location, member.Name, reason);
            return null;
        }

        if (PropertyNames.Claim(shape, member, member[Mark.ExposeReadOnly]!) is not { } name)
        {
            return null;
        }

        bool isObservable = type.IsObservableCollection();
        if (isObservable && isReplaceable)
        {
            shape.Refuse(Rules.ExposedMustBeReadOnly, member.Location, member.Name, name);
        }

        var (kind, source, exposedAs) = wrapper!.Value;
        string arguments = string.Join(", ", source.TypeArguments.Select(argument => shape.Text.Of(argument, member.TypeSyntax)));
        return new ExposureModel(name, member.Name, kind, $"{exposedAs}<{arguments}>", arguments)
        {
            Preamble = [.. Documentation.Of(member), .. new ForwardedAttributes(shape, member).For("property")],
            IsReplaceable = !type.IsValueType
                && ((isReplaceable && !isObservable) || (member.Symbol is IPropertySymbol property && !property.IsAutoProperty() && !property.IsPartialDefinition)),
            IsNullable = type.NullableAnnotation == NullableAnnotation.Annotated,
            IsOblivious = member.IsOblivious,
            IsObservable = isObservable,
        };
    }

    private static string? WhyNot(ClassShape shape, MarkedMember member, INamedTypeSymbol? source, bool isReplaceable) => member.Symbol switch
    {
        { IsStatic: true } => "it is static",
        IMethodSymbol or IPropertySymbol { IsIndexer: true } or IPropertySymbol { GetMethod: null } => "it is neither a field nor a readable property",
        IPropertySymbol { ExplicitInterfaceImplementations.IsEmpty: false } => "it implements an interface explicitly",
        IPropertySymbol { DeclaredAccessibility: Accessibility.Public } => "it is public, so the wrapper would hide nothing",
        _ when source is null => $"'{member.Type.ToDisplayString()}' is not a list, an array, a dictionary, a set or another generic collection",
        _ when member.Type.IsValueType && isReplaceable => "it is a struct that can be replaced, which a wrapper cannot follow; make it readonly",
        _ when !source.TypeArguments.All(argument => Visibility.Allows(argument, shape.Symbol)) => "its items' type is less accessible than a public property would be",
        _ => null,
    };

    private static (WrapperKind Kind, INamedTypeSymbol Source, string ExposedAs)? WrapperFor(ClassShape shape, ITypeSymbol type)
    {
        (WrapperKind, INamedTypeSymbol, string)? If(string space, string name, WrapperKind kind, string exposedAs) =>
            type.As(space, name) is { } source ? (kind, source, exposedAs) : null;

        const string Observable = Names.ObjectModel + "ReadOnlyObservableCollection";
        const string Counted = Names.Generic + "IReadOnlyCollection";
        var set = shape.Context.FindType("System.Collections.Generic.IReadOnlySet`1") is null ? WrapperKind.GeneratedCollection : WrapperKind.GeneratedSet;
        return If("System.Collections.ObjectModel", "ObservableCollection`1", WrapperKind.Observable, Observable)
            ?? If("Observant", "ConcurrentObservableList`1", WrapperKind.Concurrent, Observable)
            ?? If(SymbolFacts.Generic, "IDictionary`2", WrapperKind.Dictionary, Names.ObjectModel + "ReadOnlyDictionary")
            ?? If(SymbolFacts.Generic, "IList`1", WrapperKind.List, Names.ObjectModel + "ReadOnlyCollection")
            ?? If(SymbolFacts.Generic, "ISet`1", set, Counted)
            ?? If(SymbolFacts.Generic, "ICollection`1", WrapperKind.GeneratedCollection, Counted)
            ?? If(SymbolFacts.Generic, "IReadOnlyCollection`1", WrapperKind.GeneratedCollection, Counted);
    }
}
