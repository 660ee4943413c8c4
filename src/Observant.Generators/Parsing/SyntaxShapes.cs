using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Questions that syntax alone answers.</summary>
internal static class SyntaxShapes
{
    /// <summary>The <c>X</c> of <c>X</c>, <c>a.X</c> or <c>a?.X</c>.</summary>
    public static string? LastName(this ExpressionSyntax expression) => expression switch
    {
        SimpleNameSyntax name => name.Identifier.ValueText,
        QualifiedNameSyntax name => name.Right.Identifier.ValueText,
        AliasQualifiedNameSyntax name => name.Name.Identifier.ValueText,
        MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
        MemberBindingExpressionSyntax access => access.Name.Identifier.ValueText,
        _ => null,
    };

    public static bool HasBody(this AccessorDeclarationSyntax accessor) => accessor.Body is not null || accessor.ExpressionBody is not null;

    public static bool IsPartial(this MemberDeclarationSyntax member) => member.Modifiers.Any(SyntaxKind.PartialKeyword);

    /// <summary>The hand-written body of a getter or a method.</summary>
    public static SyntaxNode? ReadingBody(this SyntaxNode declaration) => declaration switch
    {
        PropertyDeclarationSyntax { ExpressionBody: { } body } => body,
        IndexerDeclarationSyntax { ExpressionBody: { } body } => body,
        BasePropertyDeclarationSyntax property =>
            property.AccessorList?.Accessors.FirstOrDefault(accessor => accessor.IsKind(SyntaxKind.GetAccessorDeclaration))?.ReadingBody(),
        AccessorDeclarationSyntax accessor => (SyntaxNode?)accessor.Body ?? accessor.ExpressionBody,
        MethodDeclarationSyntax method => (SyntaxNode?)method.Body ?? method.ExpressionBody,
        LocalFunctionStatementSyntax function => (SyntaxNode?)function.Body ?? function.ExpressionBody,
        _ => null,
    };

    /// <summary>Whether a type could be of interest, judged without binding anything.</summary>
    public static bool MayNeedCode(this TypeDeclarationSyntax type)
    {
        if (type.AttributeLists.Count > 0 || (type.BaseList is not null && type.IsPartial()))
        {
            return true;
        }

        foreach (var member in type.Members)
        {
            if (member.AttributeLists.Count > 0 && member is not BaseTypeDeclarationSyntax)
            {
                return true;
            }
        }

        return type.ParameterList?.Parameters.Any(parameter => parameter.AttributeLists.Count > 0) == true;
    }

    /// <summary>The namespaces, types and using directives of a file, without entering any member.</summary>
    public static IEnumerable<SyntaxNode> Outline(this SyntaxTree tree) =>
        tree.GetRoot().DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax);

    public static Place ToPlace(this Location location)
    {
        var lines = location.GetLineSpan();
        var (start, end) = (lines.StartLinePosition, lines.EndLinePosition);
        return new(lines.Path, location.SourceSpan.Start, location.SourceSpan.Length, start.Line, start.Character, end.Line, end.Character);
    }

    public static Problem At(this DiagnosticDescriptor rule, Location location, params string[] arguments) =>
        new(rule.Id, location.ToPlace(), new(arguments));
}
