using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>What the types of one compilation share while they are parsed. It lives as long as the compilation does.</summary>
internal sealed class ParseContext
{
    private static readonly ConditionalWeakTable<Compilation, ParseContext> Contexts = new();

    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _models = new();
    private readonly ConcurrentDictionary<INamedTypeSymbol, TypeMarks> _marks = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<INamedTypeSymbol, ClassShape> _shapes = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<string, INamedTypeSymbol?> _types = new();
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _previewModels = new();
    private Dictionary<SyntaxTree, int>? _positions;
    private Compilation? _preview;

    private ParseContext(Compilation compilation)
    {
        // The analyzer is given Observant's own output too. Without it, the parser sees what the generator saw.
        var generated = compilation.SyntaxTrees.Where(IsOutput).ToList();
        Compilation = generated.Count == 0 ? compilation : compilation.RemoveSyntaxTrees(generated);
        Snapshot = ProjectSnapshot.Of(Compilation);
        Snapshot.IsGeneratorInput |= generated.Count == 0;
        BeforeGeneration = generated.Count == 0 ? null : Snapshot.BeforeGeneration(Compilation);
        HasExternAliases = compilation.References.Any(reference => !reference.Properties.Aliases.IsDefaultOrEmpty);
        IsClsCompliant = Snapshot.IsClsCompliant ??= Compilation.SyntaxTrees
            .SelectMany(tree => tree.GetCompilationUnitRoot().AttributeLists)
            .SelectMany(list => list.Attributes)
            .Any(attribute => attribute.Name.LastName() is "CLSCompliant" or nameof(CLSCompliantAttribute));
    }

    public Compilation Compilation { get; }

    public ProjectSnapshot Snapshot { get; }

    /// <summary>For the analyzer in a project with other generators: where the generator left its results.</summary>
    public ProjectSnapshot? BeforeGeneration { get; }

    public bool HasExternAliases { get; }

    public bool IsClsCompliant { get; }

    public LanguageVersion Language => ((CSharpCompilation)Compilation).LanguageVersion;

    public bool HasPartialProperties => Language >= LanguageVersion.CSharp13;

    public bool HasFieldKeyword => Language > LanguageVersion.CSharp13;

    public ConcurrentDictionary<ITypeSymbol, string?> QualifiedNames { get; } = new(SymbolEqualityComparer.IncludeNullability);

    public ConcurrentDictionary<ITypeSymbol, bool> OwnSenders { get; } = new(SymbolEqualityComparer.Default);

    public static ParseContext Of(Compilation compilation) => Contexts.GetValue(compilation, static key => new ParseContext(key));

    public static bool IsOutput(SyntaxTree tree) => tree.FilePath.EndsWith(Names.FileSuffix, StringComparison.Ordinal);

    /// <summary>A file's place in the order in which the compiler was given them.</summary>
    public int PositionOf(SyntaxTree tree) =>
        (_positions ??= Compilation.SyntaxTrees.Select((each, index) => (each, index))
            .ToDictionary(pair => pair.each, pair => pair.index))[tree];

    public SemanticModel ModelOf(SyntaxTree tree) => _models.GetOrAdd(tree, key => Compilation.GetSemanticModel(key));

    /// <summary>The compilation with the members that generators will add, so that getters which use them bind.</summary>
    public Compilation Preview(CancellationToken cancellation)
    {
        if (_preview is null)
        {
            var trees = Snapshot.Preview ??= PreviewSource.Create(this, cancellation);

            // Nullable analysis would run on every getter that is bound, and changes no answer.
            var preview = Compilation.WithOptions(
                ((CSharpCompilationOptions)Compilation.Options).WithNullableContextOptions(NullableContextOptions.Disable));
            Interlocked.CompareExchange(ref _preview, preview.AddSyntaxTrees(trees), null);
        }

        return _preview;
    }

    public SemanticModel PreviewModelOf(SyntaxTree tree) => _previewModels.GetOrAdd(tree, key => _preview!.GetSemanticModel(key));

    /// <summary>The shape of the type that a type of the preview stands for.</summary>
    public ClassShape? ShapeBehind(INamedTypeSymbol previewed) =>
        previewed.Parts().FirstOrDefault(part => Compilation.ContainsSyntaxTree(part.SyntaxTree)) is { } written
        && ModelOf(written.SyntaxTree).GetDeclaredSymbol(written) is { } type
            ? ShapeOf(type)
            : null;

    /// <summary>Null for a type from another assembly, where everything that was generated can be seen.</summary>
    public TypeMarks? MarksOf(INamedTypeSymbol type) =>
        IsOwn(type) ? _marks.GetOrAdd(type.OriginalDefinition, key => new TypeMarks(this, key)) : null;

    public ClassShape? ShapeOf(INamedTypeSymbol type) =>
        IsOwn(type) ? _shapes.GetOrAdd(type.OriginalDefinition, key => ShapeParser.Parse(this, key)) : null;

    /// <summary>A type that generated code can name without ambiguity, if there is one.</summary>
    public INamedTypeSymbol? FindType(string metadataName) => _types.GetOrAdd(metadataName, name =>
    {
        var usable = Compilation.GetTypesByMetadataName(name)
            .Where(type => Compilation.IsSymbolAccessibleWithin(type, Compilation.Assembly)).ToList();
        return usable.Count == 1 ? usable[0] : usable.Find(IsOwn);
    });

    public bool IsAttributeAlias(string name) => (Snapshot.AttributeAliases ??= FindAttributeAliases()).Contains(name);

    /// <summary>Whether the type is, or will be once generated, one whose changes Observant tracks.</summary>
    public bool IsTracked(ITypeSymbol type) =>
        type.Supertypes().Any(part => MarksOf(part)?.Has(Mark.TrackChanges) ?? !part.GetTypeMembers(Names.Tracker).IsEmpty);

    /// <summary>Whether the type is, or will be once generated, one that Observant validates.</summary>
    public bool IsValidated(ITypeSymbol type) =>
        type.Supertypes().Any(part => MarksOf(part)?.Has(Mark.Validate) ?? !part.GetTypeMembers(Names.Checks).IsEmpty);

    private bool IsOwn(INamedTypeSymbol type) =>
        type.TypeKind != TypeKind.Error && ReferenceEquals(type.ContainingAssembly, Compilation.Assembly);

    private HashSet<string> FindAttributeAliases() =>
    [
        .. Compilation.SyntaxTrees
            .SelectMany(tree =>
                tree.GetRoot().DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax))
            .OfType<UsingDirectiveSyntax>()
            .Where(directive => directive.Alias is not null && TypeMarks.IsMarkName(directive.Name?.LastName()))
            .Select(directive => directive.Alias!.Name.Identifier.ValueText)
            .SelectMany(alias => new[] { alias, alias.Replace("Attribute", "") }),
    ];
}
