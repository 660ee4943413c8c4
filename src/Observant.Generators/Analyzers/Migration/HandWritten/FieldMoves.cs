using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Migration.HandWritten;

/// <summary>Decides whether a field can be declared where its property is: initializers run in the order of the text.</summary>
internal static class FieldMoves
{
    public static bool CanMove(MigrationScope scope, VariableDeclaratorSyntax variable, PropertyDeclarationSyntax property) =>
        ConditionAround(variable) == ConditionAround(property)
        && (variable.Initializer is null
            || (variable.SyntaxTree == property.SyntaxTree
                && (AreNeighbours(variable.Parent!.Parent!, property) || !HasSideEffect(scope, variable.Initializer))));

    private static bool AreNeighbours(SyntaxNode field, SyntaxNode property) =>
        field is FieldDeclarationSyntax { Declaration.Variables.Count: 1 }
        && (field.FullSpan.End == property.FullSpan.Start || property.FullSpan.End == field.FullSpan.Start);

    private static bool HasSideEffect(MigrationScope scope, SyntaxNode initializer) => initializer.DescendantNodes().Any(node =>
        (node is InvocationExpressionSyntax call && !OnlyMakesValue(scope.ModelOf(call).GetOperation(call)))
        || node is AssignmentExpressionSyntax { Parent: not InitializerExpressionSyntax }
        || node.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PostIncrementExpression
            or SyntaxKind.PreDecrementExpression or SyntaxKind.PostDecrementExpression);

    // Such as TimeSpan.FromSeconds(1) or Color.Parse("red"): a platform's method that is given nothing that it could change.
    private static bool OnlyMakesValue(IOperation? operation) => operation switch
    {
        INameOfOperation => true,
        IInvocationOperation { TargetMethod: { DeclaringSyntaxReferences.IsEmpty: true, ContainingType: var owner } } call =>
            (owner.IsUnder("System") || owner.IsUnder("Avalonia"))
            && (owner.IsValueType
                || owner.Name is "String" or "Path" or "Array" or "Enumerable" or "Math" or "Brush" or "Geometry")
            && (call.Instance is null || owner.IsReadOnly || owner.SpecialType == SpecialType.System_String)
            && call.Arguments.All(argument => argument.ArgumentKind != ArgumentKind.Explicit
                || (argument.Parameter?.RefKind == RefKind.None
                    && argument.Value.Type is { IsValueType: true } or { SpecialType: SpecialType.System_String })),
        _ => false,
    };

    private static string ConditionAround(SyntaxNode node)
    {
        var open = new Stack<string>();
        foreach (var directive in node.SyntaxTree.Directives().TakeWhile(directive => directive.SpanStart < node.SpanStart))
        {
            if (directive is IfDirectiveTriviaSyntax)
            {
                open.Push(directive.ToString());
            }
            else if (directive is EndIfDirectiveTriviaSyntax && open.Count > 0)
            {
                open.Pop();
            }
        }

        return string.Concat(open);
    }
}
