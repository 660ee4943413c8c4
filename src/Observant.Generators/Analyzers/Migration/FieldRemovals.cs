using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Analyzers.Usage;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>The partial property that is to take a field's place.</summary>
/// <param name="IsOverridable">It may come to give something other than the field.</param>
/// <param name="SetsDoMore">Its setter does more than store and raise.</param>
internal sealed record Successor(string Name, bool IsOverridable, bool SetsDoMore)
{
    /// <summary>Whether a use of the field goes away with it.</summary>
    public Func<SyntaxNode, bool> Replaces { get; init; } = _ => false;
}

/// <summary>Decides whether a partial property can take a field's place in every use.</summary>
internal static class FieldRemovals
{
    /// <summary>Null, with the obstacle, if it cannot.</summary>
    public static FieldRemoval? Plan(MigrationScope scope, IFieldSymbol field, Successor property, out string? obstacle)
    {
        var variable = (VariableDeclaratorSyntax)field.DeclaringSyntaxReferences[0].GetSyntax();
        obstacle = WhyNot(scope, field, variable);
        if (obstacle is not null)
        {
            return null;
        }

        var uses = UsesOf(scope, field).Where(use => !property.Replaces(use)).ToImmutableArray();
        obstacle = uses.Where(use => !use.IsPartOfStructuredTrivia()).Select(use => WhyNot(scope, use, property))
            .FirstOrDefault(reason => reason is not null);
        return obstacle is not null ? null : new FieldRemoval(variable, uses)
        {
            Initializer = scope.AllowsPartialProperty(hasInitializer: true) ? variable.Initializer : null,
        };
    }

    public static bool HasDirectiveInside(SyntaxNode member) =>
        member.ContainsDirectives
            && member.DescendantTrivia().Any(trivia => trivia.IsDirective && member.Span.Contains(trivia.Span));

    /// <summary>Whether a field starts with anything but its type's default, which <c>= null!</c> only spells out.</summary>
    public static bool HasInitialValue(VariableDeclaratorSyntax variable)
    {
        var value = variable.Initializer?.Value;
        var plain = (value as PostfixUnaryExpressionSyntax)?.Operand ?? value;
        return plain?.Kind() is not (null or SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression);
    }

    private static IEnumerable<IdentifierNameSyntax> UsesOf(MigrationScope scope, IFieldSymbol field) =>
        scope.TextOf(field.ContainingType).Uses[field.Name].Where(use =>
            SymbolEqualityComparer.Default.Equals(scope.ModelOf(use).GetSymbolInfo(use).Symbol?.OriginalDefinition, field));

    private static string? WhyNot(MigrationScope scope, IFieldSymbol field, VariableDeclaratorSyntax variable) => field switch
    {
        _ when !scope.AllowsPartialProperty(hasInitializer: false) => "a partial property needs C# 13",
        _ when !scope.AllowsPartialProperty(HasInitialValue(variable)) => "a partial property with an initializer needs C# 14",
        { DeclaredAccessibility: not Accessibility.Private } => $"'{field.Name}' is not private",
        { IsVolatile: true } => $"'{field.Name}' is volatile",
        { ContainingType.IsSerializable: true } => $"its class is [Serializable], and stored data may name '{field.Name}'",
        _ when variable.Parent!.Parent!.ContainsDiagnostics => $"the declaration of '{field.Name}' has an error",
        _ when HasDirectiveInside(variable.Parent!.Parent!) => $"the declaration of '{field.Name}' has a directive inside",
        _ when scope.TextOf(field.ContainingType).InactiveCodeMentions(field.Name) => $"inactive #if code uses '{field.Name}'",
        _ when scope.Index.ReflectionOn(field) is { } literal =>
            $"reflection may look for '{field.Name}' in {Wording.FileAndLine(literal)}",
        _ => null,
    };

    private static string? WhyNot(MigrationScope scope, IdentifierNameSyntax use, Successor property)
    {
        string field = use.Identifier.ValueText;
        if (property.IsOverridable)
        {
            return $"'{field}' is used in {Wording.FileAndLine(use)}, where an override of the property would run";
        }

        var operation = FieldWrites.ReferenceAt(use, scope.ModelOf(use));
        if (operation is not null && FieldWrites.IsAssignment(operation))
        {
            return ConstructorWrites.WhyHeard(scope, operation, property) is { } effect
                ? $"'{field}' is written in {Wording.FileAndLine(use)}, where {effect}"
                : null;
        }

        return operation is not null && !FieldWrites.IsWrite(operation) && IsPlainRead(operation)
            ? null
            : $"'{field}' is used in {Wording.FileAndLine(use)} as a variable or by its name, which a property cannot stand for";
    }

    // A property gives a copy, and has another name.
    private static bool IsPlainRead(IOperation use) => use.Syntax.Parent switch
    {
        RefExpressionSyntax or AnonymousObjectMemberDeclaratorSyntax { NameEquals: null } => false,
        ArgumentSyntax { RefKindKeyword.RawKind: not 0 } => false,
        _ => use.Parent switch
        {
            INameOfOperation or IAddressOfOperation => false,
            IInvocationOperation call when call.Instance == use && use.Type is { IsReferenceType: false } type =>
                type.IsReadOnly || call.TargetMethod.IsReadOnly || type.SpecialType != SpecialType.None
                    || type.TypeKind == TypeKind.Enum
                || call.TargetMethod.Name is "ToString" or "Equals" or "GetHashCode" or "GetValueOrDefault" or "CompareTo",
            IFieldReferenceOperation part when use.Type is { IsValueType: true } => IsPlainRead(part),
            _ => true,
        },
    };
}
