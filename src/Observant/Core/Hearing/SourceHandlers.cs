using System.Collections.ObjectModel;
using System.Collections.Specialized;
using System.ComponentModel;

namespace Observant;

/// <summary>A list of Observant's own whose event always names it as the sender, and whose accessors take no lock.</summary>
internal interface IOwnSender
{
    bool IsOwnSender { get; }
}

/// <summary>The real handlers through which sources reach their listeners.</summary>
internal static class SourceHandlers
{
    private static readonly PropertyChangedEventHandler StaticProperties = new StaticHandler().OnPropertyChanged;
    private static readonly NotifyCollectionChangedEventHandler StaticItems = new StaticHandler().OnItemsChanged;

    private static readonly NotifyCollectionChangedEventArgs Reset = new(NotifyCollectionChangedAction.Reset);

    /// <summary>Whether a collection tells of changes to its items in a way that a listener can hear.</summary>
    public static bool ReportsItems(object source) =>
        source is INotifyCollectionChanged or IBindingList { SupportsChangeNotification: true };

    /// <summary>The cheapest hookup that is right for a collection.</summary>
    public static Hookup HookupForItems(object source)
    {
        if (source is IOwnSender list)
        {
            return list.IsOwnSender ? Hookup.BySender : Hookup.Bound;
        }

        var type = source.GetType();
        var definition = type.IsConstructedGenericType ? type.GetGenericTypeDefinition() : null;
        bool isPlain = definition == typeof(ObservableCollection<>) || definition == typeof(ReadOnlyObservableCollection<>);
        return isPlain ? Hookup.BySender : Hookup.Bound;
    }

    /// <summary>Whether a handler on a list is the one that Observant's own listeners share.</summary>
    public static bool IsOurs(object list, NotifyCollectionChangedEventHandler handler) =>
        IsStatic(handler) || (handler.Target == list && handler == list.OnItemsChanged);

    public static bool IsStatic(NotifyCollectionChangedEventHandler handler) => ReferenceEquals(handler, StaticItems);

    public static void SetStatic(object source, Topic topic, bool isOn)
    {
        if (topic == Topic.Properties)
        {
            Set((INotifyPropertyChanged)source, StaticProperties, isOn);
        }
        else
        {
            Set((INotifyCollectionChanged)source, StaticItems, isOn);
        }
    }

    // A delegate over an extension method carries the source with no object of its own, and equals any other such.
    public static void SetBound(object source, Topic topic, bool isOn)
    {
        if (topic == Topic.Properties)
        {
            Set((INotifyPropertyChanged)source, source.OnPropertyChanged, isOn);
        }
        else if (source is INotifyCollectionChanged collection)
        {
            Set(collection, source.OnItemsChanged, isOn);
        }
        else if (isOn)
        {
            ((IBindingList)source).ListChanged += source.OnListChanged;
        }
        else
        {
            ((IBindingList)source).ListChanged -= source.OnListChanged;
        }
    }

    public static void Set(INotifyPropertyChanged source, PropertyChangedEventHandler handler, bool isOn)
    {
        if (isOn)
        {
            source.PropertyChanged += handler;
        }
        else
        {
            source.PropertyChanged -= handler;
        }
    }

    private static void Set(INotifyCollectionChanged source, NotifyCollectionChangedEventHandler handler, bool isOn)
    {
        if (isOn)
        {
            source.CollectionChanged += handler;
        }
        else
        {
            source.CollectionChanged -= handler;
        }
    }

    private static void OnPropertyChanged(this object source, object? sender, PropertyChangedEventArgs e) =>
        Deliver(source, Topic.Properties, Hookup.Bound, e);

    private static void OnItemsChanged(this object source, object? sender, NotifyCollectionChangedEventArgs e)
    {
        // A foreign collection may pass another list's Reset on, although its own items are other ones.
        bool isOfAnotherList = e is RangeResetEventArgs range && range.List != source;
        Deliver(source, Topic.Items, Hookup.Bound, isOfAnotherList ? Reset : e);
    }

    // Only an addition can be described, since no other event says which item was there before.
    private static void OnListChanged(this object source, object? sender, ListChangedEventArgs e)
    {
        var list = (IBindingList)source;
        if (e.ListChangedType == ListChangedType.ItemAdded && (uint)e.NewIndex < (uint)list.Count)
        {
            source.OnItemsChanged(sender, new(NotifyCollectionChangedAction.Add, list[e.NewIndex], e.NewIndex));
        }
        else if (e is not { ListChangedType: ListChangedType.ItemChanged, PropertyDescriptor: not null })
        {
            source.OnItemsChanged(sender, Reset);
        }
    }

    private static void Deliver(object? source, Topic topic, Hookup hookup, EventArgs e)
    {
        if (source is not null && !Wave.Current.Deliver(source, topic, hookup, e))
        {
            Subscriptions.Tidy(source, topic, hookup).Apply();
        }
    }

    /// <summary>
    /// A deep copy of a source has a copy of this, which cannot be removed, and so must not deliver a second time.
    /// </summary>
    private sealed class StaticHandler
    {
        private readonly object _seal = Seal.Value;

        public void OnPropertyChanged(object? sender, PropertyChangedEventArgs e) =>
            Deliver(_seal == Seal.Value ? sender : null, Topic.Properties, Hookup.BySender, e);

        public void OnItemsChanged(object? sender, NotifyCollectionChangedEventArgs e) =>
            Deliver(_seal == Seal.Value ? sender : null, Topic.Items, Hookup.BySender, e);
    }
}
