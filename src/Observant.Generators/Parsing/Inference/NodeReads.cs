using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Collects what one getter or method reads while it is walked.</summary>
internal sealed class NodeReads(string name = "")
{
    private readonly HashSet<Read> _seen = [];
    private readonly HashSet<Place> _reported = [];

    /// <summary>The name of the member that is walked.</summary>
    public string Name => name;

    public List<Read> Reads { get; } = [];

    public List<Problem> Unfollowed { get; } = [];

    public Flow Returns { get; set; } = Flow.None;

    /// <summary>
    /// Whatever the code has put into objects and collections of its own making. Any of those may give it back, so no
    /// alias between them needs to be known.
    /// </summary>
    public Flow Stored { get; set; } = Flow.None;

    /// <summary>The class's members that were met before they had been walked themselves.</summary>
    public List<ISymbol> Missing { get; } = [];

    public bool AddsDeclaredReads { get; set; }

    /// <summary>Set where nothing is reported: on a first pass over a loop, and in code whose result is kept for good.</summary>
    public bool IsMuted { get; set; }

    /// <summary>While code of another class or object is walked: the place in this class that led there.</summary>
    public SyntaxNode? Site { get; set; }

    public void Add(Read read)
    {
        // What is found in other code must not force a change on a class that compiled without it.
        read = AddsDeclaredReads ? read with { IsDeclared = true } : Site is null ? read : read with { IsOptional = true };
        if (_seen.Add(read))
        {
            Reads.Add(read);
        }
    }

    /// <param name="culprit">What <c>[AssumeConstant]</c> would go on, if the read is in truth constant.</param>
    public void CannotFollow(SyntaxNode where, string what, string reason, ISymbol? culprit = null) =>
        Report(Rules.ReadNotFollowed, where, what, reason, culprit);

    public void CannotFollow(Reach reach, SyntaxNode where, string what, string reason, ISymbol? culprit = null) => Report(
        reach.IsInView ? Rules.ViewCannotHear : Rules.ReadNotFollowed,
        reach.Departure ?? where,
        what,
        reason,
        reach.Static?.ContainingType ?? culprit);

    private void Report(DiagnosticDescriptor rule, SyntaxNode where, string what, string reason, ISymbol? culprit)
    {
        if (IsMuted)
        {
            return;
        }

        var problem = rule.At((Site ?? where).GetLocation(), what, reason);
        if (_reported.Add(problem.Place))
        {
            bool canBeMarked = culprit is INamedTypeSymbol { CanBeReferencedByName: true } or IFieldSymbol or IPropertySymbol;
            Unfollowed.Add(
                canBeMarked ? problem with { Suggestion = culprit!.OriginalDefinition.GetDocumentationCommentId() } : problem);
        }
    }
}
