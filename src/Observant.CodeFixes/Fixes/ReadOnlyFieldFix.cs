using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.Generators;

namespace Observant.CodeFixes.Fixes;

/// <summary>Makes an exposed observable field read-only.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class ReadOnlyFieldFix() : EditingFix(Rules.ExposedMustBeReadOnly)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        if (site.Enclosing<FieldDeclarationSyntax>() is { } field && !field.Modifiers.Any(SyntaxKind.VolatileKeyword))
        {
            yield return new Offer("Make the field readonly", nameof(ReadOnlyFieldFix),
                edits => edits.For(field).Insert(field.Declaration.SpanStart, "readonly "));
        }
    }
}
