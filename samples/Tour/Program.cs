using Tour.Scenes.Collections;
using Tour.Scenes.Commanding;
using Tour.Scenes.Computed;
using Tour.Scenes.Notifying;
using Tour.Scenes.Tracking;
using Tour.Scenes.Validating;

(string Title, Action Play)[] scenes =
[
    ("[Notify] on a field and on a partial property", FieldsAndProperties.Play),
    ("Options: a name, a private setter, a comparer, more names to raise", Options.Play),
    ("Attributes on a field reach its property", ForwardedAttributes.Play),
    ("Coercion, hooks and PropertyChanging, in order", Hooks.Play),
    ("A base class keeps its own way of raising", BaseClass.Play),
    ("[NotifyCanExecute] refreshes a command", Commands.Play),
    ("A record notifies, and its subscribers stay out of equality and copies", Records.Play),
    ("[Deferrable] raises each name once, at the end", Deferral.Play),
    ("A netstandard2.0 library at C# 7.3, which needs no Observant.dll", Library.Play),
    ("Observant.Testing records events for a test", Recording.Play),

    ("A computed property is raised when what it reads changes", SameObject.Play),
    ("It follows a path through child objects", ChildPath.Play),
    ("It follows a collection and its items", CollectionTotal.Play),
    ("[ComputedFrom] adds a read, and [DoNotNotify] silences a property", DeclaredReads.Play),

    ("[Command] follows its guard, and reads the text that XAML passes", Guards.Play),
    ("An async command runs once at a time, and can be cancelled", Runs.Play),
    ("[Watch] runs when a value has changed, or when the typing has stopped", Watchers.Play),

    ("[Validate] knows the truth at once, and shows an error once there is a reason to", Forms.Play),
    ("A [Rule] follows what it reads, and [ValidateDeep] follows children", Bookings.Play),

    ("[TrackChanges] knows what changed, and can undo it", Changes.Play),
    ("An assignment counts even when the value is the same, as a PATCH needs", Assignments.Play),
    ("[TrackDeep] tracks children and collections", Graph.Play),
    ("IEditableObject cancels one row's edit", GridEdit.Play),

    ("[ExposeReadOnly] wraps a private collection, and a hook hears it", Exposure.Play),
    ("ObservableList raises single events for a small range, and one Reset for a large one", Ranges.Play),
    ("ConcurrentObservableList takes writers on any thread", ManyWriters.Play),
    ("A live view stays equal to its LINQ query", LiveQueries.Play),
    ("[LiveView] follows its owner's properties too", SearchBox.Play),
    ("[Sortable] sorts by a column name, and AsBindingList serves WinForms", Grids.Play),
    ("[NotifyOverrides] makes a bindable twin of a plain class", BindableTwin.Play),
    ("[Dispatch] brings a worker's changes to the UI thread", Threads.Play),
];

foreach (var (title, play) in scenes)
{
    Console.WriteLine(title);
    play();
    Console.WriteLine();
}
