using System.ComponentModel;

namespace Observant.EntityFrameworkCore.Tests;

internal static class Observations
{
    /// <summary>The names that an action raises, sorted and each once.</summary>
    public static string Raised(this object source, Action action)
    {
        var names = new SortedSet<string>(StringComparer.Ordinal);
        PropertyChangedEventHandler record = (_, e) => names.Add(e.PropertyName);
        ((INotifyPropertyChanged)source).PropertyChanged += record;
        action();
        ((INotifyPropertyChanged)source).PropertyChanged -= record;
        return string.Join(" ", names);
    }

    public static string Changes(this IChangeTracked tracked) =>
        string.Join(" ", tracked.GetChanges().Select(change => change.Path));

    public static Album Album(this DbContext context, int id = 1) => context.Set<Album>().Single(album => album.Id == id);

    public static Album WholeAlbum(this DbContext context, int id = 1) =>
        context.Set<Album>().Include(album => album.Songs).Include(album => album.Artist).Single(album => album.Id == id);
}
