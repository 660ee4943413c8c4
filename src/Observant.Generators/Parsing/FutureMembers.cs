using System.Collections;
using Microsoft.CodeAnalysis;

namespace Observant.Generators.Parsing;

/// <summary>A property that a generator will add or implement.</summary>
/// <param name="Source">The member that it is generated from.</param>
/// <param name="Type">Null where the type is known only as text.</param>
internal sealed record FutureMember(
    string Name, Origin Origin, ISymbol Source, ITypeSymbol? Type, string TypeText, MarkedMember? Marked);

internal enum Origin
{
    Field,
    PartialProperty,
    Override,
    Exposure,
    CollectionOverride,
    LiveView,
    Command,
    Validation,
    ToolkitProperty,
    ToolkitCommand,
}

/// <summary>An immutable list of future members, in the order in which they were found.</summary>
internal sealed class FutureMembers : IReadOnlyCollection<FutureMember>
{
    public static readonly FutureMembers None = new([]);

    private readonly FutureMember[] _members;
    private readonly Dictionary<string, FutureMember> _byName = [];

    public FutureMembers(FutureMember[] members)
    {
        _members = members;
        foreach (var member in members)
        {
            _byName[member.Name] = member;
        }
    }

    public int Count => _members.Length;

    public FutureMember? Named(string name) => _byName.TryGetValue(name, out var member) ? member : null;

    public FutureMembers Plus(FutureMembers more) =>
        more.Count == 0 ? this : Count == 0 ? more : new([.. _members, .. more._members]);

    public IEnumerator<FutureMember> GetEnumerator() => ((IEnumerable<FutureMember>)_members).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
