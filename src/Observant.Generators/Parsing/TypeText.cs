using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>
/// Spells types for one class's generated file. A type that another generator will make cannot be qualified yet, so
/// it is spelled as the user did, and the user's using directives go with it.
/// </summary>
internal sealed class TypeText(ParseContext context)
{
    private static readonly SymbolDisplayFormat Format = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    private readonly List<SyntaxNode> _unqualified = [];

    public IEnumerable<string> FileUsings =>
        _unqualified.Select(node => (CompilationUnitSyntax)node.SyntaxTree.GetRoot()).Distinct().ToList() is var files
            ? files.SelectMany(file => file.Externs).Select(OneLine)
                .Concat(Spell(files.SelectMany(file => file.Usings))).Distinct()
            : [];

    public IEnumerable<string> NamespaceUsings =>
        Spell(_unqualified.SelectMany(node => node.Ancestors().OfType<BaseNamespaceDeclarationSyntax>()).Distinct()
            .SelectMany(space => space.Usings));

    public static string OneLine(SyntaxNode node) =>
        node.ReplaceTrivia(node.DescendantTrivia(), (_, _) => SyntaxFactory.Space)
            .NormalizeWhitespace(indentation: "", eol: " ").ToString();

    public static string Qualified(ITypeSymbol type) => Display(type, Format);

    /// <summary>As a pattern, a cast or <c>new</c> needs it.</summary>
    public static string Bare(ITypeSymbol type) => Display(type, SymbolDisplayFormat.FullyQualifiedFormat);

    public string Of(MarkedMember member) => Of(member.Type, member.TypeSyntax, isSpelledThere: true);

    /// <param name="origin">Where the user wrote the type, or a type that contains it.</param>
    public string Of(ITypeSymbol type, SyntaxNode origin, bool isSpelledThere = false)
    {
        if (context.QualifiedNames.GetOrAdd(type, key => CanQualify(key) ? InLanguage(key) : null) is { } name)
        {
            return name;
        }

        CarryUsingsOf(origin);
        return isSpelledThere ? OneLine(origin) : InLanguage(type);
    }

    public bool CanQualify(ITypeSymbol type) => !type.Components().Any(IsUnnameable);

    public void CarryUsingsOf(SyntaxNode node) => _unqualified.Add(node);

    // Where nint is just another name of IntPtr, the compiler displays the keyword, which older language versions lack.
    private static string Display(ITypeSymbol type, SymbolDisplayFormat format) =>
        string.Concat(type.ToDisplayParts(format).Select(part => part.Symbol switch
    {
        INamedTypeSymbol { IsNativeIntegerType: true, NativeIntegerUnderlyingType: null } native =>
            "global::System." + native.Name,
        ITypeParameterSymbol parameter => CSharpText.TypeIdentifier(parameter.Name),
        _ => part.ToString(),
    }));

    // Two parts may use one alias for different things. The first wins, since a repeated alias is an error.
    private static IEnumerable<string> Spell(IEnumerable<UsingDirectiveSyntax> directives) => directives
        .Where(directive => directive.GlobalKeyword.IsKind(SyntaxKind.None) && !directive.ContainsDiagnostics)
        .GroupBy(directive => directive.Alias?.Name.Identifier.ValueText ?? OneLine(directive))
        .Select(same => OneLine(same.First()));

    // A type from another assembly can carry annotations that C# 7.3 cannot spell.
    private string InLanguage(ITypeSymbol type) => context.Language >= LanguageVersion.CSharp8 ? Qualified(type) : Bare(type);

    private bool IsUnnameable(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Error
        || (context.HasExternAliases
            && type.ContainingAssembly is { } assembly
            && context.Compilation.GetMetadataReference(assembly)?.Properties.Aliases is { IsDefaultOrEmpty: false } aliases
            && !aliases.Contains("global"));
}
