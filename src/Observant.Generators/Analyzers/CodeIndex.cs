using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers;

/// <summary>
/// What code outside a class may rely on. An analyzer can index only its own project; a fix adds those that use it.
/// </summary>
internal sealed class CodeIndex(IReadOnlyList<Compilation> compilations)
{
    // By file, so that an edit in the IDE has only that file read again.
    private static readonly ConditionalWeakTable<SyntaxTree, FileFacts> Facts = new();

    private readonly Lazy<FileFacts> _facts = new(() => Merge([.. FilesOf(compilations).Select(file => file.Facts)]));

    private readonly Lazy<ReflectedNames> _reflected =
        new(() => new(FilesOf(compilations).SelectMany(file => file.Facts.Reflection)));

    private readonly Lazy<HashSet<string?>> _heardChanging = new(() =>
        [.. from file in FilesOf(compilations)
            from listener in file.Facts.ChangingListeners
            select ChangingListeners.ClassHeardAt(listener, file.Compilation)]);

    private readonly Lazy<ILookup<string?, INamedTypeSymbol>> _derived = new(() =>
        (from compilation in compilations
         from type in TypesIn(compilation.Assembly.GlobalNamespace)
         from ancestor in Lineage.Of(type).Skip(1)
         where !ancestor.DeclaringSyntaxReferences.IsEmpty
         select (Id: ancestor.OriginalDefinition.GetDocumentationCommentId(), Type: type))
             .ToLookup(pair => (string?)pair.Id, pair => pair.Type));

    public static IEnumerable<Compilation> WithReferenced(Compilation root) =>
        root.References.OfType<CompilationReference>().Select(reference => reference.Compilation).Prepend(root);

    /// <summary>Whether a getter does more than hand over what is stored: it may make its value, or wait for it.</summary>
    public static bool HasActiveGetter(PropertyDeclarationSyntax property) =>
        property.ReadingBody()?.DescendantNodesAndSelf().Any(node =>
            node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax or AssignmentExpressionSyntax
                or MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Value" or "Result" or "Instance" }) == true;

    public static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        (container is INamespaceSymbol space ? space.GetMembers() : container.GetTypeMembers().Cast<INamespaceOrTypeSymbol>())
        .SelectMany(member => member is INamedTypeSymbol type ? TypesIn(type).Prepend(type) : TypesIn(member));

    public IEnumerable<INamedTypeSymbol> DerivedFrom(INamedTypeSymbol type) => _derived.Value[type.GetDocumentationCommentId()];

    public bool IsOverriddenBelow(INamedTypeSymbol type, IMethodSymbol method) => DerivedFrom(type).Any(derived =>
        derived.GetMembers(method.Name).Any(member => member is IMethodSymbol { IsOverride: true } other
            && other.Parameters.Length == method.Parameters.Length
            && !other.Locations.All(
                location => location.SourceTree?.FilePath.EndsWith(Text.Names.FileSuffix, StringComparison.Ordinal) == true)));

    /// <summary>A string by which reflection may find the field.</summary>
    public SyntaxNode? ReflectionOn(IFieldSymbol field) => _reflected.Value.Find(
        field.Name, DerivedFrom(field.ContainingType).Prepend(field.ContainingType).Select(type => type.Name));

    /// <summary>Whether a file that listens to <c>PropertyChanged</c> has the name in it.</summary>
    public bool ListenersMention(string name) => _facts.Value.NearListeners.Contains(name);

    public bool IsReadByLambda(string propertyName) => _facts.Value.LambdaMembers.Contains(propertyName);

    /// <summary>Whether any property of that name has one.</summary>
    public bool HasActiveGetter(string propertyName) => _facts.Value.ActiveGetters.Contains(propertyName);

    public bool ListensToChanging(INamedTypeSymbol type) =>
        _heardChanging.Value is { Count: > 0 } heard
        && (heard.Contains(null) || Lineage.Of(type).Concat(DerivedFrom(type))
            .Any(relative => heard.Contains(relative.OriginalDefinition.GetDocumentationCommentId())));

    private static IEnumerable<(Compilation Compilation, FileFacts Facts)> FilesOf(IReadOnlyList<Compilation> compilations) =>
        from compilation in compilations.SelectMany(WithReferenced).OfType<CSharpCompilation>().Distinct()
        from tree in compilation.SyntaxTrees
        where !tree.IsGenerated()
        select ((Compilation)compilation, Facts.GetValue(tree, Read));

    private static FileFacts Merge(List<FileFacts> all) => new(
        [.. all.SelectMany(f => f.NearListeners)], [.. all.SelectMany(f => f.LambdaMembers)],
        [.. all.SelectMany(f => f.ActiveGetters)], [], []);

    private static FileFacts Read(SyntaxTree tree)
    {
        var tokens = tree.GetRoot().DescendantTokens()
            .Where(t => t.Kind() is SyntaxKind.IdentifierToken or SyntaxKind.StringLiteralToken).ToList();
        bool listens = tokens.Exists(token => token.ValueText is "PropertyName" or "WhenAnyValue"
            || (token.ValueText == "PropertyChanged" && token.GetNextToken().IsKind(SyntaxKind.PlusEqualsToken)));
        return new(
            listens ? [.. tokens.Select(token => token.ValueText)] : [],
            [.. from token in tokens
                where token.Parent?.Parent
                    is MemberAccessExpressionSyntax { Parent: LambdaExpressionSyntax or MemberAccessExpressionSyntax } access
                    && access.FirstAncestorOrSelf<LambdaExpressionSyntax>() is not null
                select token.ValueText],
            [.. from token in tokens
                where token.Parent is PropertyDeclarationSyntax property && HasActiveGetter(property)
                select token.ValueText],
            tokens.FindAll(ChangingListeners.IsAt),
            tokens.FindAll(ReflectedNames.Concerns));
    }

    private sealed record FileFacts(
        HashSet<string> NearListeners, HashSet<string> LambdaMembers, HashSet<string> ActiveGetters,
        List<SyntaxToken> ChangingListeners, List<SyntaxToken> Reflection);
}
