using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Observant.CodeFixes.Editing;
using Observant.Generators;

namespace Observant.CodeFixes.Fixes;

/// <summary>Gives a hook the nearest valid signature, keeping the parameter names that its body uses.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class HookSignatureFix() : EditingFix(Rules.HookSignature)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        if (site is { Node: MethodDeclarationSyntax hook, Suggestion: { } suggestion }
            && SyntaxFactory.ParseMemberDeclaration(HookText.Qualify(suggestion, site.Model, hook.SpanStart) + ";")
                is MethodDeclarationSyntax expected)
        {
            yield return new Offer(
                $"Declare as '{suggestion}'", nameof(HookSignatureFix), edits => Rewrite(edits.For(hook), hook, expected));
        }
    }

    private static void Rewrite(FileEdits file, MethodDeclarationSyntax hook, MethodDeclarationSyntax expected)
    {
        var written = hook.ParameterList.Parameters;
        var parameters = expected.ParameterList.Parameters.Select((parameter, index) =>
            $"{parameter.Type} {(written.Count == expected.ParameterList.Parameters.Count ? written[index] : parameter).Identifier.Text}");
        string async = hook.Modifiers.Any(SyntaxKind.AsyncKeyword) && expected.Modifiers.Count == 1 ? "async " : "";
        int end = hook.ConstraintClauses.Count > 0 ? hook.ConstraintClauses.Span.End : hook.ParameterList.Span.End;
        file.Replace(
            TextSpan.FromBounds(hook.Modifiers[0].SpanStart, end),
            $"{async}{expected.Modifiers} {expected.ReturnType} {hook.Identifier.Text}({string.Join(", ", parameters)})");
    }
}
