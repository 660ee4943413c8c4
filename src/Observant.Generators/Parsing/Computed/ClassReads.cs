using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>Walks each of a class's getters and methods once, on demand, and keeps what it read.</summary>
internal sealed class ClassReads
{
    private readonly Dictionary<ISymbol, NodeReads> _walked = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> _started = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<SyntaxTree, SemanticModel> _models = [];

    public ClassReads(ClassShape shape, HandRaising handRaising, CancellationToken cancellation)
    {
        Shape = shape;
        HandRaising = handRaising;
        Cancellation = cancellation;
        Compilation = shape.Context.Preview(cancellation);
        Self = (INamedTypeSymbol)ModelOf(shape.Marks.Parts[0].SyntaxTree).GetDeclaredSymbol(shape.Marks.Parts[0], cancellation)!;
        Own = new OwnMembers(this);
        Children = new ChildMembers(this);
    }

    public ClassShape Shape { get; }

    public HandRaising HandRaising { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>The preview compilation. Every symbol in a walk is from it, and not from the shape's.</summary>
    public Compilation Compilation { get; }

    public INamedTypeSymbol Self { get; }

    public OwnMembers Own { get; }

    public ChildMembers Children { get; }

    /// <summary>Bounds the walking of methods again for each set of arguments.</summary>
    public int InlinedCalls { get; set; }

    public IEnumerable<(ISymbol Member, NodeReads Reads)> Walked => _walked.Select(pair => (pair.Key, pair.Value));

    public static string KeyOf(ISymbol member) =>
        member is IPropertySymbol { IsIndexer: false } ? member.Name : member.OriginalDefinition.ToDisplayString();

    public static SyntaxNode? BodyOf(ISymbol member)
    {
        var implementation = (member as IMethodSymbol)?.PartialImplementationPart ?? (ISymbol?)(member as IPropertySymbol)?.PartialImplementationPart ?? member;
        return implementation.OriginalDefinition.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax().ReadingBody();
    }

    public bool Declares(ISymbol member) => member.ContainingType?.OriginalDefinition.SameAs(Self) == true;

    public IOperation? OperationOf(SyntaxNode body) =>
        ModelOf(body.SyntaxTree) is var model && body is ArrowExpressionClauseSyntax arrow
            ? model.GetOperation(arrow, Cancellation) ?? model.GetOperation(arrow.Expression, Cancellation)
            : model.GetOperation(body, Cancellation);

    /// <summary>What a member returns, if it has been walked. If not, the reader is walked again once it has.</summary>
    public Flow ReturnsOf(ISymbol member, NodeReads reader)
    {
        member = member.OriginalDefinition;
        if (_walked.TryGetValue(member, out var known))
        {
            return known.Returns;
        }

        reader.Missing.Add(member);
        return Flow.None;
    }

    // A chain of getters can be thousands long, so the stack is explicit.
    public NodeReads Walk(ISymbol member)
    {
        var stack = new Stack<(ISymbol Member, NodeReads? FirstWalk)>([(member, null)]);
        while (stack.Count > 0)
        {
            Cancellation.ThrowIfCancellationRequested();
            var (next, first) = stack.Pop();
            if (first is not null)
            {
                bool learntMore = first.Missing.Exists(missing => _walked.TryGetValue(missing, out var reads) && !ReferenceEquals(reads.Returns, Flow.None));
                _walked[next] = learntMore ? ReadWalker.Walk(this, next) : first;
            }
            else if (_started.Add(next))
            {
                first = ReadWalker.Walk(this, next);
                stack.Push((next, first));
                first.Missing.ForEach(missing => stack.Push((missing, null)));
            }
        }

        return _walked[member];
    }

    private SemanticModel ModelOf(SyntaxTree tree) => _models.TryGetValue(tree, out var model) ? model : _models[tree] = Compilation.GetSemanticModel(tree);
}
