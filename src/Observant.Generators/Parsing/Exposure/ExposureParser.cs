using Microsoft.CodeAnalysis;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>Reads <c>[ExposeReadOnly]</c>, and picks the wrapper for each kind of collection.</summary>
internal sealed class ExposureParser(DeclaredClass shape, FutureMembers taken)
{
    private readonly FindingsBuilder _found = new(shape, taken);

    public Found<List<ExposureModel>> Parse()
    {
        List<ExposureModel> exposures = [];
        foreach (var member in shape.Marks.Members.Where(member => member.Has(Mark.ExposeReadOnly)))
        {
            if (Parse(member) is not { } exposure)
            {
                continue;
            }

            exposures.Add(exposure);
            _found.Add(new FutureMember(exposure.Name, Origin.Exposure, member.Symbol, null, exposure.Type, member));
        }

        return _found.Return(exposures);
    }

    /// <summary>Where an exposed member is a notifying property too, setting it gives the wrapper another collection.</summary>
    public static PropertyModel RaisingItsWrappers(PropertyModel property, List<ExposureModel> exposures, FutureMembers members)
    {
        var source = members.Named(property.Name)!.Source;
        var wrapper = exposures.Find(exposure => members.Named(exposure.Name)!.Source.SameAs(source));
        return wrapper is null ? property : property with { AlsoNotify = [.. property.AlsoNotify, wrapper.Name] };
    }

    private ExposureModel? Parse(MarkedMember member)
    {
        var type = member.Type;
        var wrapper = WrapperFor(type);
        bool isReplaceable = member.Symbol is IFieldSymbol { IsReadOnly: false }
            or IPropertySymbol { SetMethod.IsInitOnly: false };
        if (WhyNot(member, wrapper?.Source, isReplaceable) is { } reason)
        {
            _found.Refuse(Rules.CannotExpose, member.Location, member.Name, reason);
            return null;
        }

        if (PropertyNames.Claim(_found, member, member[Mark.ExposeReadOnly]!) is not { } name)
        {
            return null;
        }

        bool isObservable = type.IsObservableCollection();
        if (isObservable && isReplaceable)
        {
            _found.Refuse(Rules.ExposedMustBeReadOnly, member.Location, member.Name, name);
        }

        var (kind, source, exposedAs) = wrapper!.Value;
        string arguments = string.Join(", ", source.TypeArguments.Select(argument => shape.Text.Of(argument, member.TypeSyntax)));
        return new ExposureModel(name, member.Name, kind, $"{exposedAs}<{arguments}>", arguments)
        {
            Preamble = [.. Documentation.Of(member), .. new ForwardedAttributes(shape, _found, member).For("property")],
            IsReplaceable = !type.IsValueType
                && ((isReplaceable && !isObservable)
                    || (member.Symbol is IPropertySymbol property && !property.IsAutoProperty()
                        && !property.IsPartialDefinition)),
            IsNullable = type.NullableAnnotation == NullableAnnotation.Annotated,
            IsOblivious = member.IsOblivious,
            IsObservable = isObservable,
        };
    }

    private string? WhyNot(MarkedMember member, INamedTypeSymbol? source, bool isReplaceable) => member.Symbol switch
    {
        { IsStatic: true } => "it is static",
        IMethodSymbol or IPropertySymbol { IsIndexer: true } or IPropertySymbol { GetMethod: null } =>
            "it is neither a field nor a readable property",
        IPropertySymbol { ExplicitInterfaceImplementations.IsEmpty: false } => "it implements an interface explicitly",
        IPropertySymbol { DeclaredAccessibility: Accessibility.Public } => "it is public, so the wrapper would hide nothing",
        _ when source is null =>
            $"'{member.Type.ToDisplayString()}' is not a list, an array, a dictionary, a set or another generic collection",
        _ when member.Type.IsValueType && isReplaceable =>
            "it is a struct that can be replaced, which a wrapper cannot follow; make it readonly",
        _ when !source.TypeArguments.All(argument => Visibility.Allows(argument, shape.Symbol)) =>
            "its items' type is less accessible than a public property would be",
        _ => null,
    };

    private (WrapperKind Kind, INamedTypeSymbol Source, string ExposedAs)? WrapperFor(ITypeSymbol type)
    {
        (WrapperKind, INamedTypeSymbol, string)? If(string space, string name, WrapperKind kind, string exposedAs) =>
            type.As(space, name) is { } source ? (kind, source, exposedAs) : null;

        const string Observable = Names.ObjectModel + "ReadOnlyObservableCollection";
        const string Counted = Names.Generic + "IReadOnlyCollection";
        var set = shape.Context.FindType("System.Collections.Generic.IReadOnlySet`1") is null
            ? WrapperKind.GeneratedCollection
            : WrapperKind.GeneratedSet;
        return If("System.Collections.ObjectModel", "ObservableCollection`1", WrapperKind.Observable, Observable)
            ?? If("Observant", "ConcurrentObservableList`1", WrapperKind.Concurrent, Observable)
            ?? If(SymbolFacts.Generic, "IDictionary`2", WrapperKind.Dictionary, Names.ObjectModel + "ReadOnlyDictionary")
            ?? If(SymbolFacts.Generic, "IList`1", WrapperKind.List, Names.ObjectModel + "ReadOnlyCollection")
            ?? If(SymbolFacts.Generic, "ISet`1", set, Counted)
            ?? If(SymbolFacts.Generic, "ICollection`1", WrapperKind.GeneratedCollection, Counted)
            ?? If(SymbolFacts.Generic, "IReadOnlyCollection`1", WrapperKind.GeneratedCollection, Counted);
    }
}
