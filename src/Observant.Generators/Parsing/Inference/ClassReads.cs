using Microsoft.CodeAnalysis;

namespace Observant.Generators.Parsing;

/// <summary>Walks each of a class's getters and methods once, on demand, and keeps what it read.</summary>
internal sealed class ClassReads
{
    private readonly Dictionary<ISymbol, NodeReads> _walked = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> _started = new(SymbolEqualityComparer.Default);

    public ClassReads(ClassShape shape, Footprint footprint, CancellationToken cancellation)
    {
        Shape = shape;
        Code = new ProjectCode(shape.Context, shape.Marks.Parts[0], footprint, cancellation);
        Own = new OwnMembers(this);
    }

    public ClassShape Shape { get; }

    public ProjectCode Code { get; }

    public INamedTypeSymbol Self => Code.Self;

    public OwnMembers Own { get; }

    /// <summary>
    /// By name, the members that were read and that a derived class may override, with the arguments that they were given.
    /// </summary>
    public Dictionary<string, SortedSet<string>> Overridable { get; } = [];

    /// <summary>The operators of live queries whose functions have been judged.</summary>
    public HashSet<SyntaxNode> ViewOperators { get; } = [];

    public IEnumerable<(ISymbol Member, NodeReads Reads)> Walked => _walked.Select(pair => (pair.Key, pair.Value));

    public static string KeyOf(ISymbol member) =>
        member is IPropertySymbol { IsIndexer: false } ? member.Name : member.OriginalDefinition.ToDisplayString();

    /// <summary>What a member returns, if it has been walked. If not, the reader is walked again once it has.</summary>
    public Flow ReturnsOf(ISymbol member, NodeReads reader)
    {
        member = member.OriginalDefinition;
        if (!_walked.TryGetValue(member, out var known))
        {
            reader.Missing.Add(member);
            return Flow.None;
        }

        if (known.Returns.IsSettled)
        {
            reader.Stored = reader.Stored.Or(known.Stored);
        }

        return known.Returns;
    }

    // A chain of getters can be thousands long, so the stack is explicit.
    public NodeReads Walk(ISymbol member)
    {
        var stack = new Stack<(ISymbol Member, NodeReads? FirstWalk)>([(member, null)]);
        while (stack.Count > 0)
        {
            Code.Cancellation.ThrowIfCancellationRequested();
            var (next, first) = stack.Pop();
            if (first is not null)
            {
                bool learntMore = first.Missing
                    .Exists(missing => _walked.TryGetValue(missing, out var reads) && !reads.Returns.IsEmpty);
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

    /// <inheritdoc cref="ReadWalker.WalkUse"/>
    public NodeReads WalkUse(ISymbol member, SyntaxNode where, bool readsItems = false)
    {
        var first = ReadWalker.WalkUse(this, member, where, readsItems);
        first.Missing.ForEach(missing => Walk(missing));
        return first.Missing.Count == 0 ? first : ReadWalker.WalkUse(this, member, where, readsItems);
    }

    /// <summary>Walks a member by itself, for what it reads of the given arguments.</summary>
    public NodeReads Walk(ISymbol member, Func<NodeReads, int, Flow> arguments)
    {
        var first = ReadWalker.Walk(this, member, arguments);
        first.Missing.ForEach(missing => Walk(missing));
        return first.Missing.Count == 0 ? first : ReadWalker.Walk(this, member, arguments);
    }
}
