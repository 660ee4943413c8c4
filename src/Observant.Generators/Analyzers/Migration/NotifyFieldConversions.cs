using Microsoft.CodeAnalysis;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>The <c>[Notify]</c> fields of a class whose every use would mean the same on the property.</summary>
internal static class NotifyFieldConversions
{
    public static IEnumerable<MemberConversion> Find(MigrationScope scope, INamedTypeSymbol type)
    {
        if (!scope.AllowsPartialProperty(hasInitializer: false))
        {
            yield break;
        }

        foreach (var (field, property) in GeneratedFields.Of(type, scope.Compilation, scope.Cancellation))
        {
            var attributes = field.GetAttributes();
            bool setsDoMore = attributes.Any(attribute => attribute.AttributeClass?.Name == "NotifyCanExecuteAttribute")
                || property.Comparison == Model.Comparison.Comparer;
            if (attributes.Any(attribute => attribute.AttributeClass?.Name == "NotifyAttribute")
                && attributes.All(CanMoveToProperty)
                && FieldRemovals.Plan(scope, field, property.Name, property.IsOverridable, setsDoMore) is { } removal)
            {
                yield return new NotifyFieldConversion(type, property.Name, removal.Variable.Identifier) { Removal = removal };
            }
        }
    }

    private static bool CanMoveToProperty(AttributeData attribute) =>
        KnownAttributes.IsObservant(attribute)
            ? attribute.AttributeClass!.Name != "ExposeReadOnlyAttribute"
            : KnownAttributes.IsForwarded(attribute);
}
