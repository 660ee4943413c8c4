using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>
/// The project's code as one class sees it. All that a walk learns of other files passes here, and joins its footprint.
/// </summary>
internal sealed class ProjectCode
{
    private readonly ParseContext _context;
    private readonly Footprint _footprint;
    private readonly HashSet<ITypeSymbol> _seen = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<SyntaxTree, SemanticModel> _ownModels = [];
    private readonly Dictionary<INamedTypeSymbol, ClassShape?> _shapes = new(SymbolEqualityComparer.Default);
    private readonly HashSet<SyntaxTree> _ownFiles;

    /// <param name="home">The class's declaration, or the file of top-level statements.</param>
    public ProjectCode(ParseContext context, SyntaxNode home, Footprint footprint, CancellationToken cancellation)
    {
        (_context, _footprint, Cancellation) = (context, footprint, cancellation);
        Compilation = context.Preview(cancellation);
        _ownFiles = [home.SyntaxTree];
        var declared = ModelOf(home.SyntaxTree).GetDeclaredSymbol(home, cancellation)!;
        Self = declared as INamedTypeSymbol ?? declared.ContainingType;
        _ownFiles.UnionWith(Self.DeclaringSyntaxReferences.Select(part => part.SyntaxTree));
        Assumptions = new Assumptions(this);
        Stored = new StoredMembers(this);
        Constancies = new Constancies(this);
        Children = new ChildMembers(this);
        Items = new CollectionItems(this);
    }

    /// <summary>The preview compilation. Every symbol in a walk is from it, and not from a shape's.</summary>
    public Compilation Compilation { get; }

    public INamedTypeSymbol Self { get; }

    public CancellationToken Cancellation { get; }

    public Assumptions Assumptions { get; }

    public StoredMembers Stored { get; }

    public Constancies Constancies { get; }

    public ChildMembers Children { get; }

    public CollectionItems Items { get; }

    /// <summary>Bounds the walking of methods again for each set of arguments.</summary>
    public int InlinedCalls { get; set; }

    public bool Declares(ISymbol member) => member.ContainingType?.OriginalDefinition.SameAs(Self) == true;

    public bool IsOwnCode(SyntaxNode code) =>
        Self.DeclaringSyntaxReferences.Any(part => part.SyntaxTree == code.SyntaxTree && part.Span.Contains(code.Span));

    /// <summary>An editor also has the source of referenced projects, which a build does not, so that does not count.</summary>
    public bool IsInProject(ISymbol symbol) => ReferenceEquals(symbol.ContainingAssembly, Compilation.Assembly);

    public bool CanRead(ISymbol member, ITypeSymbol? through = null) => member is IParameterSymbol
        ? Declares(member)
        : member.CanBeReferencedByName
            && Compilation.IsSymbolAccessibleWithin((member as IPropertySymbol)?.GetMethod ?? member, Self, through);

    /// <summary>Whether the class's generated file can spell a type.</summary>
    public bool CanName(ITypeSymbol type) => type.Components().All(part => part switch
    {
        ITypeParameterSymbol parameter => parameter.DeclaringType is { } declaring && IsAroundSelf(declaring),
        INamedTypeSymbol named => named is { IsAnonymousType: false, IsFileLocal: false, TypeKind: not TypeKind.Error }
            && Compilation.IsSymbolAccessibleWithin(named, Self),
        _ => true,
    });

    public bool IsOwnSender(ITypeSymbol type)
    {
        See(type);
        return _context.OwnSenders.GetOrAdd(type, OwnSenders.Includes);
    }

    /// <summary>Notes that the result rests on how a type is declared.</summary>
    public void See(ITypeSymbol? type)
    {
        if (type is { SpecialType: SpecialType.None } && _seen.Add(type))
        {
            foreach (var part in type.Components().Where(IsInProject).SelectMany(part => part.Supertypes()).Where(IsInProject))
            {
                _footprint.See(part);
            }
        }
    }

    /// <summary>The members of a type and of its bases, on all of which the result then rests.</summary>
    public IEnumerable<ISymbol> AllMembersOf(ITypeSymbol type)
    {
        See(type);
        _footprint.UsesUnnamedMembers |= IsInProject(type);
        return type.Bases().Prepend(type).SelectMany(level => level.GetMembers());
    }

    /// <summary>What the declarations of a class of this project say.</summary>
    public ClassShape? ShapeOf(INamedTypeSymbol type)
    {
        type = type.OriginalDefinition;
        if (!_shapes.TryGetValue(type, out var shape))
        {
            See(type);
            _shapes[type] = shape = IsInProject(type) ? _context.ShapeBehind(type) : null;
            _footprint.AddBases(shape);
        }

        return shape;
    }

    /// <summary>The same, for questions about all of the class's code.</summary>
    public ClassShape? CodeOf(INamedTypeSymbol type)
    {
        var shape = ShapeOf(type);
        if (shape is not null)
        {
            _footprint.Read(shape.Symbol);
        }

        return shape;
    }

    /// <summary>The hand-written body of a getter or a method of this project.</summary>
    public SyntaxNode? BodyOf(ISymbol member)
    {
        var implementation = (member.OriginalDefinition as IMethodSymbol)?.PartialImplementationPart
            ?? (member.OriginalDefinition as IPropertySymbol)?.PartialImplementationPart
            ?? member.OriginalDefinition;
        return SyntaxOf(implementation)?.ReadingBody();
    }

    public SyntaxNode? SyntaxOf(ISymbol member) =>
        IsInProject(member)
            ? member.OriginalDefinition.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(Cancellation)
            : null;

    public IOperation? OperationOf(SyntaxNode body)
    {
        Read(body);
        var model = ModelOf(body.SyntaxTree);
        return model.GetOperation(body, Cancellation)
            ?? (body is ArrowExpressionClauseSyntax arrow ? model.GetOperation(arrow.Expression, Cancellation) : null);
    }

    public void Read(SyntaxNode code) => _footprint.Read(code.SyntaxTree);

    // What is bound in the class's own files is dropped with the walk. Other files hold helpers that many classes call.
    public SemanticModel ModelOf(SyntaxTree tree) =>
        !_ownFiles.Contains(tree) ? _context.PreviewModelOf(tree)
        : _ownModels.TryGetValue(tree, out var model) ? model
        : _ownModels[tree] = Compilation.GetSemanticModel(tree);

    private bool IsAroundSelf(INamedTypeSymbol type)
    {
        var level = Self;
        while (level is not null && !level.SameAs(type.OriginalDefinition))
        {
            level = level.ContainingType;
        }

        return level is not null;
    }
}
