namespace Observant.Generators.Model;

/// <summary>What follows from each change, and when the subscriptions that hear of changes are made.</summary>
internal sealed record Plan
{
    /// <summary>Everything that is raised or refreshed in consequence of a change, in the order in which that is done.</summary>
    public EquatableArray<Dependent> Dependents { get; init; }

    /// <summary>For generated setters.</summary>
    public EquatableArray<Reaction> OnSet { get; init; }

    /// <summary>For names that other code raises on this object.</summary>
    public EquatableArray<Reaction> OnHeard { get; init; }

    /// <summary>For the other names, and the empty one, when the user's code raises them through a generated method.</summary>
    public EquatableArray<Reaction> OnRaisedByHand { get; init; }

    /// <summary>For overridable members, of which a derived class says that they have changed.</summary>
    public EquatableArray<OverrideReaction> OnOverride { get; init; }

    public EquatableArray<AnswerReaction> OnAnswer { get; init; }

    public EquatableArray<WatchedRoot> Roots { get; init; }

    /// <summary>Names are heard by subscribing to the object's own event, since no raise method sees them all.</summary>
    public bool HearsBySubscribing { get; init; }

    /// <summary>The class subscribes to itself only so that a generated base starts following its paths.</summary>
    public bool WakesBase { get; init; }

    public bool Listens => HearsBySubscribing || WakesBase;

    public PathStart PathStart { get; init; }

    /// <summary>Generated properties whose accessors make the subscriptions that no constructor does.</summary>
    public EquatableArray<string> AttachOnAccess { get; init; }

    /// <summary>Some subscriptions are made from the start, so a copy or an unconstructed object must make up for that.</summary>
    public bool StartsState { get; init; }

    public bool AddsInitialize { get; init; }

    public bool AddsConstructor { get; init; }

    /// <summary>Paths are followed from <c>InitializeObservant</c> on, and not only from the first subscriber.</summary>
    public bool WatchesWhenInitialized { get; init; }

    /// <summary>The event gets accessors, so that the class learns when somebody subscribes.</summary>
    public bool HooksEvent { get; init; }

    /// <summary>What reads the generated <c>IsValid</c>, in a class that has it.</summary>
    public EquatableArray<Run> OnValidity { get; init; }

    /// <summary>Whether change tracking may raise any of these dependents too.</summary>
    public bool ReadsAnswer(EquatableArray<Run> dependents) =>
        OnAnswer.SelectMany(reaction => reaction.Dependents).Any(read => dependents.Any(read.Overlaps));
}

/// <summary>When the paths are first followed, if no live view or guard has needed them before.</summary>
internal enum PathStart
{
    OnViewRead,
    OnSubscribe,

    /// <summary>In a constructor, or in the accessors of <see cref="Plan.AttachOnAccess"/>.</summary>
    OnInitialize,
}

internal sealed record Dependent(DependentKind Kind, string Name, CommandModel? Command = null)
{
    /// <summary>It must be told whether or not the object has a subscriber.</summary>
    public bool IsEager { get; init; } = Kind is DependentKind.Command or DependentKind.Watcher;

    /// <summary>It makes the subscriptions that it needs when its property is first read.</summary>
    public bool StartsWhenRead => Kind is DependentKind.LiveView or DependentKind.Guard || IsValidation;

    public bool IsValidation => Kind is DependentKind.Check or DependentKind.Verdict;
}

/// <summary>In the order of raising.</summary>
internal enum DependentKind
{
    /// <summary>Marks a check of validation, so that whoever asks for errors from then on gets current ones.</summary>
    Check,
    LiveView,
    Property,
    Override,
    Command,
    Guard,
    Watcher,

    /// <summary>
    /// Runs what is marked and raises the result. Each check has one, since the run time raises a dependent only once for a
    /// change, and another check may be reached later.
    /// </summary>
    Verdict,
}

/// <summary>Consecutive dependents. A long chain of computed properties is one run, which keeps the output linear.</summary>
internal readonly record struct Run(int First, int Last)
{
    public int Count => Last - First + 1;

    public IEnumerable<int> Indexes => Enumerable.Range(First, Count);

    public bool Overlaps(Run other) => First <= other.Last && other.First <= Last;

    public static IEnumerable<int> IndexesOf(IEnumerable<Run> runs) => runs.SelectMany(run => run.Indexes);

    public static EquatableArray<Run> Of(IEnumerable<int> indexes)
    {
        List<Run> runs = [];
        foreach (int index in indexes)
        {
            if (runs.Count > 0 && runs[runs.Count - 1].Last == index - 1)
            {
                runs[runs.Count - 1] = runs[runs.Count - 1] with { Last = index };
            }
            else
            {
                runs.Add(new Run(index, index));
            }
        }

        return [.. runs];
    }
}

/// <param name="Roots">The roots to follow again before the dependents are raised.</param>
internal sealed record Reaction(string Name, EquatableArray<Run> Dependents, EquatableArray<int> Roots);

internal sealed record OverrideReaction(OverridableMember Member, Reaction Reaction);

internal sealed record AnswerReaction(TrackedAnswer Answer, string Name, EquatableArray<Run> Dependents);

internal sealed record WatchedRoot(string Expression, EquatableArray<WatchedStep> Steps, string? Gatekeeper);

internal sealed record WatchedStep(PathLink Link, EquatableArray<Run> Dependents, EquatableArray<WatchedStep> Next);
