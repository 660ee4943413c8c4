using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Analyzers.Migration.HandWritten;
using Observant.Generators.Model;

namespace Observant.CodeFixes.Migration;

/// <summary>
/// Divides the raising of a converted class's computed properties between inference and the code that did it before. Either
/// inference takes a property over, and what it covers goes, or the property is marked silent and all of that stays.
/// </summary>
internal sealed class InferredEvents
{
    private readonly ConvertedClass _original;
    private readonly Triggers _inferred;
    private readonly Dictionary<string, string> _silent = [];

    // Another target of a class with #if may infer less, and they all get the same text.
    private readonly bool _mayRemove;

    /// <param name="type">The class as it is once converted, with all its further names and hooks.</param>
    public InferredEvents(ConvertedClass original, MigrationScope scope, INamedTypeSymbol type, Plan plan, bool canInitialize)
    {
        HashSet<string> setters = [.. original.Conversions.Select(conversion => conversion.Name)];
        _original = original;
        _inferred = TriggersOf(scope.PlanOf(type, node => setters.Contains(node.Key) ? node with { AlsoNotify = [] } : node));
        _mayRemove = !original.Scope.TextOf(original.Type).HasConditionalCode;

        List<GraphNode> nodes = [.. scope.NodesOf(type)];
        var all = new Triggers(plan);
        var computed = nodes.FindAll(node => node is { Kind: NodeKind.Computed, Reads.Count: > 0 } && all.Raises(node.Key));
        if (computed.Count > 0)
        {
            // What Observant raised before this conversion must go on being raised.
            var earlier = TriggersOf(original.Untouched.Scope.PlanOf(original.Untouched.Type));
            var undecided = computed.Select(node => node.Key).Where(name => !earlier.Raises(name));
            Settle([.. undecided], all, new SilentProperties(original, nodes, plan, canInitialize));
        }
    }

    /// <summary>The raises, hooks and methods that inference replaces.</summary>
    public List<SyntaxNode> Removed { get; private set; } = [];

    /// <summary>The properties that get <c>[DoNotNotify]</c>, each with the comment that says why.</summary>
    public IEnumerable<(PropertyDeclarationSyntax Property, string Comment)> Silenced =>
        from property in Lineage.WrittenParts(_original.Type).SelectMany(part => part.Members.OfType<PropertyDeclarationSyntax>())
        where property.ExplicitInterfaceSpecifier is null && _silent.ContainsKey(property.Identifier.ValueText)
        select (property, _silent[property.Identifier.ValueText]);

    /// <summary>The names that a setter still has to ask for.</summary>
    public ImmutableArray<string> FurtherNamesOf(MemberConversion conversion)
    {
        var names = conversion.FurtherNames;

        // Inference raises no PropertyChanging.
        bool announces = conversion is not HandWrittenConversion { Setter.Announced: not Announcement.EveryName };
        if (names.IsEmpty || !_mayRemove || (announces && !_original.Scope.ChangingGoesUnheard(_original.Type)))
        {
            return names;
        }

        var covered = _inferred.After(conversion.Name).FindAll(name => IsCovered(conversion.Name, name));
        return names.Any(DependsOnOrder) ? WithoutTail(names, covered) : names.RemoveAll(covered.Contains);
    }

    private static Triggers TriggersOf(PlannedType? planned) => new(planned?.Output?.Plan ?? new Plan());

    // [AlsoNotify] names are raised first, so only a tail that inference raises in the same order can be dropped.
    private static ImmutableArray<string> WithoutTail(ImmutableArray<string> names, List<string> covered)
    {
        int count = names.Length;
        int next = covered.Count;
        while (count > 0 && covered.IndexOf(names[count - 1]) is >= 0 and var index && index < next)
        {
            next = index;
            count--;
        }

        return names.RemoveRange(count, names.Length - count);
    }

    // A control must have its items before its selection, and its limits before a value that it writes back.
    private bool DependsOnOrder(string name) =>
        _original.PropertyNamed(name) is not { SetMethod: null } property || HeldValues.MayBeHeld(property.Type);

    private bool IsCovered(string setter, string name) => !_silent.ContainsKey(name) && _inferred.Of(name).Contains(setter);

    private void Settle(List<string> undecided, Triggers all, SilentProperties reasons)
    {
        var hooks = new HookRaises(_original);
        List<HookRaise> replaced = _mayRemove ? [.. hooks.Find()] : [];
        var asked = (from conversion in _original.Conversions
                     from name in conversion.FurtherNames
                     select (name, conversion.Name)).ToLookup(pair => pair.name, pair => pair.Name);

        // A raise that stays for one silent property may be a second one for another.
        int silentBefore;
        do
        {
            silentBefore = _silent.Count;
            replaced.RemoveAll(raise => !raise.Names.All(name => IsCovered(raise.Setter, name)));
            Removed = hooks.Removed(replaced);
            var doubles = new DoubleRaises(_original, _inferred, Removed);
            foreach (string property in undecided.FindAll(name => !_silent.ContainsKey(name)))
            {
                var byHooks = replaced.Where(raise => raise.Names.Contains(property)).Select(raise => raise.Setter);
                bool gainsEvents = all.ComeFromElsewhere(property)
                    || all.Of(property).Except(asked[property]).Except(byHooks).Any()
                    || all.ByHandOf(property).Any(doubles.IsRaisedByHand);
                string? byHand = doubles.PlaceOf(property, asked[property]) is { } place ? $"Raised by hand in {place}." : null;
                if ((byHand ?? reasons.Why(property, gainsEvents)) is { } comment)
                {
                    _silent[property] = comment;
                }
            }
        }
        while (_silent.Count > silentBefore);
    }
}
