using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>A property of a validated class, which exists or will, or a field that has validation attributes.</summary>
/// <param name="Member">The field or property to read.</param>
/// <param name="Change">How its setter is noticed. Null if it has none that notifies.</param>
internal sealed record CheckedProperty(
    string Name, string Member, ITypeSymbol Type, ISymbol Symbol, IReadOnlyList<Annotation> Annotations, CheckUse? Change)
{
    public IEnumerable<Annotation> Checks => Annotations.Where(annotation => !annotation.IsDisplay);

    public Annotation? Display => Annotations.FirstOrDefault(annotation => annotation.IsDisplay);

    /// <summary>It belongs to a base that checks it.</summary>
    public bool IsCheckedByBase { get; init; }

    /// <summary>A field from which no property is generated.</summary>
    public bool IsPlainField { get; init; }
}

/// <summary>Lists the properties of a class and its bases, with their attributes.</summary>
internal static class CheckedProperties
{
    /// <summary>A base's come first. An override takes the place, and the other attributes, of what it overrides.</summary>
    public static List<CheckedProperty> Of(DeclaredClass shape, FutureMembers members)
    {
        List<CheckedProperty> all = [];
        foreach (var (type, level) in shape.Bases.Reverse())
        {
            // The first validated class of a hierarchy has seen to everything above it.
            bool isChecked = shape.InheritsValidation && (level is null || level.Model is not null || !level.IsValidated);
            var inherited = level is null ? Compiled(shape, type) : DeclaredIn(shape, level, level.Future);
            foreach (var property in inherited.Where(property => IsInheritable(shape, property)))
            {
                var change = property.Change is null ? null : (CheckUse?)CheckUse.Raise;
                var seen = Constructed(property, type);
                Add(all, seen with { Member = property.Name, Change = change, IsCheckedByBase = isChecked });
            }
        }

        foreach (var property in DeclaredIn(shape, shape, members))
        {
            Add(all, property);
        }

        return all;
    }

    /// <param name="level">The class that declares them: the one that checks, or a base.</param>
    public static IEnumerable<CheckedProperty> DeclaredIn(DeclaredClass shape, DeclaredClass level, FutureMembers members)
    {
        var futures = members.Where(future => future.Origin is not Origin.Validation).ToLookup(future => future.Source.Name);
        foreach (var declaration in level.Marks.Parts.SelectMany(part => part.Members))
        {
            IEnumerable<SyntaxToken> names = declaration switch
            {
                PropertyDeclarationSyntax { ExplicitInterfaceSpecifier: null } property => [property.Identifier],
                FieldDeclarationSyntax { AttributeLists.Count: > 0 } field =>
                    field.Declaration.Variables.Select(each => each.Identifier),
                _ => [],
            };
            foreach (var symbol in names.SelectMany(name => level.Symbol.GetMembers(name.ValueText).Take(1)))
            {
                if (symbol is IPropertySymbol or IFieldSymbol)
                {
                    yield return Describe(symbol, futures[symbol.Name].FirstOrDefault(), [.. Annotations.On(shape, declaration)]);
                }
            }
        }

        foreach (var future in members.Where(future => future.Origin == Origin.Override))
        {
            yield return Describe(future.Source, future, []);
        }
    }

    private static CheckedProperty Describe(ISymbol symbol, FutureMember? future, IReadOnlyList<Annotation> annotations)
    {
        CheckUse? change = future?.Origin switch
        {
            Origin.Field or Origin.PartialProperty or Origin.Override => CheckUse.Set,
            Origin.ToolkitProperty => CheckUse.Raise,
            _ => symbol is IPropertySymbol { SetMethod.IsInitOnly: false, IsStatic: false } property && !property.IsAutoProperty()
                ? CheckUse.Raise
                : null,
        };

        // A wrapper may be the UI thread's copy, so an exposed collection is read from its field.
        string name = symbol is IFieldSymbol ? future?.Name ?? symbol.Name : symbol.Name;
        string member = future?.Origin == Origin.Exposure ? symbol.Name : name;
        return new CheckedProperty(name, member, symbol.ValueType()!, symbol, annotations, change)
        {
            IsPlainField = symbol is IFieldSymbol && future is null,
        };
    }

    private static IEnumerable<CheckedProperty> Compiled(DeclaredClass shape, INamedTypeSymbol type) =>
        from property in type.GetMembers().OfType<IPropertySymbol>()
        where !property.IsIndexer
        let isRaised = property.SetMethod is { IsInitOnly: false } && type.IsNotifying() && !Platform.Owns(type)
        select new CheckedProperty(
            property.Name, property.Name, property.Type, property, [.. Annotations.OnCompiled(shape, property)],
            isRaised ? CheckUse.Raise : null);

    private static bool IsInheritable(DeclaredClass shape, CheckedProperty property) => property.Symbol switch
    {
        { IsStatic: true } => false,
        IPropertySymbol symbol => symbol.GetMethod is { } getter && shape.CanReach(getter),
        _ => !property.IsPlainField,
    };

    // In a generic base, a member has the derived class's type arguments.
    private static CheckedProperty Constructed(CheckedProperty property, INamedTypeSymbol type) =>
        property with { Type = type.GetMembers(property.Symbol.Name).FirstOrDefault()?.ValueType() ?? property.Type };

    private static void Add(List<CheckedProperty> all, CheckedProperty property)
    {
        int index = all.FindIndex(earlier => earlier.Name == property.Name);
        if (index < 0)
        {
            all.Add(property);
            return;
        }

        // A base that checks goes on checking, so it passes on only its display name.
        var hidden = all[index];
        bool isSame = property.Symbol.IsOverride || property.Symbol.SameAs(hidden.Symbol) || property.Symbol.IsVirtual
            || property.Symbol is IPropertySymbol { PartialImplementationPart: not null };
        var kept = hidden.Annotations.Where(annotation => isSame && (annotation.IsDisplay || !hidden.IsCheckedByBase))
            .Where(annotation => !property.Annotations.Any(own => own.Type.SameAs(annotation.Type)));
        all[index] = property with { Annotations = [.. property.Annotations, .. kept] };
    }
}
