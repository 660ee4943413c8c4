namespace Observant;

/// <summary>A list whose events may be bound to a UI thread. Views and adapters over it use the same thread.</summary>
internal interface IDispatchedList
{
    UiChannel? Dispatcher { get; }
}
