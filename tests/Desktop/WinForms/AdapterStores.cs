using System.Collections;
using System.ComponentModel;

namespace Observant.Desktop.WinForms;

internal static class AdapterStore
{
    public static Store Of(RowKind kind, bool filters) => kind switch
    {
        RowKind.Generated => Of<TrackedPerson>(filters),
        RowKind.HandWritten => Of<HandWrittenPerson>(filters),
        _ => Of<PlainPerson>(filters),
    };

    private static Store Of<T>(bool filters)
        where T : class, IPerson, new() => filters ? new AdaptedView<T>() : new AdaptedList<T>();

    /// <summary>A read-only adapter over the view model's live view.</summary>
    private sealed class AdaptedView<T> : ViewStore<T>
        where T : class, IPerson, new()
    {
        public override IEnumerable Source => field ??= Roster.Shown.AsBindingList();
    }

    /// <summary>A sorted adapter that writes through to a list.</summary>
    private sealed class AdaptedList<T> : Store
        where T : class, IPerson, new()
    {
        private readonly ObservableList<T> _people = [];

        public AdaptedList()
        {
            var adapter = _people.AsBindingList(() => NewPerson<T>("", 0));
            adapter.ApplySort(TypeDescriptor.GetProperties(typeof(T))["Name"], ListSortDirection.Ascending);
            Source = adapter;
        }

        public override bool Filters => false;

        public override IEnumerable Source { get; }

        public override IEnumerable<object> Records => _people;

        public override object Add(string name, int rank)
        {
            _people.Add(NewPerson<T>(name, rank));
            return _people[^1];
        }

        public override void Remove(object record) => _people.Remove((T)record);

        public override void Search(string text) => throw new NotSupportedException();
    }
}
