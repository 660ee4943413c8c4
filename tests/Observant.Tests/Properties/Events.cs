using System.ComponentModel;

namespace Observant.Tests.Properties;

internal static class Events
{
    /// <summary>What an action raises, in order. <c>PropertyChanging</c> shows as a name after a question mark.</summary>
    public static string Of(INotifyPropertyChanged source, Action action)
    {
        List<string> log = [];
        source.PropertyChanged += (sender, e) => log.Add(ReferenceEquals(sender, source) ? e.PropertyName : "another sender");
        if (source is INotifyPropertyChanging changing)
        {
            changing.PropertyChanging += (_, e) => log.Add("?" + e.PropertyName);
        }

        action();
        return string.Join(" ", log);
    }
}
