namespace Observant;

/// <summary>Recognises the types of UI frameworks by name, since Observant refers to none of them.</summary>
internal static class UiFrameworks
{
    public static bool IsWpfView(object? subscriber) => Is(subscriber, "System.Windows.Data.CollectionView");

    public static bool IsWpfListView(object? subscriber) => Is(subscriber, "System.Windows.Data.ListCollectionView");

    public static bool IsAvaloniaGridView(object? subscriber) => Is(subscriber, "Avalonia.Collections.DataGridCollectionView");

    public static bool IsAvalonia(object? instance) =>
        instance?.GetType().Namespace?.StartsWith("Avalonia.", StringComparison.Ordinal) == true;

    /// <summary>Whether it is one of the WinForms objects that keep a current position in a list.</summary>
    public static bool IsWinFormsCursor(object? subscriber) =>
        Is(subscriber, "System.Windows.Forms.BindingSource") || Is(subscriber, "System.Windows.Forms.CurrencyManager");

    public static bool IsWpfContext(SynchronizationContext? context) =>
        Is(context, "System.Windows.Threading.DispatcherSynchronizationContext");

    public static bool IsBlazorContext(SynchronizationContext context) =>
        Is(context, "Microsoft.AspNetCore.Components.Rendering.RendererSynchronizationContext");

    /// <summary>Whether the context stands for one thread's message loop, which also paints and reads input.</summary>
    public static bool IsMessageLoop(SynchronizationContext context) =>
        IsWpfContext(context) || IsAvalonia(context) || Is(context, "System.Windows.Forms.WindowsFormsSynchronizationContext");

    private static bool Is(object? instance, string typeName)
    {
        var type = instance?.GetType();
        while (type is not null && type.FullName != typeName)
        {
            type = type.BaseType;
        }

        return type is not null;
    }
}
