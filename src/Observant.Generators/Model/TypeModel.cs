namespace Observant.Generators.Model;

/// <summary>What a class's attributes ask for. Names are bare; types and expressions are C# text, ready to emit.</summary>
internal sealed record TypeModel(TypeHeader Header)
{
    /// <summary>Null for a class that has nothing to notify of.</summary>
    public RaisingModel? Raising { get; init; }

    public EquatableArray<PropertyModel> Properties { get; init; }

    public EquatableArray<ExposureModel> Exposures { get; init; }

    public EquatableArray<LiveViewModel> LiveViews { get; init; }

    public EquatableArray<CommandPropertyModel> Commands { get; init; }

    public EquatableArray<WatcherModel> Watchers { get; init; }

    public EquatableArray<CollectionOverrideModel> CollectionOverrides { get; init; }

    public HooksModel Hooks { get; init; } = HooksModel.None;

    public TrackingModel? Tracking { get; init; }

    public ValidationModel? Validation { get; init; }

    /// <summary>Null for a class that is not sortable.</summary>
    public EquatableArray<SortKey>? SortKeys { get; init; }

    public LoadingModel Loading { get; init; } = LoadingModel.None;

    public Feature Deferral { get; init; }

    public Feature Dispatch { get; init; }

    /// <summary>Whether names pass through a deferral or a dispatcher of this class before they are raised.</summary>
    public bool HoldsNotifications => Deferral == Feature.Declared || Dispatch == Feature.Declared;

    public bool AddsMembers =>
        Properties.Count + Exposures.Count + LiveViews.Count + CollectionOverrides.Count + Hooks.Declarations.Count > 0
        || Commands.Count + Watchers.Count > 0
        || SortKeys is not null
        || HoldsNotifications
        || Hooks.OnChangesRejected
        || Tracking?.AddsMembers == true
        || Validation?.AddsMembers == true
        || Raising?.AddsMembers == true;

    /// <summary>The members that have an <c>On…CollectionChanged</c> hook.</summary>
    public IEnumerable<string> HookedCollections =>
        Properties.Where(property => (property.Hooks & PropertyHooks.CollectionChanged) != 0).Select(property => property.Name)
            .Concat(Exposures.Where(exposure => exposure.HasHook).Select(exposure => exposure.Name));
}

/// <summary>What it takes to reopen a partial type in another file.</summary>
/// <param name="Declarations">Such as <c>partial class Box&lt;T&gt;</c>, from the outermost container to the type itself.</param>
/// <param name="Self">The type as it is named from inside itself.</param>
internal sealed record TypeHeader(
    string HintName, string? Namespace, EquatableArray<string> Declarations, string Name, string Self)
{
    public bool IsSealed { get; init; }

    public bool IsAbstract { get; init; }

    public bool IsRecord { get; init; }

    public bool IsSerializable { get; init; }

    public bool SupportsNullable { get; init; }

    /// <summary>The user's using directives, carried along only when some text could not be fully qualified.</summary>
    public EquatableArray<string> FileUsings { get; init; }

    public EquatableArray<string> NamespaceUsings { get; init; }

    /// <summary>Warnings about the user's declarations, which generated code must repeat.</summary>
    public EquatableArray<string> SilencedWarnings { get; init; }
}
