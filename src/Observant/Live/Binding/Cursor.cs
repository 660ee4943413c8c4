using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Observant;

/// <summary>A WinForms <c>BindingSource</c> or <c>CurrencyManager</c>, which keeps a current position in a list.</summary>
internal sealed class Cursor
{
    private readonly PropertyDescriptor _position;
    private readonly EventDescriptor _currentChanged;
    private readonly EventHandler _handler;

    private Cursor(object owner, PropertyDescriptor position, EventDescriptor currentChanged, Action onCurrentChanged)
    {
        (Owner, _position, _currentChanged) = (owner, position, currentChanged);
        _handler = (_, _) => onCurrentChanged();
        currentChanged.AddEventHandler(owner, _handler);
    }

    public object Owner { get; }

    public int Position => (int)_position.GetValue(Owner)!;

    /// <summary>The item that was last seen at the position.</summary>
    public object? Item { get; set; }

    /// <returns>Null if the subscriber keeps no position.</returns>
#if NET
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "WinForms cannot be trimmed.")]
#endif
    public static Cursor? Start(object? subscriber, Action onCurrentChanged) =>
        UiFrameworks.IsWinFormsCursor(subscriber)
        && TypeDescriptor.GetProperties(subscriber!)["Position"] is { } position
        && TypeDescriptor.GetEvents(subscriber!)["CurrentChanged"] is { } currentChanged
            ? new(subscriber!, position, currentChanged, onCurrentChanged)
            : null;

    public void Stop() => _currentChanged.RemoveEventHandler(Owner, _handler);
}
