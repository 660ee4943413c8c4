using System.Collections;
using System.Collections.ObjectModel;
using System.ComponentModel;
using System.Windows.Data;

namespace Observant.Desktop.Wpf;

/// <summary>WPF's own answer: a collection view with live sorting and filtering.</summary>
internal sealed class CollectionViewStore : Store
{
    private readonly ObservableCollection<HandWrittenPerson> _people = [];
    private readonly ListCollectionView _view;
    private string _search = "";

    public CollectionViewStore() => _view = new(_people)
    {
        Filter = item => item is IPerson { Rank: < HiddenRank } person && person.Name.Contains(_search),
        SortDescriptions = { new("Name", ListSortDirection.Ascending) },
        LiveFilteringProperties = { "Name", "Rank" },
        IsLiveFiltering = true,
        IsLiveSorting = true,
    };

    public override IEnumerable Source => _view;

    public override IEnumerable<object> Records => _people;

    public override object Add(string name, int rank)
    {
        _people.Add(NewPerson<HandWrittenPerson>(name, rank));
        return _people[^1];
    }

    public override void Remove(object record) => _people.Remove((HandWrittenPerson)record);

    /// <summary>Live filtering forgets a row that a commit has filtered out.</summary>
    public override void OnWorker(Action changes)
    {
        changes();
        _view.Refresh();
    }

    public override void Search(string text)
    {
        _search = text;
        _view.Refresh();
    }
}
