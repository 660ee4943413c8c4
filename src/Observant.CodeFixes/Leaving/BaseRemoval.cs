using Microsoft.CodeAnalysis;
using Observant.CodeFixes.Editing;
using Observant.CodeFixes.Migration;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Leaving;
using Observant.Generators.Analyzers.Migration;

namespace Observant.CodeFixes.Leaving;

/// <summary>Takes the base class away from each family that a draft leaves with no need of it.</summary>
/// <param name="marked">
/// The classes that have been given Observant's attributes earlier in the run, each with the setbacks that would undo that.
/// </param>
internal sealed class BaseRemoval(BasePlan plan, ILookup<string, HashSet<string>> marked, Setbacks setbacks) : IWiderMove
{
    private readonly Dictionary<string, RootClass> _roots = plan.Roots
        .Where(root => plan.Obstacle is null && root.Obstacle is null && !setbacks.KeepsBaseOf(root.Type))
        .ToDictionary(root => root.Id);

    private IReadOnlyList<ConvertedClass> _classes = [];

    /// <summary>Whether the review has refused what was done earlier in the run, which must then start again.</summary>
    public bool HasLostMarkedClass { get; private set; }

    /// <summary>Puts a class into the draft, whether or not it has a property to convert.</summary>
    public IEnumerable<MemberConversion> Find(INamedTypeSymbol type) =>
        BasePlan.IdOf(type) is var id && (marked.Contains(id) || _roots.ContainsKey(id))
            ? Lineage.WrittenParts(type).Select(part => new WholeClass(type, part.Identifier))
            : [];

    /// <summary>Follows the selected classes from now on, and gives those that have nothing to be drafted for.</summary>
    public IReadOnlyCollection<MemberConversion> Watch(IReadOnlyList<ConvertedClass> classes)
    {
        _classes = classes;
        return Without([]);
    }

    public void AddTo(SolutionEdits edits, IReadOnlyList<ConvertedClass> classes)
    {
        var byId = classes.ToLookup(converted => BasePlan.IdOf(converted.Type));
        var setters = classes.SelectMany(converted => converted.Conversions).OfType<HandWrittenConversion>()
            .ToLookup(setter => setter.Declaration.SyntaxTree);
        foreach (var root in _roots.Values.Where(root => byId.Contains(root.Id)))
        {
            var calls = root.Calls.FindAll(call => !setters[call.Name.SyntaxTree].Any(setter => setter.Replaces(call.Name)));
            bool hasProperty = byId[root.Id].All(view => view.Conversions.Exists(conversion => conversion is not WholeClass));
            new BaseRewriter(edits, root, calls).Rewrite(hasProperty);
        }
    }

    public IReadOnlyCollection<MemberConversion> Concede(IReadOnlyCollection<MemberConversion> refused) =>
        Without([.. refused.GroupBy(conversion => BasePlan.IdOf(conversion.Type))
            .SelectMany(each => Concede(each.Key, [.. each]))]);

    // Where a whole class is blamed, the change whose loss costs least goes first.
    private List<MemberConversion> Concede(string id, List<MemberConversion> refused)
    {
        var properties = refused.FindAll(conversion => conversion is not WholeClass);
        if (properties.Count == refused.Count)
        {
            return refused;
        }

        if (properties.FindAll(conversion => conversion is HandWrittenConversion) is { Count: > 0 } handWritten)
        {
            return handWritten;
        }

        if (BasePlan.RootOf(refused[0].Type) is { } root && _roots.Remove(BasePlan.IdOf(root)))
        {
            return [];
        }

        if (properties.Count == 0 && marked.Contains(id))
        {
            HasLostMarkedClass = true;
            marked[id].First().Add(id);
        }

        return properties.Count > 0 ? properties : refused;
    }

    // A family keeps its base for as long as one [ObservableProperty] stays in it.
    private List<MemberConversion> Without(List<MemberConversion> refused)
    {
        var all = _classes.SelectMany(converted => converted.Conversions).ToList();
        var gone = refused.Select(conversion => conversion.Identifier).ToImmutableHashSet();
        var moving = all.OfType<ToolkitConversion>().Where(conversion => !gone.Contains(conversion.Identifier))
            .SelectMany(conversion => conversion.Attributes).Select(pair => pair.Old).ToImmutableHashSet();
        var needed = _roots.Values.Where(root => root.Attributes.Exists(use => !moving.Contains(use.Attribute!))).ToList();
        foreach (var root in needed)
        {
            _roots.Remove(root.Id);
        }

        return [.. refused, .. all.Where(conversion => conversion is WholeClass && !Find(conversion.Type).Any())];
    }

    private sealed record WholeClass(INamedTypeSymbol Type, SyntaxToken Identifier)
        : MemberConversion(Type, Type.Name, Identifier);
}
