using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators.Model;
using Observant.Generators.Parsing;

namespace Observant.Generators.Planning;

/// <summary>Applies the build's options to a parsed type, and settles what is raised when. It touches no symbol.</summary>
internal sealed class Planner
{
    private readonly TypeModel _type;
    private readonly ConstructionModel _construction;
    private readonly Place _place;
    private readonly List<Problem> _problems;
    private readonly EquatableArray<OverridableMember> _overridable;
    private readonly HashSet<string> _reported = [];
    private List<GraphNode> _nodes;

    private Planner(ParsedType parsed, List<Problem> problems)
    {
        (_type, _place, _problems) = (parsed.Type!, parsed.Place, problems);
        (_construction, _nodes, _overridable) =
            (parsed.Computed!.Construction, [.. parsed.Computed.Nodes], parsed.Computed.Overridable);
    }

    public static BuildOptions ReadOptions(AnalyzerConfigOptionsProvider provider)
    {
        bool Is(string property, string value) =>
            provider.GlobalOptions.TryGetValue("build_property." + property, out string? found)
                && string.Equals(found.Trim(), value, StringComparison.OrdinalIgnoreCase);
        return new BuildOptions(InferDependencies: !Is("ObservantInferDependencies", "false"),
            RuntimeExcluded: Is("ObservantRuntimeExcluded", "true"));
    }

    public static PlannedType Plan(ParsedType parsed, BuildOptions options)
    {
        List<Problem> problems = [.. parsed.Problems, .. options.RuntimeExcluded ? parsed.RuntimeUses : []];
        if (parsed.Type is not { } type)
        {
            return new PlannedType(null, [.. problems]);
        }

        try
        {
            var plan = new Planner(parsed, problems).Plan(options);
            return new PlannedType(HasCode(type, plan) ? new TypeOutput(type, plan) : null, [.. problems.Distinct()]);
        }
        catch (Exception exception)
        {
            return new PlannedType(null, [TypeParser.Failure(parsed.Place, type.Header.Name, exception)]);
        }
    }

    private static bool HasCode(TypeModel type, Plan plan) =>
        type.AddsMembers || plan.AddsInitialize || plan.Dependents.Count > 0 || plan.OnOverride.Count > 0;

    private static bool IsOptionalPath(Read read) => read is PathRead { IsOptional: true };

    private static bool IsOptionalName(Read read) => read is HeardRead { IsOptional: true };

    private Plan Plan(BuildOptions options)
    {
        CheckRaising();
        foreach (var node in _nodes.Where(
            node => node.Unfollowed.Count > 0
                && (options.InferDependencies || node.Kind is not (NodeKind.Computed or NodeKind.Silent or NodeKind.Override))))
        {
            _problems.AddRange(node.Unfollowed);
            _reported.Add(node.Key);
        }

        if (!options.InferDependencies)
        {
            // A live view that went stale would be of no use, so its query is still followed.
            _nodes = [.. _nodes.Select(node => node.Kind != NodeKind.Computed ? node
                : node.Reads.Any(read => read.IsDeclared) ? node with { Reads = [.. node.Reads.Where(read => read.IsDeclared)] }
                : node with { Kind = NodeKind.Silent })];
        }

        if (_type.Header.IsRecord)
        {
            Drop(read => read is PathRead, "a record cannot hold subscriptions; make it a class");
        }

        if (options.RuntimeExcluded)
        {
            Drop(IsOptionalPath, "following it needs Observant.dll, which this project excludes");
        }

        var attachment = Attach(_nodes);
        if (attachment.Unattached is not null)
        {
            attachment = WithoutOptionalReads() ?? attachment;
        }

        ReportLimits(attachment, options);
        ReportCircularChecks(attachment.Plan);
        return attachment.Plan;
    }

    private AttachmentPlanner Attach(List<GraphNode> nodes) =>
        new(_type, _construction, ReactionPlanner.Plan(_type, nodes, _overridable));

