using Microsoft.CodeAnalysis;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>Finds the comparable public properties of a <c>[Sortable]</c> class, inherited and generated ones included.</summary>
internal sealed class SortableParser(DeclaredClass shape, FutureMembers taken)
{
    private readonly FindingsBuilder _found = new(shape, taken);

    public Found<EquatableArray<SortKey>?> Parse() => _found.Return(Keys());

    private EquatableArray<SortKey>? Keys()
    {
        if (shape.Marks[Mark.Sortable] is not { } use
            || !_found.Claim(Names.ComparerFor, use.Syntax.GetLocation(), mayHide: true))
        {
            return null;
        }

        HashSet<string> seen = [];
        List<SortKey> keys = [];
        var inherited = shape.Bases.SelectMany(level => PropertiesOf(level.Type, level.Shape?.Future ?? FutureMembers.None));
        foreach (var (name, type) in PropertiesOf(shape.Symbol, taken).Concat(inherited))
        {
            if (seen.Add(name) && type is not null && IsComparable(type))
            {
                keys.Add(new SortKey(name, TypeText.Bare(type)));
            }
        }

        if (shape.IsTracked && seen.Add("IsChanged"))
        {
            keys.Add(new SortKey("IsChanged", "bool"));
        }

        return new([.. keys]);
    }

    private static IEnumerable<(string Name, ITypeSymbol? Type)> PropertiesOf(INamedTypeSymbol type, FutureMembers future)
    {
        var declared = type.GetMembers().OfType<IPropertySymbol>()
            .Where(property =>
                property is { IsStatic: false, IsIndexer: false, GetMethod.DeclaredAccessibility: Accessibility.Public })
            .Where(property => !OverridesParser.IsObsoleteAsError(property))
            .Select(property => (property.Name, (ITypeSymbol?)property.Type));

        // The field is looked up on the constructed base, where its type has the derived class's type arguments.
        var generated = future
            .Where(member => member.Source is IFieldSymbol && member.Type is not null && !member.Marked!.IsObsoleteAsError)
            .Select(member => (member.Name, type.GetMembers(member.Source.Name).FirstOrDefault()?.ValueType()));
        return declared.Concat(generated);
    }

    public static bool IsComparable(ITypeSymbol declared)
    {
        var type = declared.WithoutNullable();
        return PropertyParser.CanHold(type) && type.Supertypes().Any(part => part.Is("System", "IComparable")
            || (part.Is("System", "IComparable`1") && type.Supertypes().Append(type).Any(part.TypeArguments[0].SameAs)));
    }
}
