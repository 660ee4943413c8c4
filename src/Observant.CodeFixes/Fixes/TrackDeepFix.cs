using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.Generators;

namespace Observant.CodeFixes.Fixes;

/// <summary>Tracks what is inside a child or a collection.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class TrackDeepFix() : EditingFix(Rules.SuggestTrackDeep)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        // An attribute would apply to the declaration's other variables too, which have the same type and the same offer.
        if (site.Enclosing<MemberDeclarationSyntax>() is { } member)
        {
            yield return new Offer("Add [TrackDeep]", nameof(TrackDeepFix),
                edits => edits.For(member).AddAttribute("TrackDeep", site.Model, member));
        }
    }
}
