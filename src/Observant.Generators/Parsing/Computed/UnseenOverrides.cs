using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Reports an override that others rely on to notify, in a class for which Observant generates nothing.</summary>
internal static class UnseenOverrides
{
    public static List<Problem> Find(ClassShape shape, Footprint footprint, CancellationToken cancellation)
    {
        List<Problem> problems = [];
        ClassReads? owner = null;
        foreach (string name in shape.Bases.Count == 0 ? [] : Overriding.OverriddenBy(shape))
        {
            if ((Overriding.Inherited(shape, name, footprint, cancellation) ?? HeardByBase(shape, name, footprint, cancellation))
                is not { } model)
            {
                continue;
            }

            owner ??= new ClassReads(shape, footprint, cancellation);
            var node = OverrideNodes.Walk(owner, model, out var members);
            if (members.Count > 0 && !shape.HandRaising.IsRaised(name) && !model.Raises.Any(shape.HandRaising.IsRaised)
                && CanChange(owner, node, model))
            {
                string reason =
                    $"Observant generates nothing for '{shape.Symbol.Name}'; give that class [Notify]";
                problems.Add(Rules.ReadNotFollowed.At(members[0].Locations[0], name, reason));
            }
        }

        return problems;
    }

    // A base, or an owner, hears an overridden property by its name, which nothing here would raise.
    private static OverridableMember? HeardByBase(
        ClassShape shape, string name, Footprint footprint, CancellationToken cancellation)
    {
        if (shape.Symbol.GetMembers(name) is not [IPropertySymbol])
        {
            return null;
        }

        var generated = shape.Bases.Where(level => level.Shape?.Model?.Raising is not null).ToList();
        var nodes = generated
            .SelectMany(level => TypeParser.ParseBase(level.Shape!, footprint, cancellation)?.Computed?.Nodes ?? []).ToList();

        // The base raises the name for whatever its own getter reads.
        var covers = nodes.Where(node => node.Key == name).SelectMany(node => node.Reads).Select(read => read.Key);
        return generated.Count == 0
            ? null
            : new OverridableMember(name, [], [name, .. covers.OfType<string>()], [], IsEager: false);
    }

    private static bool CanChange(ClassReads owner, GraphNode start, OverridableMember model)
    {
        var walked = owner.Walked.ToDictionary(pair => ClassReads.KeyOf(pair.Member), pair => pair.Reads);
        HashSet<string> seen = [];
        var waiting = new Stack<Read>(start.Reads);
        bool canChange = start.Unfollowed.Count > 0;
        while (waiting.Count > 0 && !canChange)
        {
            var read = waiting.Pop();
            if (read is NodeRead node && seen.Add(node.Target) && walked.TryGetValue(node.Target, out var reads))
            {
                reads.Reads.ForEach(waiting.Push);
                canChange = reads.Unfollowed.Count > 0;
            }
            else if (read is HeardRead heard)
            {
                canChange = !heard.IsOptional && !model.Covers.Contains(heard.Name) && !model.Raises.Contains(heard.Name);
            }
            else
            {
                canChange = read is PathRead;
            }
        }

        return canChange;
    }
}
