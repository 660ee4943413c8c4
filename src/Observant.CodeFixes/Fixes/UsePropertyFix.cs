using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers.Usage;

namespace Observant.CodeFixes.Fixes;

/// <summary>Sends a write through the setter.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class UsePropertyFix() : EditingFix(UsageRules.WritePastSetter)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        // Before the store, a hook that set the property would be called again, without end.
        if (site is { Node: IdentifierNameSyntax use, Suggestion: { } name }
            && FieldWrites.ReferenceAt(use, site.Model) is { } write && FieldWrites.IsAssignment(write)
            && site.Enclosing<MethodDeclarationSyntax>()?.Identifier.ValueText is var method
            && method != $"On{name}Changing" && method != $"Coerce{name}"
            && write.Field.ContainingType.GetMembers(name).OfType<IPropertySymbol>()
                .All(property => property.SetMethod is { } setter && site.Model.IsAccessible(use.SpanStart, setter)))
        {
            yield return new Offer(
                $"Set '{name}'", nameof(UsePropertyFix), edits => edits.For(use).UseProperty(name, site.Model, use));
        }
    }
}
