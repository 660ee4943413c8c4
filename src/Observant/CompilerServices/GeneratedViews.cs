using System.Collections.ObjectModel;
using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>Makes and updates the views behind generated properties. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GeneratedViews
{
    /// <summary>
    /// Returns the view of a <c>[LiveView]</c> property, and makes it on first use. A null query gives no items.
    /// </summary>
    public static LiveView<T> Create<T>(ref LiveView<T>? cache, Func<LiveQuery<T>?> query, UiDispatcher? dispatcher)
    {
        ListGuard.NotNull(query);
        dispatcher?.Claim();
        if (Volatile.Read(ref cache) is { } existing)
        {
            return existing;
        }

        // With no dispatcher of the owner's, the source decides the thread, so the query cannot wait for the view's lock.
        var first = dispatcher is null ? query() ?? LiveQuery<T>.Empty : null;
        var view = new LiveView<T>(dispatcher?.Channel ?? first?.SourceDispatcher);
        return view.Engine.Start(query, first, ref cache, view);
    }

    /// <summary>Brings a view up to date with its query, after a property that the query reads has changed.</summary>
    public static void Update<T>(LiveView<T> view, Func<LiveQuery<T>?> query) =>
        ListGuard.NotNull(view).Engine.Update(ListGuard.NotNull(query));

    /// <summary>Returns the read-only wrapper of a concurrent list, and makes it on first use.</summary>
    public static ReadOnlyObservableCollection<T> Expose<T>(
        ref ReadOnlyObservableCollection<T>? cache, ConcurrentObservableList<T> source) =>
        Volatile.Read(ref cache) ?? ExposedConcurrentList<T>.Create(ref cache, ListGuard.NotNull(source));
}
