using Microsoft.CodeAnalysis;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>The kinds of attribute that decide how a member can be converted.</summary>
internal static class KnownAttributes
{
    public static bool IsObservant(AttributeData attribute) => attribute.AttributeClass?.IsIn("Observant") == true;

    public static bool GeneratesProperty(AttributeData attribute) =>
        attribute.AttributeClass?.Name is "NotifyAttribute" or "ObservablePropertyAttribute" or "ReactiveAttribute";

    public static string Display(AttributeData attribute) => $"[{attribute.AttributeClass?.Name.Replace("Attribute", "")}]";

    /// <summary>Whether Observant copies it from a field to the field's property.</summary>
    public static bool IsForwarded(AttributeData attribute) => ForwardedAttributes.GoesByItself(attribute.AttributeClass);

    public static bool IsValidation(AttributeData attribute) => IsValidation(attribute.AttributeClass);

    public static bool IsValidation(ITypeSymbol? attribute) =>
        attribute?.Implements("System.ComponentModel.DataAnnotations", "ValidationAttribute") == true;
}
