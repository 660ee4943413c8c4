using System.Collections.Concurrent;
using System.ComponentModel;
using System.Reflection;

namespace Observant.Testing;

/// <summary>Holds what a binding to each property would show: the value at the start, or when it was last raised.</summary>
internal sealed class BoundProperties : IDisposable
{
    private readonly INotifyPropertyChanged _source;
    private readonly List<PropertyInfo> _properties;
    private readonly ConcurrentDictionary<PropertyInfo, Reading> _shown = new();

    public BoundProperties(INotifyPropertyChanged source, string[] ignore)
    {
        _source = source ?? throw new ArgumentNullException(nameof(source));
        _ = ignore ?? throw new ArgumentNullException(nameof(ignore));
        _properties = [.. source.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(IsBindable)];
        if (ignore.Except(_properties.Select(p => p.Name)).ToList() is [var unknown, ..])
        {
            throw new ArgumentException($"{source.GetType()} has no readable public property named '{unknown}'.", nameof(ignore));
        }

        _properties.RemoveAll(p => ignore.Contains(p.Name));
        Refresh(source, new PropertyChangedEventArgs(null));
        source.PropertyChanged += Refresh;
    }

    public void ThrowIfStale()
    {
        // A getter that gives a different answer on each read (a clock, a new command) has no value to compare.
        var stale = (from property in _properties
                     let shown = _shown[property]
                     let now = Reading.Of(property, _source)
                     where !now.IsSameAs(shown) && now.IsSameAs(Reading.Of(property, _source))
                     select (property.Name, Shown: shown, Now: now)).ToList();
        if (stale.Count > 0)
        {
            string type = _source.GetType().Name;
            var lines = stale.Select(p => $"{type}.{p.Name} changed from {p.Shown} to {p.Now} without being raised.");
            throw new NotificationAuditException(string.Join(Environment.NewLine, lines), [.. stale.Select(p => p.Name)]);
        }
    }

    public void Dispose() => _source.PropertyChanged -= Refresh;

    private static bool IsBindable(PropertyInfo property) =>
        property.GetGetMethod() is not null && property.GetIndexParameters().Length == 0;

    private void Refresh(object? sender, PropertyChangedEventArgs e)
    {
        foreach (var property in _properties.Where(p => string.IsNullOrEmpty(e.PropertyName) || p.Name == e.PropertyName))
        {
            _shown[property] = Reading.Of(property, _source);
        }
    }
}
