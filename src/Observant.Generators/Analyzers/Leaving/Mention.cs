using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Analyzers.Migration;

namespace Observant.Generators.Analyzers.Leaving;

/// <summary>A name in the code, as one project compiles it.</summary>
internal sealed class Mention(MigrationScope scope, SimpleNameSyntax name)
{
    private ISymbol? _symbol;

    public MigrationScope Scope => scope;

    public SimpleNameSyntax Name => name;

    public string Text => name.Identifier.ValueText;

    public SemanticModel Model => scope.ModelOf(name);

    /// <summary>For an attribute, its class.</summary>
    public ISymbol? Symbol => _symbol ??= Bind();

    /// <summary>The name with what qualifies it.</summary>
    public ExpressionSyntax Whole => name.Parent switch
    {
        QualifiedNameSyntax qualified when qualified.Right == name => qualified,
        MemberAccessExpressionSyntax access when access.Name == name => access,
        MemberBindingExpressionSyntax binding => binding,
        _ => name,
    };

    public AttributeSyntax? Attribute => Whole.Parent as AttributeSyntax;

    /// <summary>The innermost class around it.</summary>
    public INamedTypeSymbol? Owner =>
        name.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } part ? Model.GetDeclaredSymbol(part) as INamedTypeSymbol : null;

    /// <summary>Whether the program asks at run time if something has this type, or names the type to reflect on it.</summary>
    public bool IsTypeTest => Whole.Parent switch
    {
        BinaryExpressionSyntax test => test.Right == Whole,
        TypeArgumentListSyntax { Parent: GenericNameSyntax generic } => generic.Identifier.ValueText == "OfType",
        var other => other is PatternSyntax or TypeOfExpressionSyntax or CaseSwitchLabelSyntax,
    };

    private ISymbol? Bind()
    {
        if (Attribute is { } attribute)
        {
            return Parsing.AttributeTypes.Resolve(attribute, Model);
        }

        var found = Model.GetSymbolInfo(name, scope.Cancellation);
        return found.Symbol ?? found.CandidateSymbols.FirstOrDefault();
    }
}

/// <summary>A name in code that no project of the run compiles, under an <c>#if</c>.</summary>
internal sealed record InactiveMention(MigrationScope Scope, SyntaxTrivia Code, int Position, string Text)
{
    /// <summary>The innermost node that the inactive code stands in.</summary>
    public SyntaxNode Around => Code.Token.Parent!.AncestorsAndSelf()
        .First(node => node.Span.Contains(Position) || node is CompilationUnitSyntax);

    public Location Location => Location.Create(Code.SyntaxTree!, new(Position, Text.Length));
}
