using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>Finds the class behind an attribute, and tells whether it belongs to another generator.</summary>
internal static class AttributeTypes
{
    private static readonly string[] ClaimingNames =
    [
        "ObservableProperty", "ObservableAsProperty", "DependencyProperty", "BindableProperty", "AttachedProperty",
        "StyledProperty", "DirectProperty", "AutoBindable", "Reactive", "GeneratedRegex",
    ];

    // The compiler's own attributes, which a polyfill generator adds to older targets where no other generator sees them.
    private static readonly HashSet<string> PolyfilledNames =
    [
        "AllowNull", "DisallowNull", "MaybeNull", "NotNull", "NotNullIfNotNull", "MemberNotNull", "MemberNotNullWhen",
        "DoesNotReturn",
        "StringSyntax", "Experimental", "DynamicallyAccessedMembers", "DynamicDependency", "RequiresAssemblyFiles",
        "RequiresDynamicCode",
        "RequiresUnreferencedCode", "UnconditionalSuppressMessage", "StackTraceHidden", "SkipLocalsInit", "ObsoletedOSPlatform",
        "SupportedOSPlatform", "SupportedOSPlatformGuard", "UnsupportedOSPlatform", "UnsupportedOSPlatformGuard",
        "RequiresPreviewFeatures",
    ];

    public static bool MayBePolyfilled(AttributeSyntax attribute) =>
        PolyfilledNames.Contains(attribute.Name.LastName()?.Replace("Attribute", "") ?? "");

    /// <summary>Null where the name does not resolve.</summary>
    public static INamedTypeSymbol? Resolve(AttributeSyntax attribute, SemanticModel model)
    {
        // Looking up the name is enough in the usual case, and spares resolving the constructor.
        if (attribute.Name is IdentifierNameSyntax { Identifier.Text: [not '@', ..] name }
            && model.LookupNamespacesAndTypes(attribute.SpanStart, name: name + "Attribute")
                is [INamedTypeSymbol { Arity: 0 } only])
        {
            return only;
        }

        return model.GetTypeInfo(attribute).Type is INamedTypeSymbol { TypeKind: not TypeKind.Error } type ? type : null;
    }

    /// <summary>
    /// Generators do not announce their attributes. This knows the common ones by name, and the rest by their being
    /// generated themselves: from a generated file, or not there yet.
    /// </summary>
    public static bool BelongsToAnotherGenerator(AttributeSyntax attribute, SemanticModel model) =>
        !MayBePolyfilled(attribute)
        && (Resolve(attribute, model) is not { } type
            || ClaimingNames.Any(type.Name.Contains)
            || type.DeclaringSyntaxReferences.Any(part => IsGenerated(part.SyntaxTree, type)));

    private static bool IsGenerated(SyntaxTree tree, INamedTypeSymbol type) =>
        tree.IsGenerated() || type.GetAttributes().Any(data => data.AttributeClass?.Name == "GeneratedCodeAttribute");
}
