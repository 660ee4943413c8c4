using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.CodeFixes.Editing;

/// <summary>Small changes that several fixes make.</summary>
internal static class DeclarationEdits
{
    /// <summary>Makes every part of a type, and of the types around it, partial.</summary>
    public static void MakePartial(this SolutionEdits edits, INamedTypeSymbol type)
    {
        var declarations = type.DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax().AncestorsAndSelf());
        foreach (var declaration in declarations.OfType<TypeDeclarationSyntax>()
            .Where(d => !d.Modifiers.Any(SyntaxKind.PartialKeyword)))
        {
            edits.For(declaration).Replace(declaration.Keyword.Span, "partial " + declaration.Keyword.Text);
        }
    }

    /// <summary>Adds one of Observant's attributes, in brackets of its own, after a member's other attributes.</summary>
    public static void AddAttribute(
        this FileEdits file, string name, SemanticModel model, MemberDeclarationSyntax member, string? comment = null)
    {
        var lists = member.AttributeLists;
        int position =
            (lists.Count > 0 ? lists[lists.Count - 1].GetLastToken().GetNextToken() : member.GetFirstToken()).SpanStart;
        string after = (file.StartsLine(position), comment) switch
        {
            (true, null) => file.LineBreakAt(position),
            (true, _) => $" // {comment}{file.LineBreakAt(position)}",
            (false, null) => " ",
            (false, _) => $" /* {comment} */ ",
        };
        file.Insert(position, $"[{file.NameOf(name, model, member)}]{after}");
    }

    /// <summary>Makes a use of a field one of its property, even where a local has the property's name.</summary>
    public static void UseProperty(this FileEdits file, string name, SemanticModel model, IdentifierNameSyntax use)
    {
        bool hasReceiver = use.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Name == use,
            AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax initializer } assignment =>
                assignment.Left == use && initializer.Parent is BaseObjectCreationExpressionSyntax or WithExpressionSyntax,
            MemberBindingExpressionSyntax or BaseExpressionColonSyntax or CrefSyntax => true,
            _ => false,
        };
        bool isHidden = !hasReceiver && model.LookupSymbols(use.SpanStart, name: name)
            .Any(symbol => symbol is ILocalSymbol or IParameterSymbol or IRangeVariableSymbol or IMethodSymbol);
        file.Replace(use.Span, (isHidden ? "this." : "") + Escaped(name));
    }

    public static string Escaped(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;
}
