namespace Observant.Generators.Model;

/// <summary>What a class's getters read and what else its properties ask to be raised, before any of it is joined up.</summary>
internal sealed record ComputedModel(EquatableArray<GraphNode> Nodes, ConstructionModel Construction)
{
    public EquatableArray<OverridableMember> Overridable { get; init; }

    /// <summary>
    /// The operators of live queries that were judged here, and that the analyzer of other queries passes over.
    /// </summary>
    public EquatableArray<Place> ViewOperators { get; init; }
}

/// <summary>A property or a method of the class, as a place that changes flow through.</summary>
/// <param name="Key">A property's name, or a method's signature.</param>
internal sealed record GraphNode(string Key, NodeKind Kind, Place? Place)
{
    /// <summary>The name of the view, overridden member, command, watcher or check that the node stands for.</summary>
    public string? Subject { get; init; }

    /// <summary>It must be told whether or not the object has a subscriber.</summary>
    public bool IsEager { get; init; }

    public EquatableArray<Read> Reads { get; init; }

    /// <summary>Reads that can change and cannot be followed. Once the graph is whole, a dependent has one at most.</summary>
    public EquatableArray<Problem> Unfollowed { get; init; }

    public EquatableArray<string> AlsoNotify { get; init; }

    public EquatableArray<CommandModel> Commands { get; init; }

    /// <summary>Names that a setter which is not ours raises by itself.</summary>
    public EquatableArray<string> RaisedByHand { get; init; }

    /// <summary>The key of a node that is no member of the class.</summary>
    public static string KeyOf(NodeKind kind, string subject) => $"<{kind}>{subject}";
}

internal enum NodeKind
{
    /// <summary>Raised when something that it reads changes.</summary>
    Computed,

    /// <summary>Passes changes on to its readers, and is not raised for them.</summary>
    Silent,

    /// <summary>The query of a live view, which is brought up to date instead of being raised.</summary>
    LiveView,

    /// <summary>The class's overrides of a member that a base's dependents read. The base is told.</summary>
    Override,

    /// <summary>What enables a generated command, which is refreshed.</summary>
    Guard,

    /// <summary>The properties that a method watches. It is run if one has changed.</summary>
    Watcher,

    /// <summary>One check of the class's validation, which is run again.</summary>
    Check,
}

internal abstract record Read
{
    /// <summary>Asked for by an attribute, and so kept when inference is off.</summary>
    public bool IsDeclared { get; init; }

    /// <summary>May never notify, so it is followed only where that forces nothing on the user.</summary>
    public bool IsOptional { get; init; }

    /// <summary>Only a read that takes a subscription can force anything.</summary>
    public Read AsOptional(bool isOptional = true) => this with { IsOptional = isOptional && this is (PathRead or HeardRead) };

    /// <summary>The node of this class that is read, if it is one.</summary>
    public string? Key => (this as NodeRead)?.Target ?? (this as HeardRead)?.Name;
}

/// <summary>A read of another node of this class.</summary>
internal sealed record NodeRead(string Target) : Read;

/// <summary>
/// A read of a property that other code raises on this object: a base, a hand-written setter, another generator.
/// </summary>
internal sealed record HeardRead(string Name) : Read;

internal sealed record AnswerRead(TrackedAnswer Answer, string Name) : Read;

internal sealed record PathRead(PathRoot Root, EquatableArray<PathLink> Links) : Read;

/// <summary>A member of the class from which a path starts.</summary>
/// <param name="Triggers">The generated or heard properties whose change means that the member was replaced.</param>
/// <param name="Gatekeeper">A generated property through whose accessors alone the member's value can be reached.</param>
internal sealed record PathRoot(string Expression, EquatableArray<string> Triggers, string? Gatekeeper)
{
    /// <summary>
    /// Stands among the triggers of a member that an <c>init</c> accessor sets, which it does after every constructor has run.
    /// </summary>
    public const string ObjectInitializer = "<init>";

    public const string This = "this";

    public string Display => Expression.Replace("this.", "");
}

/// <param name="Name">Null for the items of a collection.</param>
/// <param name="Receiver">The type to which an object is cast to read the property.</param>
internal sealed record PathLink(string? Name, string? Receiver)
{
    /// <summary>An object of exactly the receiver's class always raises its event as itself.</summary>
    public bool IsOwnSender { get; init; }

    /// <summary>The items are those of a query, which must be run to find them.</summary>
    public bool IsQuery { get; init; }
}

/// <param name="Member">The field or property that holds the command.</param>
internal sealed record CommandModel(string Member, string Method, bool IsStatic, bool CanBeNull)
{
    /// <summary>The class generates the command, so it is refreshed as if its guard had changed.</summary>
    public bool IsGenerated { get; init; }
}

/// <summary>What decides how subscriptions get made for values that never passed a setter.</summary>
/// <param name="Uninitialized">The declared constructors that do not call <c>InitializeObservant</c>.</param>
/// <param name="Guarded">Generated properties whose value can be reached through their accessors alone.</param>
/// <param name="InvokesEvent">The user's code uses the event as a delegate, so it must stay field-like.</param>
internal sealed record ConstructionModel(
    bool DeclaresConstructor,
    EquatableArray<Place> Uninitialized,
    bool CallsInitialize,
    EquatableArray<string> Guarded,
    bool InvokesEvent);
