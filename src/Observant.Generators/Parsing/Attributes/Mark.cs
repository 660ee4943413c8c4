namespace Observant.Generators.Parsing;

/// <summary>The attributes that the parser acts on, named without their suffix.</summary>
internal enum Mark
{
    Notify,
    AlsoNotify,
    NotifyCanExecute,
    ComputedFrom,
    DoNotNotify,
    Deferrable,
    TrackChanges,
    TrackDeep,
    Untracked,
    ExposeReadOnly,
    LiveView,
    Dispatch,
    Sortable,
    NotifyOverrides,
    OverrideCollection,
    Command,
    Watch,
    Validate,
    ValidateDeep,
    Rule,

    // The MVVM Toolkit's, from here on.
    ObservableProperty,
    NotifyPropertyChangedFor,
    RelayCommand,
    ObservableObject,
    INotifyPropertyChanged,
}
