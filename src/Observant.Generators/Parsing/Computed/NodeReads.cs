using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Collects what one getter or method reads while it is walked.</summary>
internal sealed class NodeReads
{
    private readonly HashSet<Read> _seen = [];
    private readonly HashSet<Place> _reported = [];

    public List<Read> Reads { get; } = [];

    public List<Problem> Unfollowed { get; } = [];

    public Flow Returns { get; set; } = Flow.None;

    /// <summary>The class's members that were met before they had been walked themselves.</summary>
    public List<ISymbol> Missing { get; } = [];

    public bool AddsDeclaredReads { get; set; }

    /// <summary>Set on a first pass over a loop, when locals do not yet have what later turns put in them.</summary>
    public bool IsRehearsal { get; set; }

    public void Add(Read read)
    {
        read = AddsDeclaredReads ? read with { IsDeclared = true } : read;
        if (_seen.Add(read))
        {
            Reads.Add(read);
        }
    }

    public void CannotFollow(SyntaxNode where, string what, string reason)
    {
        var problem = Rules.ReadNotFollowed.At(where.GetLocation(), what, reason);
        if (!IsRehearsal && _reported.Add(problem.Place))
        {
            Unfollowed.Add(problem);
        }
    }
}
