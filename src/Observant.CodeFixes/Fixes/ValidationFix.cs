using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.Generators;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Fixes;

/// <summary>Adds the attribute that validation lacks, or makes a rule that says yes or no give a message.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class ValidationFix() : EditingFix(Rules.NotValidated, Rules.CannotCheck, Rules.InvalidRule)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        var offer = site.Diagnostic.Id == Rules.InvalidRule.Id ? GiveMessage(site)
            : ClassToValidate(site) is { } type ? Validate(site, type)
            : Notify(site);
        return offer is null ? [] : [offer];
    }

    private static INamedTypeSymbol? ClassToValidate(FixSite site)
    {
        if (site.Suggestion is { } id)
        {
            return DocumentationCommentId.GetFirstSymbolForDeclarationId(id, site.Model.Compilation) as INamedTypeSymbol;
        }

        return site.Diagnostic.Id == Rules.NotValidated.Id && site.Enclosing<ClassDeclarationSyntax>() is { } declaration
            ? site.Model.GetDeclaredSymbol(declaration)
            : null;
    }

    private static Offer? Validate(FixSite site, INamedTypeSymbol type)
    {
        var compilation = site.Model.Compilation;
        var part = type.Parts()
            .FirstOrDefault(each => compilation.ContainsSyntaxTree(each.SyntaxTree) && !each.SyntaxTree.IsGenerated());
        return part is null ? null : new Offer($"Add [Validate] to '{type.Name}'", "Validate", edits =>
        {
            edits.For(part).AddAttribute("Validate", compilation.GetSemanticModel(part.SyntaxTree), part);
            edits.MakePartial(type);
        });
    }

    private static Offer? Notify(FixSite site)
    {
        if (site.Node is not AttributeSyntax || site.Enclosing<FieldDeclarationSyntax>() is not { } field)
        {
            return null;
        }

        bool isFixed = field.Modifiers.Any(modifier =>
            modifier.Kind() is SyntaxKind.StaticKeyword or SyntaxKind.ReadOnlyKeyword or SyntaxKind.ConstKeyword);
        bool isMarked = field.AttributeLists.SelectMany(list => list.Attributes)
            .Any(attribute => TypeMarks.IsMarkName(attribute.Name.LastName()));
        return isFixed || isMarked
            ? null
            : new Offer("Add [Notify]", "Notify", edits => edits.For(field).AddAttribute("Notify", site.Model, field));
    }

    private static Offer? GiveMessage(FixSite site)
    {
        if (site.Enclosing<MethodDeclarationSyntax>() is not { } method || AnswerTypeOf(method) is not { } flag)
        {
            return null;
        }

        bool isAnnotated = site.Model.GetNullableContext(flag.SpanStart).AnnotationsEnabled();
        return new Offer("Return a message", "Message", edits =>
        {
            var file = edits.For(method);
            file.Replace(flag.Span, isAnnotated ? "string?" : "string");
            foreach (var answer in AnswersOf(method))
            {
                file.Replace(answer.Span, MessageFor(answer));
            }
        });
    }

    private static PredefinedTypeSyntax? AnswerTypeOf(MethodDeclarationSyntax method)
    {
        bool isAsync = method.Modifiers.Any(SyntaxKind.AsyncKeyword);
        var type = isAsync && method.ReturnType is GenericNameSyntax { TypeArgumentList.Arguments: [var result] }
            ? result
            : method.ReturnType;
        return type is PredefinedTypeSyntax flag && flag.Keyword.IsKind(SyntaxKind.BoolKeyword) ? flag : null;
    }

    private static IEnumerable<ExpressionSyntax> AnswersOf(MethodDeclarationSyntax method) => method.ExpressionBody is { } body
        ? [body.Expression]
        : method.DescendantNodes(node => node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax))
            .OfType<ReturnStatementSyntax>().Select(statement => statement.Expression).OfType<ExpressionSyntax>();

    private static string MessageFor(ExpressionSyntax answer)
    {
        const string Message = "\"Not valid\"";
        return answer switch
        {
            LiteralExpressionSyntax { Token.Value: bool passes } => passes ? "null" : Message,
            ThrowExpressionSyntax => answer.ToString(),
            ConditionalExpressionSyntax or AssignmentExpressionSyntax => $"({answer}) ? null : {Message}",
            _ => $"{answer} ? null : {Message}",
        };
    }
}
