using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Analyzers.Migration.HandWritten;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>A constructor's write to a field can go through the setter only if nothing can tell.</summary>
internal static class ConstructorWrites
{
    public static bool GoesUnheard(MigrationScope scope, IFieldReferenceOperation write, string propertyName)
    {
        var field = write.Field.OriginalDefinition;
        var type = field.ContainingType;
        var owner = write.Syntax.Ancestors().FirstOrDefault(node =>
            node is MemberDeclarationSyntax or AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax);
        if (owner is not ConstructorDeclarationSyntax constructor
            || write.Instance is not IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }
            || scope.HooksOf(type, propertyName).Any()
            || MigrationScope.AddsToEverySetter(type)
            || scope.TextOf(type).Uses["NotifyCanExecute"]
                .Any(use => use.FirstAncestorOrSelf<PropertyDeclarationSyntax>() is not null)
            || RaiseRunsUserCode(scope, type)
            || CouldKeepAnEqualInitialValue(field))
        {
            return false;
        }

        bool chains = constructor.Initializer.IsKind(SyntaxKind.ThisConstructorInitializer);
        var earlier = Lineage.Of(type).Skip(chains ? 0 : 1).SelectMany(Lineage.WrittenParts)
            .SelectMany(part => part.Members.OfType<ConstructorDeclarationSyntax>()).Where(other => other != constructor);
        int end = (write.Syntax.Ancestors().LastOrDefault(node => node.Parent == constructor.Body) ?? constructor).Span.End;
        return !earlier.SelectMany(other => other.DescendantNodes())
            .Concat(constructor.DescendantNodes().Where(node => node.SpanStart < end))
            .Any(node => CouldSubscribe(scope, node));
    }

    private static bool RaiseRunsUserCode(MigrationScope scope, INamedTypeSymbol type) =>
        scope.RaisingOf(type) is not { } raising
        || new SetterInterpreter(scope, type).Follow(raising.Changed, StepKind.Changed) is not { RunsUserCode: false }
        || new SetterInterpreter(scope, type).Follow(raising.Changing, StepKind.Changing) is { RunsUserCode: true };

    // A setter drops a new object that equals the one it holds.
    private static bool CouldKeepAnEqualInitialValue(IFieldSymbol field) =>
        field.Type is { IsValueType: false, SpecialType: not SpecialType.System_String }
        && field.DeclaringSyntaxReferences[0].GetSyntax() is VariableDeclaratorSyntax { Initializer: not null };

    private static bool CouldSubscribe(MigrationScope scope, SyntaxNode node) => node switch
    {
        ThisExpressionSyntax or BaseExpressionSyntax =>
            node.Parent is not MemberAccessExpressionSyntax { Parent: not InvocationExpressionSyntax },
        InvocationExpressionSyntax { Expression: SimpleNameSyntax method } => method.Identifier.ValueText != "nameof"
            && !(scope.Compilation.ContainsSyntaxTree(node.SyntaxTree)
                && scope.ModelOf(node).GetSymbolInfo(node).Symbol is { IsStatic: true }),
        IdentifierNameSyntax name =>
            name.Identifier.ValueText is "PropertyChanged" or "PropertyChanging" or "Changed" or "Changing",
        _ => false,
    };
}
