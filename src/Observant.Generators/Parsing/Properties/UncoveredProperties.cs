using Microsoft.CodeAnalysis;

namespace Observant.Generators.Parsing;

/// <summary>Says why a class-level attribute passed over a partial property that nothing else is going to implement.</summary>
internal static class UncoveredProperties
{
    public static void Report(DeclaredClass shape, FindingsBuilder found)
    {
        if (!shape.NotifiesAll)
        {
            return;
        }

        // Any attribute that is not ours, on the property or on the class, may be another generator's.
        bool classHasOthers =
            shape.Marks.Parts.Sum(part => part.AttributeLists.Sum(list => list.Attributes.Count)) > shape.Marks.OnType.Count;
        foreach (var member in classHasOthers ? [] : shape.Marks.Members)
        {
            if (member.Symbol is IPropertySymbol { IsPartialDefinition: true, PartialImplementationPart: null } property
                && member.Syntax.AttributeLists.Count == 0
                && !DeclarableProperties.Includes(shape, member)
                && (property.IsStatic || property.SetMethod is null))
            {
                string reason = property.IsStatic
                    ? "it is static, and only an instance can raise PropertyChanged"
                    : "it has no setter";
                found.Refuse(Rules.UnsupportedMember, member.Location, member.Name, reason);
            }
        }
    }
}
