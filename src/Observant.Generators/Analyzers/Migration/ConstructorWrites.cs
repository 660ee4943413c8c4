using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Analyzers.Migration.HandWritten;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>A write to a field can go through the setter only in a constructor, and only if nothing can tell.</summary>
internal static class ConstructorWrites
{
    /// <summary>What would differ if the write set the property. Null if nothing would.</summary>
    public static string? WhyHeard(MigrationScope scope, IFieldReferenceOperation write, Successor property)
    {
        var field = write.Field.OriginalDefinition;
        var type = field.ContainingType;
        var owner = write.Syntax.Ancestors().FirstOrDefault(node =>
            node is MemberDeclarationSyntax or AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax);
        if (owner is not ConstructorDeclarationSyntax constructor
            || write.Instance is not IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance })
        {
            return "setting the property would notify";
        }

        return scope.HooksOf(type, property.Name).FirstOrDefault() switch
        {
            { } hook => $"setting the property would run {hook.Name}",
            _ when property.SetsDoMore || MigrationScope.AddsToEverySetter(type) =>
                "setting the property would do more than store the value",
            _ when MayReachUserCode(scope, type, property.Name) =>
                "setting the property could run a watcher or refresh a command",
            _ when RaiseRunsUserCode(scope, type) => type.Implements("Observant", "IValidated")
                ? "setting the property could show a validation error"
                : "setting the property would run the class's own raise method",
            _ when CouldKeepAnEqualInitialValue(scope, field) => "the setter would keep an initial value that is equal",
            _ when CouldHaveSubscriber(scope, type, constructor, write.Syntax) => "the object could already have a subscriber",
            _ when Regex.IsMatch(HeadingOf(write.Syntax).ToString(), @"(?i)\b(field|setter|direct|bypass)") =>
                "a comment says that the field is meant",
            _ => null,
        };
    }

    /// <summary>The comment above the run of statements in which a write stands, if there is one.</summary>
    public static SyntaxTrivia HeadingOf(SyntaxNode write)
    {
        if (write.FirstAncestorOrSelf<StatementSyntax>() is not { Parent: BlockSyntax block } statement)
        {
            return default;
        }

        // Upwards, as far as a comment or a blank line.
        var above = block.Statements.Take(block.Statements.IndexOf(statement) + 1).Reverse()
            .Select(earlier => earlier.GetLeadingTrivia())
            .FirstOrDefault(trivia => !trivia.All(each => each.IsKind(SyntaxKind.WhitespaceTrivia)));
        return above.FirstOrDefault(
            each => each.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia);
    }

    // A computed property may read this one.
    private static bool MayReachUserCode(MigrationScope scope, INamedTypeSymbol type, string propertyName)
    {
        var code = new FamilyCode(scope, type);
        var watched = code.Uses("Watch").Select(use => use.Parent).OfType<AttributeSyntax>().SelectMany(ClassText.NamesIn);
        bool IsComputed(string name) => code.MembersNamed(name).Any(member => member.ReadingBody() is not null);
        return code.Uses("NotifyCanExecute").Any(use => use.FirstAncestorOrSelf<PropertyDeclarationSyntax>() is not null)
            || watched.Any(name => name == propertyName || IsComputed(name));
    }

    private static bool RaiseRunsUserCode(MigrationScope scope, INamedTypeSymbol type) =>
        scope.RaisingOf(type) is not { } raising
        || new SetterInterpreter(scope, type).Follow(raising.Changed, StepKind.Changed) is not { RunsUserCode: false }
        || new SetterInterpreter(scope, type).Follow(raising.Changing, StepKind.Changing) is { RunsUserCode: true };

    // A setter drops a new object that equals the one it holds.
    private static bool CouldKeepAnEqualInitialValue(MigrationScope scope, IFieldSymbol field)
    {
        var variable = (VariableDeclaratorSyntax)field.DeclaringSyntaxReferences[0].GetSyntax();
        if (field.Type is { IsValueType: true } or { SpecialType: SpecialType.System_String }
            || !FieldRemovals.HasInitialValue(variable))
        {
            return false;
        }

        var value = variable.Initializer!.Value;
        var info = scope.ModelOf(value).GetTypeInfo(value);
        return value is not (BaseObjectCreationExpressionSyntax or CollectionExpressionSyntax)
            || (info.Type ?? info.ConvertedType) is not { } made || !EqualityTests.IsByReference(made);
    }

    private static bool CouldHaveSubscriber(
        MigrationScope scope, INamedTypeSymbol type, ConstructorDeclarationSyntax constructor, SyntaxNode write)
    {
        bool chains = constructor.Initializer.IsKind(SyntaxKind.ThisConstructorInitializer);
        var earlier = Lineage.Of(type).Skip(chains ? 0 : 1).SelectMany(Lineage.WrittenParts)
            .SelectMany(part => part.Members.OfType<ConstructorDeclarationSyntax>()).Where(other => other != constructor);
        int end = (write.Ancestors().LastOrDefault(node => node.Parent == constructor.Body) ?? constructor).Span.End;
        return earlier.SelectMany(other => other.DescendantNodes())
            .Concat(constructor.DescendantNodes().Where(node => node.SpanStart < end))
            .Any(node => CouldSubscribe(scope, node));
    }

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
