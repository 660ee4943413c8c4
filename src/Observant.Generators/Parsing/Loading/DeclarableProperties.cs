using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>The generated properties that a user may declare as <c>partial</c>, to give them attributes.</summary>
internal static class DeclarableProperties
{
    /// <summary>Whether a member is such a declaration, which a feature's parser will deal with.</summary>
    public static bool Includes(DeclaredClass shape, MarkedMember member) =>
        member.Symbol is IPropertySymbol { IsPartialDefinition: true, PartialImplementationPart: null, SetMethod: null }
        && member.Name switch
        {
            "IsChanged" => shape.IsTracked && !shape.InheritsTracking,
            ValidationModel.IsValidName or ValidationModel.ErrorsName => shape.IsValidated && !shape.InheritsValidation,
            _ => false,
        };

    /// <summary>Claims the name, unless the user has declared the property. Null if it cannot be generated.</summary>
    /// <param name="type">The property's type, as the user would write it.</param>
    public static DeclarableProperty? Claim(
        DeclaredClass shape, FindingsBuilder found, string name, string type, Location fallback)
    {
        if (shape.Marks.Members.Find(member => member.Name == name && Includes(shape, member)) is not { } declared)
        {
            return found.Claim(name, shape.Symbol.GetMembers(name).FirstOrDefault()?.Locations[0] ?? fallback)
                ? new DeclarableProperty("public", [.. IgnoreAttributes.All(shape.Context, written: [])])
                : null;
        }

        if (declared.Symbol is not { IsStatic: false, DeclaredAccessibility: Accessibility.Public }
            || declared.Type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat) != type)
        {
            found.Refuse(
                Rules.UnsupportedMember, declared.Location, name, $"declare it as 'public partial {type} {name} {{ get; }}'");
            return null;
        }

        string modifiers = string.Join(" ", declared.Syntax.Modifiers.Select(modifier => modifier.Text));
        return new DeclarableProperty(modifiers, [.. IgnoreAttributes.All(shape.Context, declared.WrittenAttributes)])
        {
            IsDeclared = true,
        };
    }
}
