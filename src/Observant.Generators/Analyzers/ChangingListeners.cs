using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Observant.Generators.Analyzers;

/// <summary>Finds the code that listens to <c>PropertyChanging</c>, and says on which class.</summary>
internal static class ChangingListeners
{
    public static bool IsAt(SyntaxToken token) => token.ValueText switch
    {
        "PropertyChanging" => token.IsKind(SyntaxKind.StringLiteralToken)
            || token.GetNextToken().IsKind(SyntaxKind.PlusEqualsToken)
            || token.Parent?.FirstAncestorOrSelf<ArgumentSyntax>()?.Parent?.Parent
                is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.ValueText: "nameof" } },
        "OnPropertyChanging" =>
            token.Parent is MethodDeclarationSyntax method && method.Modifiers.Any(SyntaxKind.OverrideKeyword),
        "Changing" or "beforeChange" or "NotificationRecorder"
            or "ChangingAndChangedNotifications" or "ChangingAndChangedNotificationsWithOriginalValues" => true,
        _ => false,
    };

    /// <summary>The class's documentation id, or null if the listener may be given any object.</summary>
    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1030", Justification = "A listener is in any file.")]
    public static string? ClassHeardAt(SyntaxToken token, Compilation compilation)
    {
        var model = compilation.GetSemanticModel(token.SyntaxTree!);
        var heard = token.Parent switch
        {
            MethodDeclarationSyntax method => model.GetDeclaredSymbol(method)?.ContainingType,
            { } name when name.FirstAncestorOrSelf<AssignmentExpressionSyntax>() is { } subscription
                && subscription.Left.GetLastToken() == token =>
                ((model.GetOperation(subscription) as IEventAssignmentOperation)?.EventReference as IEventReferenceOperation)
                    ?.Instance?.Type,
            _ => null,
        };
        return heard is { TypeKind: TypeKind.Class } ? heard.OriginalDefinition.GetDocumentationCommentId() : null;
    }
}
