using Microsoft.CodeAnalysis;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Migration;

/// <summary>
/// A control that is given another list drops its selection, and one that is given another object rebuilds what it shows. For
/// a number, a text or a brush it only paints again.
/// </summary>
internal static class HeldValues
{
    private static readonly HashSet<string> OnlyShown =
    [
        "Uri", "Version", "IBrush", "Brush", "IPen", "Pen", "Color", "FontFamily", "Font", "Geometry", "ITransform", "Transform",
        "Cursor", "TextDecorationCollection",
    ];

    public static bool MayBeHeld(ITypeSymbol declared)
    {
        var type = declared.WithoutNullable();
        return !type.Supertypes().Any(level => OnlyShown.Contains(level.Name) && Generators.Parsing.Platform.Owns(level))
            && type.SpecialType != SpecialType.System_String
            && (!type.IsValueType || CollectionItems.IsCollection(type));
    }
}
