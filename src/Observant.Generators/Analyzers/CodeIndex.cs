using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers;

/// <summary>What code outside a class may rely on. An analyzer can index only its own project; a fix adds those that use it.</summary>
internal sealed class CodeIndex(IReadOnlyList<Compilation> compilations)
{
    // By file, so that an edit in the IDE has only that file read again.
    private static readonly ConditionalWeakTable<SyntaxTree, FileFacts> Facts = new();

    private readonly Lazy<FileFacts> _facts = new(() => Merge(compilations.SelectMany(compilation => compilation.SyntaxTrees)));

    private readonly Lazy<ILookup<string?, INamedTypeSymbol>> _derived = new(() =>
        (from compilation in compilations
         from type in TypesIn(compilation.Assembly.GlobalNamespace)
         from ancestor in Lineage.Of(type).Skip(1)
         where !ancestor.DeclaringSyntaxReferences.IsEmpty
         select (Id: ancestor.OriginalDefinition.GetDocumentationCommentId(), Type: type))
             .ToLookup(pair => (string?)pair.Id, pair => pair.Type));

    public bool ListensToChanging => _facts.Value.ListensToChanging;

    public static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        (container is INamespaceSymbol space ? space.GetMembers() : container.GetTypeMembers().Cast<INamespaceOrTypeSymbol>())
        .SelectMany(member => member is INamedTypeSymbol type ? TypesIn(type).Prepend(type) : TypesIn(member));

    public IEnumerable<INamedTypeSymbol> DerivedFrom(INamedTypeSymbol type) => _derived.Value[type.GetDocumentationCommentId()];

    public bool IsOverriddenBelow(INamedTypeSymbol type, IMethodSymbol method) => DerivedFrom(type).Any(derived =>
        derived.GetMembers(method.Name).Any(member => member is IMethodSymbol { IsOverride: true } other
            && other.Parameters.Length == method.Parameters.Length
            && !other.Locations.All(
                location => location.SourceTree?.FilePath.EndsWith(Text.Names.FileSuffix, StringComparison.Ordinal) == true)));

    public bool MayBeReflectedOn(string fieldName) => _facts.Value.ReflectedNames.Contains(fieldName);

    public bool IsReadByLambda(string propertyName) => _facts.Value.LambdaMembers.Contains(propertyName);

    private static FileFacts Merge(IEnumerable<SyntaxTree> trees)
    {
        var all = trees.Where(tree => !tree.IsGenerated()).Select(tree => Facts.GetValue(tree, Read)).ToList();
        return new([.. all.SelectMany(f => f.ReflectedNames)], [.. all.SelectMany(f => f.LambdaMembers)],
            all.Exists(f => f.ListensToChanging));
    }

    private static FileFacts Read(SyntaxTree tree)
    {
        var tokens = tree.GetRoot().DescendantTokens()
            .Where(t => t.Kind() is SyntaxKind.IdentifierToken or SyntaxKind.StringLiteralToken).ToList();
        bool reflects = tokens.Exists(token => token.ValueText is "GetField" or "BindingFlags" or "UnsafeAccessor");
        return new(
            [.. from token in tokens
                where token.IsKind(SyntaxKind.StringLiteralToken) && (reflects || token.ValueText.Contains('_'))
                select token.ValueText],
            [.. from token in tokens
                where token.Parent?.Parent
                    is MemberAccessExpressionSyntax { Parent: LambdaExpressionSyntax or MemberAccessExpressionSyntax } access
                    && access.FirstAncestorOrSelf<LambdaExpressionSyntax>() is not null
                select token.ValueText],
            tokens.Exists(IsChangingListener));
    }

    private static bool IsChangingListener(SyntaxToken token) => token.ValueText switch
    {
        "PropertyChanging" => token.GetNextToken().IsKind(SyntaxKind.PlusEqualsToken),
        "OnPropertyChanging" =>
            token.Parent is MethodDeclarationSyntax method && method.Modifiers.Any(SyntaxKind.OverrideKeyword),
        "Changing" or "beforeChange" or "NotificationRecorder" => true,
        _ => false,
    };

    private sealed record FileFacts(HashSet<string> ReflectedNames, HashSet<string> LambdaMembers, bool ListensToChanging);
}
