using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>The <c>[Notify]</c> fields of a class whose every use would mean the same on the property.</summary>
internal static class NotifyFieldConversions
{
    public static IEnumerable<MemberConversion> Find(MigrationScope scope, INamedTypeSymbol type)
    {
        if (!scope.AllowsPartialProperty(hasInitializer: false))
        {
            return [];
        }

        var found = GeneratedFields.Of(type, scope.Compilation, scope.Cancellation)
            .Where(pair => pair.Field.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "NotifyAttribute"))
            .Select(pair => Convert(scope, pair.Field, pair.Property)).ToList();

        // The writes that one comment speaks of stay alike.
        var kept = found.OfType<LeftMember>().SelectMany(left => HeadingsOf(scope, left)).ToImmutableHashSet();
        return found.Select(member => member is not LeftMember && HeadingsOf(scope, member).Any(kept.Contains)
            ? StaysField(member, "a constructor writes it under one comment with another that stays")
            : member);
    }

    private static MemberConversion Convert(MigrationScope scope, IFieldSymbol field, PropertyModel property)
    {
        var variable = (VariableDeclaratorSyntax)field.DeclaringSyntaxReferences[0].GetSyntax();
        var conversion = new NotifyFieldConversion(field.ContainingType, property.Name, variable.Identifier);
        var attributes = field.GetAttributes();
        if (attributes.FirstOrDefault(attribute => !CanMoveToProperty(attribute)) is { } fixedToField)
        {
            return StaysField(conversion, $"{KnownAttributes.Display(fixedToField)} applies to the field");
        }

        bool setsDoMore = attributes.Any(attribute => attribute.AttributeClass?.Name == "NotifyCanExecuteAttribute")
            || property.Comparison == Comparison.Comparer;
        var successor = new Successor(property.Name, property.IsOverridable, setsDoMore);
        return FieldRemovals.Plan(scope, field, successor, out string? obstacle) is { } removal
            ? conversion with { Removal = removal }
            : StaysField(conversion, obstacle!);
    }

    private static LeftMember StaysField(MemberConversion member, string obstacle) =>
        member.Left($"it stays a [Notify] field, since {obstacle}");

    private static IEnumerable<SyntaxTrivia> HeadingsOf(MigrationScope scope, MemberConversion member) =>
        scope.TextOf(member.Type).Uses[member.Identifier.ValueText]
            .Where(use => CodeUsage.IsWritten(use) && CodeUsage.IsInConstruction(use))
            .Select(ConstructorWrites.HeadingOf).Where(comment => comment.RawKind != 0);

    private static bool CanMoveToProperty(AttributeData attribute) =>
        KnownAttributes.IsObservant(attribute)
            ? attribute.AttributeClass!.Name != "ExposeReadOnlyAttribute"
            : KnownAttributes.IsForwarded(attribute);
}
