using Microsoft.CodeAnalysis;

namespace Observant.Generators;

/// <summary>What the parser and the planner can report. An id never changes its meaning.</summary>
/// <remarks>No rule has a help link: the manual has no public address, and an editor opens only a web page.</remarks>
internal static class Rules
{
    public const string Category = "Observant";

    /// <summary>
    /// The key under which a diagnostic carries the name that was probably meant, or the symbol that a fix would mark.
    /// </summary>
    public const string SuggestionProperty = "Suggestion";

    public static readonly DiagnosticDescriptor MustBePartial = new(
        "OBS0001", "The type must be partial",
        "'{0}' must be partial, so that Observant can add to {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnsupportedType = new(
        "OBS0002", "Observant cannot generate for this kind of type",
        "Observant cannot generate for '{0}', because it is {1}; use a partial class",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnsupportedMember = new(
        "OBS0003", "Observant cannot generate for this member",
        "Observant cannot generate for '{0}': {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NoPropertyName = new(
        "OBS0004", "The member gives no property name",
        "'{0}' gives no property name: {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NameClash = new(
        "OBS0005", "A generated name is already taken",
        "Observant cannot generate '{0}', because {1}; rename one of them",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NoWayToRaise = new(
        "OBS0006", "There is no way to raise the event",
        "'{0}' has no way to raise {1}; give it, or the base class that declares the event, an accessible On{1} method that "
        + "takes a name or event args",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor InvalidOption = new(
        "OBS0007", "An option cannot be applied",
        "The option '{0}' cannot be applied to '{1}': {2}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotOnRecord = new(
        "OBS0008", "The feature does not work on a record",
        "{0} does not work on the record '{1}'; make it a class",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor LanguageVersion = new(
        "OBS0009", "The member needs a newer language version",
        "{0} needs C# {1} or later; raise LangVersion, or {2}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor HookSignature = new(
        "OBS0010", "The hook has the wrong signature",
        "'{0}' has the wrong signature for a hook; declare it as '{1}'",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor HookName = new(
        "OBS0011", "The hook matches no member",
        "'{0}' is not a hook of any member that Observant generates here; {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor HookNotPartial = new(
        "OBS0012", "A method that is named as a hook is never called",
        "'{0}' is named as a hook, but is not partial and is never called; make it partial",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnknownName = new(
        "OBS0013", "An attribute names a member that does not exist",
        "[{0}] names '{1}', which is not a member of '{2}'; {3}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor CommandCannotRefresh = new(
        "OBS0014", "The command cannot be refreshed",
        "'{0}' is a '{1}', which has no NotifyCanExecuteChanged, RaiseCanExecuteChanged or ChangeCanExecute method; declare it "
        + "as a type that has one",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor CannotExpose = new(
        "OBS0015", "The member cannot be exposed as a read-only collection",
        "[ExposeReadOnly] cannot wrap '{0}': {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ExposedMustBeReadOnly = new(
        "OBS0016", "An exposed observable collection must be read-only",
        "'{0}' must be readonly, or have no setter: nobody bound to '{1}' would hear of its replacement",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor MustInitialize = new(
        "OBS0017", "The constructor must call InitializeObservant()",
        "This constructor of '{0}' must end with a call to InitializeObservant(), or {1} would miss changes",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NeedsRuntime = new(
        "OBS0018", "The member needs Observant's run time",
        "'{0}' needs Observant.dll at run time for {1}, and this project excludes it; remove ExcludeAssets=\"runtime\", or do "
        + "without the feature",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ReadNotFollowed = new(
        "OBS0019", "A read cannot be followed",
        "A change to '{0}' raises nothing that reads it here: {1}",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor InvalidTrackDeep = new(
        "OBS0020", "Changes inside the member cannot be tracked",
        "[TrackDeep] cannot track '{0}': {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor SuggestTrackDeep = new(
        "OBS0021", "Changes inside the member are not tracked",
        "Changes inside '{0}' are not tracked; add [TrackDeep] to track them",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor PlainPropertyInTrackedClass = new(
        "OBS0022", "A settable property of a tracked class is not tracked",
        "'{0}' is not tracked, because its setter is not generated; make it partial or a [Notify] field, or mark it [Untracked]",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor InvalidLiveView = new(
        "OBS0023", "The member cannot give a live view",
        "[LiveView] cannot make a view of '{0}': {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor InvalidOverride = new(
        "OBS0024", "The base class has nothing to override",
        "[{0}] cannot override {1}: {2}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NoEffect = new(
        "OBS0025", "The attribute has no effect",
        "[{0}] has no effect on '{1}': {2}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor GeneratorFailed = new(
        "OBS0026", "Observant failed on this type",
        "Observant failed on '{0}', and generated nothing for it: {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ViewCannotHear = new(
        "OBS0034", "A live view cannot hear a change",
        "The view will not hear of a change to '{0}': {1}",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor InvalidCommand = new(
        "OBS0065", "The method cannot give a command",
        "[Command] cannot make a command of '{0}': {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor InvalidGuard = new(
        "OBS0066", "The member cannot guard the command",
        "'{0}' cannot guard '{1}': {2}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor InvalidWatcher = new(
        "OBS0067", "The method cannot be a watcher",
        "[Watch] cannot run '{0}': {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ValidatesAlready = new(
        "OBS0070", "The class validates already",
        "[Validate] cannot be used on '{0}', because '{1}' implements INotifyDataErrorInfo; remove one of the two",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotValidated = new(
        "OBS0071", "The class is not validated",
        "[{0}] on '{1}' would never be checked; add [Validate] to '{2}'",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor InvalidRule = new(
        "OBS0072", "The method cannot be a rule",
        "[Rule] cannot run '{0}': {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor CannotCheck = new(
        "OBS0073", "The member cannot be validated",
        "[{0}] cannot check '{1}': {2}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor CheckReadsValidity = new(
        "OBS0074", "A check reads its own result",
        "This check reads IsValid, which depends on it; read the properties instead",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly ImmutableArray<DiagnosticDescriptor> All =
    [
        MustBePartial, UnsupportedType, UnsupportedMember, NoPropertyName, NameClash,
        NoWayToRaise, InvalidOption, NotOnRecord, LanguageVersion, HookSignature,
        HookName, HookNotPartial, UnknownName, CommandCannotRefresh, CannotExpose,
        ExposedMustBeReadOnly, MustInitialize, NeedsRuntime, ReadNotFollowed, InvalidTrackDeep,
        SuggestTrackDeep, PlainPropertyInTrackedClass, InvalidLiveView, InvalidOverride, NoEffect,
        GeneratorFailed, ViewCannotHear, InvalidCommand, InvalidGuard, InvalidWatcher,
        ValidatesAlready, NotValidated, InvalidRule, CannotCheck, CheckReadsValidity,
    ];

    public static DiagnosticDescriptor WithId(string id) => All.First(rule => rule.Id == id);
}
