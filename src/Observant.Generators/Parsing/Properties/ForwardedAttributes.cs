using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>Finds the attributes of a field or a method that belong on its generated property, and respells them.</summary>
internal sealed class ForwardedAttributes(DeclaredClass shape, FindingsBuilder found, MarkedMember member)
{
    /// <param name="target"><c>property</c>, <c>get</c> or <c>set</c>.</param>
    public IEnumerable<string> For(string target)
    {
        var kind = target == "property" ? AttributeTargets.Property : AttributeTargets.Method;
        var all = Find(target).ToList();
        foreach (var each in all)
        {
            var (attribute, type, isAimed) = each;
            var first = all.Where(other => type is not null && type.OriginalDefinition.SameAs(other.Type?.OriginalDefinition))
                .OrderBy(other => !other.IsAimed).FirstOrDefault().Syntax ?? attribute;
            bool isRepeated = first != attribute && !ForwardingRules.UsageOf(type!).AllowsMultiple;

            // One that goes by itself gives way to one that is aimed, and stays behind if it is only for fields.
            if (!isAimed && (isRepeated || (ForwardingRules.UsageOf(type!).Targets & kind) == 0))
            {
                continue;
            }

            string? mistake = isRepeated ? "it is given twice" : ForwardingRules.WhyNot(attribute, type, kind);
            var arguments = new AttributeArguments(shape, member.Model);
            string? text = mistake is null ? Spell(attribute, type, arguments) : null;
            mistake ??= arguments.Mistake;
            mistake ??= isAimed && !arguments.HasUnknownName ? ForwardingRules.WhyNotCalled(attribute, member.Model) : null;
            if (mistake is { } reason)
            {
                found.Refuse(Rules.UnsupportedMember, attribute.GetLocation(), member.Name,
                    $"[{attribute.Name}] cannot be forwarded, because {reason}");
            }
            else
            {
                yield return text!;
            }
        }
    }

    public IEnumerable<INamedTypeSymbol?> TypesFor(string target) => Find(target).Select(each => each.Type);

    public static bool GoesByItself(INamedTypeSymbol? type) =>
        type is not null && (type.Is("System", "ObsoleteAttribute") || type.Supertypes().Any(part =>
            part.IsIn("System.ComponentModel.DataAnnotations") || part.IsIn("System.ComponentModel.DataAnnotations.Schema")));

    private static string Spell(AttributeSyntax attribute, INamedTypeSymbol? type, AttributeArguments arguments) =>
        $"[{arguments.NameOf(attribute, type)}{(attribute.ArgumentList is { } list ? arguments.Spell(list) : "")}]";

    private IEnumerable<(AttributeSyntax Syntax, INamedTypeSymbol? Type, bool IsAimed)> Find(string target) =>
        from list in member.Syntax.AttributeLists
        let isCode = member.Has(Mark.LiveView) || member.Has(Mark.Command)
        let aimedAt = list.Target?.Identifier.ValueText
        where aimedAt is null ? target == "property" && !isCode : aimedAt == target && (isCode || member.Symbol is IFieldSymbol)
        from attribute in list.Attributes
        where !attribute.ContainsDiagnostics && !member.Attributes.Any(use => use.Syntax == attribute)
        let type = AttributeTypes.Resolve(attribute, member.Model)
        where aimedAt is not null || GoesByItself(type)
        select (attribute, type, aimedAt is not null);
}
