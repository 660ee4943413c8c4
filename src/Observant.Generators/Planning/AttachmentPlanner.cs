using Observant.Generators.Model;

namespace Observant.Generators.Planning;

/// <summary>
/// Decides when each kind of subscription is made. Initializers and constructors write past the setters, and a
/// generator cannot add to a constructor, so the ways are tried from the cheapest for the user: when somebody
/// subscribes, in a generated constructor, when a member is first touched, and last by a call that the user adds.
/// </summary>
internal sealed class AttachmentPlanner
{
    private readonly TypeModel _type;
    private readonly ConstructionModel _construction;
    private readonly bool _canConstruct;
    private readonly List<string> _onAccess = [];
    private bool _needsConstruction;

    public AttachmentPlanner(TypeModel type, ConstructionModel construction, Plan plan)
    {
        (_type, _construction) = (type, construction);
        _canConstruct = !type.Header.IsRecord && construction.Uninitialized.Count == 0;

        foreach (var member in type.Tracking?.Members.Where(member => member.IsDeep) ?? [])
        {
            Attach(member.Name, $"tracking of '{member.Name}'");
        }

        foreach (string name in type.HookedCollections)
        {
            Attach(name, $"On{name}CollectionChanged");
        }

        // Validation starts at its first use, which for a watcher is its first look at IsValid.
        foreach (var reader in Run.IndexesOf(plan.OnValidity).Select(index => plan.Dependents[index]))
        {
            if (reader.Kind == DependentKind.Watcher)
            {
                Attach(null, $"'{reader.Name}'");
            }
        }

        var start = StartOfPaths(plan);
        bool subscribes = plan.OnHeard.Count > 0 && MustSubscribe();
        if (subscribes && FirstNeedy(plan, plan.OnHeard.SelectMany(reaction => reaction.Dependents)) is { } listener)
        {
            Attach(null, $"'{listener}'");
        }

        // A base follows its paths once it has a subscriber, and a command or a view here is none.
        var heard = plan.OnHeard.SelectMany(reaction => reaction.Dependents).ToList();
        bool isLazyBase = !subscribes && type.Raising is { Changed.Owner: EventOwner.OverridableBase };
        bool wakesForCommand = isLazyBase && _canConstruct && RefreshesCommand(plan, heard);
        _needsConstruction |= wakesForCommand;

        // A watcher of a base's property can see its old value only from the constructor.
        _needsConstruction |= _canConstruct
            && Run.IndexesOf(heard).Any(index => plan.Dependents[index].Kind == DependentKind.Watcher);

        bool addsConstructor = _needsConstruction && !construction.DeclaresConstructor;
        bool watchesWhenInitialized =
            start == PathStart.OnInitialize || (construction.CallsInitialize && start == PathStart.OnSubscribe);
        bool startsState = !type.Header.IsRecord && (_needsConstruction || _onAccess.Count > 0 || watchesWhenInitialized);
        Plan = plan with
        {
            StartsState = startsState,
            PathStart = start,
            HearsBySubscribing = subscribes,
            WakesBase = wakesForCommand
                || (isLazyBase && Run.IndexesOf(heard).Any(index => plan.Dependents[index].StartsWhenRead)),
            AttachOnAccess = [.. _onAccess.Distinct()],
            AddsConstructor = addsConstructor,
            AddsInitialize = addsConstructor || construction.CallsInitialize || Unattached is not null,
            WatchesWhenInitialized = watchesWhenInitialized,
            HooksEvent = CanHookEvent && (start == PathStart.OnSubscribe || startsState || type.Dispatch == Feature.Declared),
        };
    }

    public Plan Plan { get; }

    /// <summary>Something that would miss changes unless the user's constructors call <c>InitializeObservant</c>.</summary>
    public string? Unattached { get; private set; }

    private bool CanHookEvent => _type.Raising?.Changed.Owner switch
    {
        EventOwner.Generator => !_construction.InvokesEvent && !_type.Header.IsRecord,
        var owner => owner == EventOwner.OverridableBase,
    };

    private static string? FirstNeedy(Plan plan, IEnumerable<Run> runs) =>
        runs.SelectMany(run => run.Indexes).Select(index => plan.Dependents[index])
            .FirstOrDefault(dependent => !dependent.StartsWhenRead)?.Name;

    private static bool RefreshesCommand(Plan plan, List<Run> runs) =>
        runs.SelectMany(run => run.Indexes).Any(index => plan.Dependents[index].IsEager);

    private PathStart StartOfPaths(Plan plan)
    {
        var runs = plan.Roots.SelectMany(root => root.Steps).SelectMany(step => step.Dependents).ToList();
        if (FirstNeedy(plan, runs) is null)
        {
            return PathStart.OnViewRead;
        }

        // A command's subscribers are not the object's, so there is no telling when they come.
        if (CanHookEvent && !RefreshesCommand(plan, runs))
        {
            return PathStart.OnSubscribe;
        }

        foreach (var root in plan.Roots)
        {
            if (FirstNeedy(plan, root.Steps.SelectMany(step => step.Dependents)) is { } reader)
            {
                Attach(root.Gatekeeper, $"'{reader}'");
            }
        }

        return PathStart.OnInitialize;
    }

    // A foreign base may invoke its event past its raise method, so subscribing is preferred where it costs the user nothing.
    private bool MustSubscribe() => _type.Raising switch
    {
        null => false,
        { Changed.CallsOwnMethod: true } => _construction.InvokesEvent,
        { Gate: not null } raising => !raising.GateIsCertain && !_type.HoldsNotifications && _canConstruct,
        _ => true,
    };

    private void Attach(string? gatekeeper, string what)
    {
        if (_canConstruct)
        {
            _needsConstruction = true;
        }
        else if (gatekeeper is not null && _construction.Guarded.Contains(gatekeeper))
        {
            _onAccess.Add(gatekeeper);
        }
        else
        {
            Unattached ??= what;
        }
    }
}
