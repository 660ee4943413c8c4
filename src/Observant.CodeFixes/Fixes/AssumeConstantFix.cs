using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.Generators;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Fixes;

/// <summary>Declares constant the type or member behind a read that cannot be followed.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AssumeConstantFix() : EditingFix(Rules.ReadNotFollowed, Rules.ViewCannotHear)
{
    private const string Attribute = "AssumeConstant";

    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        var compilation = site.Model.Compilation;
        if (site.Suggestion is not { } id
            || DocumentationCommentId.GetFirstSymbolForDeclarationId(id, compilation) is not { } symbol)
        {
            return [];
        }

        // The key names the symbol, so Fix All never declares constant what the user has not looked at.
        string title = $"Assume that '{symbol.Name}' never changes";
        var written = symbol.DeclaringSyntaxReferences
            .Where(part => compilation.ContainsSyntaxTree(part.SyntaxTree) && !part.SyntaxTree.IsGenerated())
            .Select(part => part.GetSyntax()).FirstOrDefault(part => part is not ParameterSyntax);
        if (written?.FirstAncestorOrSelf<MemberDeclarationSyntax>() is { } declaration
            and not FieldDeclarationSyntax { Declaration.Variables.Count: > 1 })
        {
            var model = compilation.GetSemanticModel(declaration.SyntaxTree);
            return [new Offer(title, id, edits => edits.For(declaration).AddAttribute(Attribute, model, declaration))];
        }

        return symbol is INamedTypeSymbol type ? [new Offer(title, id, edits => MarkAssembly(edits, site, type))] : [];
    }

    private static void MarkAssembly(SolutionEdits edits, FixSite site, INamedTypeSymbol type)
    {
        var root = (CompilationUnitSyntax)site.Node.SyntaxTree.GetRoot();
        var file = edits.For(root);
        string name = TypeText.Bare(type.IsGenericType ? type.ConstructUnboundGenericType() : type).Replace("global::", "");
        bool isImported = !site.Model.LookupNamespacesAndTypes(root.Members[0].SpanStart, name: Attribute + "Attribute").IsEmpty;
        string line = $"[assembly: {(isImported ? "" : "Observant.")}{Attribute}(typeof({name}))]";

        var previous = root.AttributeLists.LastOrDefault() ?? root.Usings.LastOrDefault()
            ?? (SyntaxNode?)root.Externs.LastOrDefault();
        if (previous is null)
        {
            file.Insert(Comments.SpanWith(root.Members[0]).Start, line + file.NewLine + file.NewLine);
        }
        else
        {
            string gap = previous is AttributeListSyntax ? "" : file.NewLine;
            file.Insert(Comments.SpanWith(previous).End, file.NewLine + gap + line);
        }
    }
}
