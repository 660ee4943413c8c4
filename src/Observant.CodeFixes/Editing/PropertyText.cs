using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.CodeFixes.Editing;

/// <summary>Says what a property's declaration says, as a partial property or as attributes on a field.</summary>
internal static class PropertyText
{
    public static string Partial(PropertyDeclarationSyntax property, string? initializer)
    {
        var accessors = property.AccessorList!.Accessors.Select(accessor =>
            Words([.. accessor.AttributeLists.Select(list => list.ToString()),
                .. accessor.Modifiers.Select(m => m.Text), accessor.Keyword + ";"]));
        return Words(
            [.. property.Modifiers.Select(m => m.Text), "partial", property.Type.ToString(),
                property.Identifier.Text, "{", .. accessors, "}"])
            + (initializer is null ? "" : $" {initializer};");
    }

    /// <summary>The parts whose text, with any comment in it, is carried over as it is.</summary>
    public static IEnumerable<SyntaxNode?> CopiedParts(PropertyDeclarationSyntax property) =>
        [property.Type, property.Initializer, .. property.DescendantNodes().OfType<AttributeListSyntax>()];

    public static IEnumerable<string> ForwardedAttributes(PropertyDeclarationSyntax property) =>
        property.AttributeLists.Select(list => list.Target is null ? $"[property: {list.Attributes}]" : list.ToString()).Concat(
            from accessor in property.AccessorList!.Accessors
            from list in accessor.AttributeLists
            select $"[{accessor.Keyword}: {list.Attributes}]");

    public static IEnumerable<string> FieldOptions(IPropertySymbol property, bool needsName, Func<string, string> nameOf)
    {
        if (needsName)
        {
            yield return $"Name = {SymbolDisplay.FormatLiteral(property.Name, quote: true)}";
        }

        if (property.SetMethod!.DeclaredAccessibility is not Accessibility.Public and var access)
        {
            yield return $"Setter = {nameOf("Access")}.{AccessLevels.NameOf(access)}";
        }

        if (property.IsVirtual)
        {
            yield return "Virtual = true";
        }
    }

    private static string Words(string[] words) => string.Join(" ", words);
}
