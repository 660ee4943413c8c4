using System.Text.RegularExpressions;

namespace Observant.Generators.Text;

/// <summary>
/// The names in generated code. Classes in other assemblies build on the protected members, and find a base's
/// features by them, so those never change.
/// </summary>
internal static class Names
{
    public const string FileSuffix = ".Observant.g.cs";

    public const string ComponentModel = "global::System.ComponentModel.";
    public const string Generic = "global::System.Collections.Generic.";
    public const string ObjectModel = "global::System.Collections.ObjectModel.";
    public const string Specialized = "global::System.Collections.Specialized.";
    public const string Runtime = "global::Observant.";
    public const string Services = "global::Observant.CompilerServices.";

    public const string Initialize = "InitializeObservant";
    public const string Defer = "DeferNotifications";
    public const string ComparerFor = "ComparerFor";

    // Protected.
    public const string Raise = "ObservantRaise";
    public const string Dispatcher = "ObservantDispatcher";
    public const string Tracker = "ObservantTracker";
    public const string Changes = "ObservantChanges";
    public const string Checks = "ObservantChecks";
    public const string Validator = "_observantValidator";

    /// <summary>
    /// The protected method by which a derived class says that its override of a member may give another answer.
    /// </summary>
    public static string OverrideChanged(string member) => "ObservantOverrideOf" + member;

    private static readonly Regex Reserved = new(
        "^(Observant(Args|ChangingArgs|Comparers|Raise|Dispatcher|Tracker|Changes|TracksDeep|CreateTracker|Hear|Relay|Hold|Post"
        + "|Deliver|Paths|ReadRoot|RaiseDependent|Listen|Attach|PropertyChang.+|CollectionHook|ReadOnly.+|WriteThrough"
        + "|Follow.+|ItemsOf.+|Dependents|ChangesIfAny|RefreshAll|(Update|Refresh|Override|Inherited|Stored|Field)Of.+"
        + "|Own|TakeOver|Seal|IsProxy|OnOwnEvent|CatchUp|Deserialized|RaiseWritten)"
        + "|_observant(Owner|Seal|Dispatcher|Of.+)"
        + "|_observant(Tracker|Paths|Deferred|Relayed|Attached|Listens|Name[0-9]+|(Value|Wrapper|Source|View|Hook|Items)Of.+)"
        + "|_observant(Command|Watcher)Of.+|ObservantWatcherOf.+"
        + "|_observantValidator|Observant(Validator|Checks|MarkChecks|AfterIsValid|ClockTimer)"
        + "|InitializeObservant)$",
        RegexOptions.CultureInvariant);

    /// <summary>Whether generated code keeps a member's name for its own workings.</summary>
    public static bool IsReserved(string name) => name.Contains("bservant") && Reserved.IsMatch(name);
}
