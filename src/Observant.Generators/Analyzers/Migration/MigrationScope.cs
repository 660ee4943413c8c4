using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators.Analyzers.Migration.HandWritten;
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

    public bool ExcludesRuntime => Build.RuntimeExcluded;

    public bool GeneratesConfigurationBinding { get; } =
        compilation.SyntaxTrees.Any(tree => tree.FilePath.Contains("Configuration.Binder.SourceGeneration"));

    private BuildOptions Build => Planner.ReadOptions(options.AnalyzerConfigOptionsProvider);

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

    /// <summary>The members that a rule converts.</summary>
    public IEnumerable<MemberConversion> Find(FindConversions find, INamedTypeSymbol type) =>
        Judge(find, type).Where(member => member is not LeftMember);

    /// <summary>Those, and the members that it leaves.</summary>
    public IEnumerable<MemberConversion> Judge(FindConversions find, INamedTypeSymbol type) =>
        type is { TypeKind: TypeKind.Class, IsStatic: false }
        && compilation.GetTypeByMetadataName("Observant.NotifyAttribute") is not null
            ? find(this, type)
            : [];

    /// <summary>Whether nothing can tell if <c>PropertyChanging</c> is raised more or less often.</summary>
    public bool ChangingGoesUnheard(INamedTypeSymbol type) =>
        RaisingOf(type)?.Changing is not { } changing
        || (!index.ListensToChanging(type)
            && new SetterInterpreter(this, type).Follow(changing, StepKind.Changing) is { OnlyRaises: true });

    public bool AllowsPartialProperty(bool hasInitializer) =>
        hasInitializer ? language > LanguageVersion.CSharp13 : language >= LanguageVersion.CSharp13;

    public bool IsSerializedByGenerator(INamedTypeSymbol type) => _json.ContextOf(type) is not null;

    public SemanticModel ModelOf(SyntaxNode node) => ModelOf(node.SyntaxTree)!;

    public ClassText TextOf(INamedTypeSymbol type) => _texts.GetOrAdd(type, _ => ClassText.Of(type));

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

    /// <param name="edit">Changes each node first, to see what would be raised then.</param>
    public PlannedType? PlanOf(INamedTypeSymbol type, Func<GraphNode, GraphNode>? edit = null)
    {
        var parsed = TypeParser.Parse(type, compilation, cancellation);
        if (edit is not null && parsed?.Computed is { } computed)
        {
            parsed = parsed with { Computed = computed with { Nodes = [.. computed.Nodes.Select(edit)] } };
        }

        return parsed is null ? null : Planner.Plan(parsed, Build);
    }

    /// <summary>What the getters and methods of a class read.</summary>
    public IEnumerable<GraphNode> NodesOf(INamedTypeSymbol type) =>
        TypeParser.Parse(type, compilation, cancellation)?.Computed?.Nodes ?? default;

    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1030", Justification = "A setter's helpers are in other files.")]
    private SemanticModel? ModelOf(SyntaxTree tree) =>
        _models.GetOrAdd(tree, key =>
            CodeIndex.WithReferenced(compilation).FirstOrDefault(owner => owner.ContainsSyntaxTree(key))?.GetSemanticModel(key));
}
