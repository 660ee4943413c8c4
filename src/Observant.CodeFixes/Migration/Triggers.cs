using Observant.Generators.Model;

namespace Observant.CodeFixes.Migration;

/// <summary>A plan turned round: for each property that it raises, the changes that lead to that.</summary>
internal sealed class Triggers(Plan plan)
{
    private readonly ILookup<string, string> _names = Reverse(plan, plan.OnSet.Concat(plan.OnHeard));
    private readonly ILookup<string, string> _byHand = Reverse(plan, plan.OnRaisedByHand);

    private readonly HashSet<string> _fromElsewhere =
    [
        .. PropertiesIn(plan, plan.Roots.SelectMany(root => root.Steps).SelectMany(step => step.Dependents)
            .Concat(plan.OnAnswer.SelectMany(reaction => reaction.Dependents))),
    ];

    public bool Raises(string property) => _names.Contains(property) || _fromElsewhere.Contains(property);

    /// <summary>The properties of the object itself.</summary>
    public IEnumerable<string> Of(string property) => _names[property];

    /// <summary>The names that raise it too if they are raised through a generated method.</summary>
    public IEnumerable<string> ByHandOf(string property) => _byHand[property];

    /// <summary>Whether a change in a child or a collection raises it.</summary>
    public bool ComeFromElsewhere(string property) => _fromElsewhere.Contains(property);

    /// <summary>What a set of a generated property raises after its own name, in order.</summary>
    public List<string> After(string setter) =>
        [.. PropertiesIn(plan, plan.OnSet.FirstOrDefault(reaction => reaction.Name == setter)?.Dependents ?? [])];

    private static ILookup<string, string> Reverse(Plan plan, IEnumerable<Reaction> reactions) =>
        (from reaction in reactions
         from raised in PropertiesIn(plan, reaction.Dependents)
         select (raised, reaction.Name)).ToLookup(pair => pair.raised, pair => pair.Name);

    private static IEnumerable<string> PropertiesIn(Plan plan, IEnumerable<Run> runs) =>
        Run.IndexesOf(runs).Select(index => plan.Dependents[index])
            .Where(dependent => dependent.Kind == DependentKind.Property).Select(dependent => dependent.Name);
}