    // A read that may never notify is no reason to make the user edit constructors.
    private AttachmentPlanner? WithoutOptionalReads()
    {
        Func<Read, bool>[] choices = _type.Header.IsRecord
            ? [read => read is HeardRead]
            : [IsOptionalPath, IsOptionalName, read => read.IsOptional];
        foreach (var isDropped in choices)
        {
            if (Attach(Without(isDropped)) is { Unattached: null } attachment)
            {
                Drop(isDropped, _type.Header.IsRecord
                    ? "a record cannot subscribe to itself; make it a class"
                    : "it is followed only if each constructor ends with a call to InitializeObservant()");
                return attachment;
            }
        }

        return null;
    }

    private List<GraphNode> Without(Func<Read, bool> isDropped) =>
        [.. _nodes.Select(node => node with { Reads = [.. node.Reads.Where(read => !isDropped(read))] })];

    private void Drop(Func<Read, bool> isDropped, string reason)
    {
        foreach (var node in _nodes)
        {
            if (node.Reads.FirstOrDefault(read => isDropped(read) && (read as HeardRead)?.Name != node.Key) is { } read)
            {
                ReportUnfollowed(node, (read as HeardRead)?.Name ?? ((PathRead)read).Root.Display, reason);
            }
        }

        _nodes = Without(isDropped);
    }

    private void ReportLimits(AttachmentPlanner attachment, BuildOptions options)
    {
        foreach (var constructor in attachment.Unattached is null ? [] : _construction.Uninitialized)
        {
            Report(Rules.MustInitialize, constructor, _type.Header.Name, attachment.Unattached!);
        }

        var watched = new HashSet<string>(attachment.Plan.Roots.Select(root => root.Expression));
        foreach (var node in _nodes)
        {
            var roots = node.Reads.OfType<PathRead>().Select(read => read.Root)
                .Where(root => watched.Contains(root.Expression)).ToList();
            if (options.RuntimeExcluded && roots.Count > 0
                && node.Kind is not (NodeKind.LiveView or NodeKind.Guard or NodeKind.Watcher or NodeKind.Check))
            {
                Report(Rules.NeedsRuntime, node.Place, node.Key, $"following changes inside '{roots[0].Display}'");
            }

            if (attachment.Plan.WatchesWhenInitialized
                && roots.Find(root => root.Triggers.Contains(PathRoot.ObjectInitializer)) is { } late)
            {
                ReportUnfollowed(node, late.Display,
                    "an object initializer sets it after the subscriptions are made; make it a [Notify] partial property");
            }
        }
    }

    private void ReportCircularChecks(Plan plan)
    {
        var readers = Run.IndexesOf(plan.OnValidity).Select(index => plan.Dependents[index]);
        foreach (var check in readers.Where(reader => reader.Kind == DependentKind.Check))
        {
            var node = _nodes.Find(each => each.Key == GraphNode.KeyOf(NodeKind.Check, check.Name));
            Report(Rules.CheckReadsValidity, node.Place);
        }
    }

    private void CheckRaising()
    {
        bool hasSetters = _type.Properties.Any(property => !property.IsSilent);
        bool isExplained = _problems.Exists(problem => problem.Id == Rules.NameClash.Id);
        if (_type.Raising?.Changed.Call.Style == RaiseStyle.Impossible)
        {
            if (!isExplained
                && (hasSetters || _type.Tracking is not null || _type.HoldsNotifications
                    || _nodes.Exists(node => node.Reads.Any(read => read.IsDeclared))))
            {
                Report(Rules.NoWayToRaise, _place, _type.Header.Name, "PropertyChanged");
            }

            _nodes = [.. _nodes.Select(node => node.Kind == NodeKind.Computed ? node with { Kind = NodeKind.Silent } : node)];
        }
        else if (_type.Raising?.Changing?.Call.Style == RaiseStyle.Impossible && hasSetters && !isExplained)
        {
            Report(Rules.NoWayToRaise, _place, _type.Header.Name, "PropertyChanging");
        }
    }

    private void ReportUnfollowed(GraphNode node, string what, string reason)
    {
        if (_reported.Add(node.Key))
        {
            Report(Rules.ReadNotFollowed, node.Place, what, reason);
        }
    }

    private void Report(DiagnosticDescriptor rule, Place? place, params string[] arguments) =>
        _problems.Add(new Problem(rule.Id, place ?? _place, new(arguments)));
}
