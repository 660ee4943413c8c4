using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>Finds out whether an attribute looks past its own value, which it can do only through its context.</summary>
internal static class CustomAttributes
{
    private const string CustomValidation = nameof(CustomValidation);

    private static readonly string[] HarmlessMembers = ["DisplayName", "MemberName", "Items", "GetService"];

    public static bool TakesContext(DeclaredClass shape, Annotation annotation) =>
        annotation.BuiltIn == CustomValidation || MethodsWithContext(shape, annotation).Count > 0;

    /// <summary>Code that cannot be seen may read anything. <c>[Compare]</c> says what it reads.</summary>
    public static bool ReadsObject(DeclaredClass shape, Annotation annotation) =>
        annotation.BuiltIn != "Compare"
        && MethodsWithContext(shape, annotation).Any(method => SourceOf(shape, method) is not { } source || UsesObject(source));

    private static List<IMethodSymbol> MethodsWithContext(DeclaredClass shape, Annotation annotation)
    {
        var (owner, name) = annotation is { BuiltIn: CustomValidation, Values: [INamedTypeSymbol type, string method] }
            ? (type, method)
            : (annotation.Type, "IsValid");
        var levels = owner.Bases().Prepend(owner)
            .Where(level => !level.Is(Annotations.Namespace, "ValidationAttribute")).ToList();
        foreach (var part in levels.SelectMany(level => level.DeclaringSyntaxReferences))
        {
            shape.NoteRead(part.SyntaxTree);
        }

        return [.. levels.SelectMany(level => level.GetMembers(name)).OfType<IMethodSymbol>()
            .Where(method => method.Parameters is [_, { Type.Name: "ValidationContext" }])];
    }

    // An editor also has the source of referenced projects, which a build does not.
    private static MethodDeclarationSyntax? SourceOf(DeclaredClass shape, IMethodSymbol method) =>
        method.ContainingAssembly.SameAs(shape.Symbol.ContainingAssembly)
            ? (method.PartialImplementationPart ?? method).DeclaringSyntaxReferences.Select(part => part.GetSyntax())
                .OfType<MethodDeclarationSyntax>().FirstOrDefault()
            : null;

    private static bool UsesObject(MethodDeclarationSyntax method)
    {
        string context = method.ParameterList.Parameters[1].Identifier.ValueText;
        return method.DescendantNodes().OfType<IdentifierNameSyntax>()
            .Any(use => use.Identifier.ValueText == context && !IsHarmless(use));
    }

    private static bool IsHarmless(IdentifierNameSyntax context) => context.Parent switch
    {
        MemberAccessExpressionSyntax access => HarmlessMembers.Contains(access.Name.Identifier.ValueText),
        ConditionalAccessExpressionSyntax access => HarmlessMembers.Contains(access.WhenNotNull.LastName()),

        // A base's method is judged by itself.
        ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } =>
            call.Expression is MemberAccessExpressionSyntax { Expression: BaseExpressionSyntax }
            || call.Expression.LastName() == "ThrowIfNull",
        _ => false,
    };
}
