using System.Collections.Specialized;
using System.ComponentModel;
using System.Windows.Input;

namespace Observant.Testing;

/// <summary>
/// Records the property, collection and command events of some objects, in the order they were raised, from any thread.
/// </summary>
public sealed class NotificationRecorder : IDisposable
{
    private readonly List<Notification> _notifications = [];
    private readonly List<object> _sources = [];

    /// <summary>Starts to record.</summary>
    /// <param name="source">An object or a collection that notifies, or a command.</param>
    /// <param name="others">More of them, whose events go in the same list.</param>
    /// <exception cref="ArgumentException">A source has no event to record.</exception>
    public NotificationRecorder(object source, params object[] others)
    {
        Add(source, nameof(source));
        foreach (object other in others ?? throw new ArgumentNullException(nameof(others)))
        {
            Add(other, nameof(others));
        }

        foreach (object added in _sources)
        {
            (added as INotifyPropertyChanging)?.PropertyChanging += Record;
            (added as INotifyPropertyChanged)?.PropertyChanged += Record;
            (added as INotifyCollectionChanged)?.CollectionChanged += Record;
            (added as ICommand)?.CanExecuteChanged += Record;
        }
    }

    /// <summary>Every event so far. Later events do not change a list that was already returned.</summary>
    public IReadOnlyList<Notification> Notifications
    {
        get
        {
            lock (_notifications)
            {
                return [.. _notifications];
            }
        }
    }

    /// <summary>The name of each <c>PropertyChanged</c> so far. A null name is given as the empty one.</summary>
    public IReadOnlyList<string> PropertyNames => [.. ArgsOf<PropertyChangedEventArgs>().Select(e => e.PropertyName ?? "")];

    /// <summary>Each <c>CollectionChanged</c> so far.</summary>
    public IReadOnlyList<NotifyCollectionChangedEventArgs> CollectionChanges => [.. ArgsOf<NotifyCollectionChangedEventArgs>()];

    /// <summary>Forgets the events so far, and goes on recording.</summary>
    public void Clear()
    {
        lock (_notifications)
        {
            _notifications.Clear();
        }
    }

    /// <summary>Stops recording. What was recorded can still be read.</summary>
    public void Dispose()
    {
        foreach (object source in _sources)
        {
            (source as INotifyPropertyChanging)?.PropertyChanging -= Record;
            (source as INotifyPropertyChanged)?.PropertyChanged -= Record;
            (source as INotifyCollectionChanged)?.CollectionChanged -= Record;
            (source as ICommand)?.CanExecuteChanged -= Record;
        }

        _sources.Clear();
    }

    /// <summary>The events so far, separated by commas.</summary>
    public override string ToString() => string.Join(", ", Notifications);

    private void Add(object source, string parameter)
    {
        if (source is not (INotifyPropertyChanged or INotifyPropertyChanging or INotifyCollectionChanged or ICommand))
        {
            throw source is null
                ? new ArgumentNullException(parameter)
                : new ArgumentException(
                    $"{source.GetType()} has no event to record: it implements none of INotifyPropertyChanged, "
                    + "INotifyPropertyChanging, INotifyCollectionChanged and ICommand.", parameter);
        }

        if (!_sources.Exists(known => ReferenceEquals(known, source)))
        {
            _sources.Add(source);
        }
    }

    private IEnumerable<T> ArgsOf<T>() => Notifications.Select(n => n.Args).OfType<T>();

    private void Record(object? sender, EventArgs args)
    {
        lock (_notifications)
        {
            _notifications.Add(new Notification(sender, args));
        }
    }
}
