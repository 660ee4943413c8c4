using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Observant.CodeFixes.Editing;
using Observant.Generators;

namespace Observant.CodeFixes.Fixes;

/// <summary>Has a constructor call <c>InitializeObservant()</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class InitializeFix() : EditingFix(Rules.MustInitialize)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        if (InitializeCall.For(site.Node, site.Model) is { } call)
        {
            yield return new Offer("Call InitializeObservant()", nameof(InitializeFix), call.AddTo);
        }
    }
}
