using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.Generators;

namespace Observant.CodeFixes.Fixes;

/// <summary>Makes a type partial, with the types around it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MakePartialFix() : EditingFix(Rules.MustBePartial)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        if (site.Enclosing<TypeDeclarationSyntax>() is { } declaration && site.Model.GetDeclaredSymbol(declaration) is { } type)
        {
            yield return new Offer($"Make '{type.Name}' partial", nameof(MakePartialFix), edits => edits.MakePartial(type));
        }
    }
}
