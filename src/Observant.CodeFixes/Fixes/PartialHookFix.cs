using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.Generators;

namespace Observant.CodeFixes.Fixes;

/// <summary>Makes a method that is named as a hook into one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class PartialHookFix() : EditingFix(Rules.HookNotPartial)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        if (site.Node is not MethodDeclarationSyntax hook)
        {
            yield break;
        }

        // Only a partial method that returns nothing and states no accessibility is allowed before C# 9.
        bool returnsVoid = hook.ReturnType is PredefinedTypeSyntax { Keyword.Text: "void" };
        bool isPlain = returnsVoid
            && hook.Modifiers.All(modifier => modifier.Kind() is SyntaxKind.PrivateKeyword or SyntaxKind.AsyncKeyword);
        if (isPlain || site.Language >= LanguageVersion.CSharp9)
        {
            yield return new Offer($"Make '{hook.Identifier.Text}' partial", nameof(PartialHookFix),
                edits => Rewrite(edits.For(hook), hook, isPlain));
        }
    }

    private static void Rewrite(FileEdits file, MethodDeclarationSyntax hook, bool isPlain)
    {
        bool statesAccess = hook.Modifiers.Any(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind()));
        if (isPlain && statesAccess)
        {
            var access = hook.Modifiers[hook.Modifiers.IndexOf(SyntaxKind.PrivateKeyword)];
            file.Replace(new(access.SpanStart, access.GetNextToken().SpanStart - access.SpanStart), "");
        }

        file.Insert(hook.ReturnType.SpanStart, isPlain || statesAccess ? "partial " : "private partial ");
    }
}
