using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.Generators;
using Observant.Generators.Analyzers.Usage;

namespace Observant.CodeFixes.Fixes;

/// <summary>Writes the name that was probably meant, of a hook or of a property.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class SpellingFix() : EditingFix(Rules.HookName, Rules.UnknownName, UsageRules.NameNotTracked)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        if (site.Suggestion is not { } name)
        {
            yield break;
        }

        var (token, text) = site.Node switch
        {
            MethodDeclarationSyntax hook => (hook.Identifier, name),
            LiteralExpressionSyntax literal => (literal.Token, SymbolDisplay.FormatLiteral(name, quote: true)),
            InvocationExpressionSyntax { ArgumentList.Arguments: [var operand] } =>
                (operand.GetLastToken(), DeclarationEdits.Escaped(name)),
            _ => (default(SyntaxToken), ""),
        };
        if (token.Parent is { } place)
        {
            yield return new Offer(
                $"Change to '{name}'", nameof(SpellingFix), edits => edits.For(place).Replace(token.Span, text));
        }
    }
}
