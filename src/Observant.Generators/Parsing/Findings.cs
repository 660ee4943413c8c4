using Microsoft.CodeAnalysis;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>What a parser finds beside its model.</summary>
/// <param name="RuntimeUses">Problems that hold only if the project excludes the run time.</param>
internal sealed record Findings(FutureMembers Members, ImmutableArray<Problem> Problems, ImmutableArray<Problem> RuntimeUses)
{
    public Findings Plus(Findings more) =>
        new(Members.Plus(more.Members), Problems.AddRange(more.Problems), RuntimeUses.AddRange(more.RuntimeUses));
}

/// <summary>A parser's whole result.</summary>
internal readonly record struct Found<T>(T Value, Findings Findings);

/// <summary>One parser's findings while it works.</summary>
/// <param name="taken">The members that other features generate, with which this one's must not clash.</param>
internal sealed class FindingsBuilder(DeclaredClass shape, FutureMembers taken)
{
    private readonly List<FutureMember> _members = [];
    private readonly Dictionary<string, FutureMember> _byName = [];
    private readonly List<Problem> _problems = [];
    private readonly List<Problem> _runtimeUses = [];

    public Found<T> Return<T>(T value) => new(value, Build());

    public Findings Build() =>
        new(_members.Count == 0 ? FutureMembers.None : new([.. _members]), [.. _problems], [.. _runtimeUses]);

    public FutureMember? FutureNamed(string name) => _byName.TryGetValue(name, out var member) ? member : taken.Named(name);

    public void Add(FutureMember member)
    {
        _members.Add(member);
        _byName[member.Name] = member;
    }

    public void Report(Problem problem) => _problems.Add(problem);

    /// <summary>Reports a problem, and returns false so that a check can end with it.</summary>
    public bool Refuse(DiagnosticDescriptor rule, Location location, params string[] arguments)
    {
        Report(rule.At(location, arguments));
        return false;
    }

    public void NeedRuntime(Location location, string member, string feature) =>
        _runtimeUses.Add(Rules.NeedsRuntime.At(location, member, feature));

    /// <summary>Checks that a member of this name can be generated.</summary>
    public bool Claim(string name, Location location, bool mayHide = false)
    {
        var type = shape.Symbol;
        string? reason =
            name == type.Name ? "that is the name of the class"
            : type.TypeParameters.Any(parameter => parameter.Name == name) ? "that is the name of a type parameter"
            : !type.GetMembers(name).IsEmpty ? $"'{type.Name}' declares a member of that name"
            : FutureNamed(name) is { } other ? $"'{other.Source.Name}' gives a member of that name too"
            : HasAccessorNamed(name) ? $"'{type.Name}' declares a method with the name of its accessor"
            : Names.IsReserved(name) ? "generated code uses that name"
            : name == "Clone" && type.IsRecord ? "a record cannot have a member of that name"
            : !mayHide && IsInherited(name) ? "a base class has a member of that name (a partial property can be override or new)"
            : null;
        return reason is null || Refuse(Rules.NameClash, location, name, reason);
    }

    private bool HasAccessorNamed(string name) =>
        !shape.Symbol.GetMembers("get_" + name).IsEmpty || !shape.Symbol.GetMembers("set_" + name).IsEmpty;

    private bool IsInherited(string name) =>
        name is nameof(Equals) or nameof(GetHashCode) or nameof(ToString) or nameof(GetType)
        || (shape.InheritsTracking && TrackingParser.InterfaceMembers.Contains(name))
        || (shape.InheritsValidation && ValidationParser.InterfaceMembers.Contains(name))
        || (shape.Bases.Count > 0 && (shape.InheritedMembers(name).Any() || shape.InheritedFutureNamed(name) is not null));
}
