using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators.Analyzers.Usage;
using Observant.Generators.Model;
using Observant.Generators.Parsing;
using Observant.Generators.Planning;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>One state of one project, with what the conversions of its classes ask of it.</summary>
/// <param name="language">The oldest version that must compile the result.</param>
internal sealed class MigrationScope(
    Compilation compilation, LanguageVersion language, CodeIndex index, AnalyzerOptions options, CancellationToken cancellation)
{
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel?> _models = new();
    private readonly ConcurrentDictionary<SyntaxTree, ILookup<string, IdentifierNameSyntax>> _names = new();
    private readonly ConcurrentDictionary<ISymbol, ClassText> _texts = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, RaisingModel?> _raising = new(SymbolEqualityComparer.Default);
    private readonly JsonReach _json = new(compilation);

    public Compilation Compilation => compilation;

    public CodeIndex Index => index;

    public CancellationToken Cancellation => cancellation;

    public bool IsWinUIUnderAot => WinUIAnalyzer.IsUnderAot(options);

    public bool GeneratesConfigurationBinding { get; } =
        compilation.SyntaxTrees.Any(tree => tree.FilePath.Contains("Configuration.Binder.SourceGeneration"));

    /// <summary>
    /// Whether a generated setter of this class would do more than a plain one: track, defer, dispatch or call a hook.
    /// </summary>
    public static bool AddsToEverySetter(INamedTypeSymbol type) =>
        type.GetMembers("OnAnyPropertyChanged").Any(member => member is IMethodSymbol { IsPartialDefinition: true })
        || type.Implements("Observant", "IChangeTracked")
        || Lineage.Of(type).SelectMany(ancestor => ancestor.GetAttributes()).Any(attribute =>
            KnownAttributes.IsObservant(attribute)
                && attribute.AttributeClass!.Name is "TrackChangesAttribute" or "DeferrableAttribute" or "DispatchAttribute");

    /// <summary>The same project after an edit.</summary>
    public MigrationScope With(Compilation edited) => new(edited, language, new CodeIndex([edited]), options, cancellation);

    public IEnumerable<MemberConversion> Find(FindConversions find, INamedTypeSymbol type) =>
        type is { TypeKind: TypeKind.Class, IsStatic: false }
        && compilation.GetTypeByMetadataName("Observant.NotifyAttribute") is not null
        && Lineage.WrittenParts(type).SelectMany(part => part.AncestorsAndSelf()).OfType<TypeDeclarationSyntax>()
            .All(part => !part.Modifiers.Any(SyntaxKind.FileKeyword))
            ? find(this, type)
            : [];

    public bool AllowsPartialProperty(bool hasInitializer) =>
        hasInitializer ? language > LanguageVersion.CSharp13 : language >= LanguageVersion.CSharp13;

    public bool IsSerializedByGenerator(INamedTypeSymbol type) => _json.ContextOf(type) is not null;

    public SemanticModel ModelOf(SyntaxNode node) => ModelOf(node.SyntaxTree)!;

    public ClassText TextOf(INamedTypeSymbol type) => _texts.GetOrAdd(type, _ => new ClassText(type));

    public ILookup<string, IdentifierNameSyntax> NamesIn(SyntaxTree tree) => _names.GetOrAdd(
        tree, key => key.GetRoot(cancellation).DescendantNodes().OfType<IdentifierNameSyntax>()
            .ToLookup(name => name.Identifier.ValueText));

    /// <summary>A method's code, also from a referenced project. Null for one that is only metadata.</summary>
    public IOperation? BodyOf(IMethodSymbol method) =>
        method.OriginalDefinition.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation) is { } syntax
            ? ModelOf(syntax.SyntaxTree)?.GetOperation(syntax, cancellation)
            : null;

    /// <summary>The methods that Observant would call as hooks of a property, or warn of as hooks that nothing calls.</summary>
    public IEnumerable<IMethodSymbol> HooksOf(INamedTypeSymbol type, string name) =>
        new[] { $"Coerce{name}", $"On{name}Changing", $"On{name}Changed", $"On{name}CollectionChanged" }
            .SelectMany(hook => type.GetMembers(hook)).OfType<IMethodSymbol>()
            .Where(method => method.IsPartialDefinition
                ? method.PartialImplementationPart is not null
                : !method.IsOverride && !TextOf(type).Uses[method.Name].Any());

    /// <summary>How the class's generated setters raise its events, or would if it had any.</summary>
    public RaisingModel? RaisingOf(INamedTypeSymbol type) => _raising.GetOrAdd(type, _ =>
    {
        var context = ParseContext.Of(compilation);
        return Lineage.WrittenParts(type).FirstOrDefault() is { } part
            && context.ModelOf(part.SyntaxTree).GetDeclaredSymbol(part, cancellation) is { } seen
            ? new RaisingParser(new DeclaredClass(context, seen), FutureMembers.None).Parse().Value
            : null;
    });

    public PlannedType? PlanOf(INamedTypeSymbol type) =>
        TypeParser.Parse(type, compilation, cancellation) is { } parsed
            ? Planner.Plan(parsed, Planner.ReadOptions(options.AnalyzerConfigOptionsProvider))
            : null;

    /// <summary>What the getters and methods of a class read.</summary>
    public IEnumerable<GraphNode> NodesOf(INamedTypeSymbol type) =>
        TypeParser.Parse(type, compilation, cancellation)?.Computed?.Nodes ?? default;

    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1030", Justification = "A setter's helpers are in other files.")]
    private SemanticModel? ModelOf(SyntaxTree tree) =>
        _models.GetOrAdd(tree, key =>
            CodeIndex.WithReferenced(compilation).FirstOrDefault(owner => owner.ContainsSyntaxTree(key))?.GetSemanticModel(key));
}
