using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Editing;

/// <summary>Names Observant's types in a user's file: through a using directive where that is safe, or else in full.</summary>
internal static class Imports
{
    private const string Namespace = "Observant";

    private static readonly ConditionalWeakTable<SemanticModel, StrongBox<bool>> Importable = new();

    /// <param name="name">A type, or an attribute without its suffix.</param>
    public static string NameOf(this FileEdits file, string name, SemanticModel model, SyntaxNode place)
    {
        int position = place.SpanStart;
        bool isAttribute = model.Compilation.GetTypeByMetadataName($"{Namespace}.{name}Attribute") is not null;
        var visible = isAttribute
            ? model.LookupNamespacesAndTypes(position, name: name).RemoveAll(IsNoAttribute)
                .AddRange(model.LookupNamespacesAndTypes(position, name: name + "Attribute"))
            : model.LookupSymbols(position, name: name);
        if (visible.Length > 0 && visible.All(IsOurs))
        {
            return name;
        }

        bool isHidden = model.LookupSymbols(position, name: Namespace)
            .Any(symbol => symbol is not INamespaceSymbol { ContainingNamespace.IsGlobalNamespace: true });
        if (visible.Length > 0 || isHidden || !Importable.GetValue(model, m => new(CanImport(m))).Value)
        {
            return $"{(isHidden ? "global::" : "")}{Namespace}.{name}";
        }

        file.Import(() => Directive(file, (CompilationUnitSyntax)place.SyntaxTree.GetRoot()));
        return name;
    }

    private static bool IsNoAttribute(ISymbol symbol) =>
        symbol is INamedTypeSymbol type && !type.Implements("System", nameof(Attribute));

    private static bool IsOurs(ISymbol symbol) =>
        symbol is INamedTypeSymbol { ContainingNamespace: { Name: Namespace, ContainingNamespace.IsGlobalNamespace: true } };

    // A file that already uses one of our names for a type of its own would find that name ambiguous.
    private static bool CanImport(SemanticModel model)
    {
        var ours = model.Compilation.GetTypeByMetadataName($"{Namespace}.NotifyAttribute")!.ContainingNamespace.GetTypeMembers()
            .Where(type => type.DeclaredAccessibility == Accessibility.Public)
            .SelectMany(type => new[] { type.Name, type.Name.Replace("Attribute", "") })
            .ToImmutableHashSet();
        return !model.SyntaxTree.GetRoot().DescendantNodes(descendIntoTrivia: true).OfType<SimpleNameSyntax>().Any(name =>
            ours.Contains(name.Identifier.ValueText)
            && (name.Parent is AttributeSyntax || (model.GetSymbolInfo(name).Symbol is INamedTypeSymbol type && !IsOurs(type))));
    }

    private static TextChange Directive(FileEdits file, CompilationUnitSyntax root)
    {
        const string Text = $"using {Namespace};";
        var usings = root is { Usings.Count: 0, Members: [BaseNamespaceDeclarationSyntax only] } ? only.Usings : root.Usings;
        var plain = usings.Where(
            u => u.GlobalKeyword.RawKind == 0 && u.StaticKeyword.RawKind == 0 && u.Alias is null && !IsConditional(u));
        if ((Predecessor([.. plain]) ?? usings.LastOrDefault(u => u.GlobalKeyword.RawKind != 0)) is { } previous)
        {
            return new(new(Comments.SpanWith(previous).End, 0), file.LineBreakAt(previous.SpanStart) + Text);
        }

        if (usings.FirstOrDefault(u => !IsConditional(u)) is { } next)
        {
            return new(new(next.SpanStart, 0), Text + file.LineBreakAt(next.SpanStart));
        }

        if (root.Externs.LastOrDefault() is { } alias)
        {
            return new(new(alias.FullSpan.End, 0), Text + file.NewLine);
        }

        // Below the file's header, which a blank line ends, and above any #if or comment that is about what follows.
        var header = root.GetLeadingTrivia()
            .TakeWhile(trivia => !trivia.IsKind(SyntaxKind.IfDirectiveTrivia) && !Comments.IsDocumentation(trivia))
            .LastOrDefault(
                trivia => trivia.IsDirective || (trivia.IsKind(SyntaxKind.EndOfLineTrivia) && file.StartsLine(trivia.SpanStart)));
        return new(new(header.FullSpan.End, 0), Text + file.NewLine + file.NewLine);
    }

    // The place that the fewest directives contradict, since a file is often only nearly sorted.
    private static UsingDirectiveSyntax? Predecessor(List<UsingDirectiveSyntax> directives)
    {
        bool putsSystemFirst = directives.Count > 0 && IsSystem(directives[0]);
        UsingDirectiveSyntax? best = null;
        int lead = 0;
        foreach (var directive in directives)
        {
            bool sortsFirst = (putsSystemFirst && IsSystem(directive))
                || string.Compare(directive.NamespaceOrType.ToString(), Namespace, StringComparison.OrdinalIgnoreCase) < 0;
            lead += sortsFirst ? 1 : -1;
            if (lead > 0)
            {
                (best, lead) = (directive, 0);
            }
        }

        return best;
    }

    private static bool IsSystem(UsingDirectiveSyntax directive) => directive.NamespaceOrType.GetFirstToken().Text == "System";

    private static bool IsConditional(SyntaxNode node) =>
        node.SyntaxTree.GetRoot().DescendantTrivia(new TextSpan(0, node.SpanStart)).Sum(trivia =>
            trivia.IsKind(SyntaxKind.IfDirectiveTrivia) ? 1 : trivia.IsKind(SyntaxKind.EndIfDirectiveTrivia) ? -1 : 0) > 0;
}
