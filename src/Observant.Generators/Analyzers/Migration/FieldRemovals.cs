using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Analyzers.Usage;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>Decides whether a partial property can take a field's place in every use.</summary>
internal static class FieldRemovals
{
    /// <param name="isOverridable">The property may come to give something other than the field.</param>
    /// <param name="setsDoMore">The setter does more than store and raise.</param>
    /// <param name="replaced">Code that goes away with the field.</param>
    public static FieldRemoval? Plan(
        MigrationScope scope, IFieldSymbol field, string propertyName, bool isOverridable,
            bool setsDoMore, SyntaxNode? replaced = null)
    {
        var text = scope.TextOf(field.ContainingType);
        if (field is not { DeclaredAccessibility: Accessibility.Private, IsVolatile: false }
            || field.DeclaringSyntaxReferences is not [var reference]
            || reference.GetSyntax()
                is not VariableDeclaratorSyntax { Parent.Parent: { ContainsDiagnostics: false } declaration } variable
            || !scope.AllowsPartialProperty(variable.Initializer is not null)
            || HasDirectiveInside(declaration)
            || field.ContainingType.IsSerializable
            || text.InactiveCodeMentions(field.Name)
            || scope.Index.MayBeReflectedOn(field.Name))
        {
            return null;
        }

        var uses = UsesOf(scope, field).Where(use => replaced?.Contains(use) != true).ToImmutableArray();
        foreach (var use in uses.Where(use => !use.IsPartOfStructuredTrivia()))
        {
            var model = scope.ModelOf(use);
            if (isOverridable || FieldWrites.ReferenceAt(use, model) is not { } operation)
            {
                return null;
            }

            bool isSame = FieldWrites.IsWrite(operation)
                ? FieldWrites.IsAssignment(operation) && !setsDoMore
                    && ConstructorWrites.GoesUnheard(scope, operation, propertyName)
                : IsPlainRead(operation);
            if (!isSame)
            {
                return null;
            }
        }

        return new FieldRemoval(variable, uses);
    }

    public static IEnumerable<IdentifierNameSyntax> UsesOf(MigrationScope scope, IFieldSymbol field) =>
        scope.TextOf(field.ContainingType).Uses[field.Name].Where(use =>
            SymbolEqualityComparer.Default.Equals(scope.ModelOf(use).GetSymbolInfo(use).Symbol?.OriginalDefinition, field));

    public static bool HasDirectiveInside(SyntaxNode member) =>
        member.ContainsDirectives
            && member.DescendantTrivia().Any(trivia => trivia.IsDirective && member.Span.Contains(trivia.Span));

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
