using System.Collections;
using System.Collections.ObjectModel;
using Avalonia.Collections;
using Avalonia.Threading;

namespace Observant.Frameworks.OnAvalonia;

/// <summary>
/// Avalonia's own answer. Its collection view hears no item, and misplaces additions under a filter, so it is refreshed
/// after each change. The grid throws if a commit filters its row out, so the filter too changes only with a refresh.
/// </summary>
internal sealed class GridViewStore : Store
{
    private readonly ObservableCollection<HandWrittenPerson> _people = [];
    private readonly DataGridCollectionView _view;
    private HashSet<object> _matches = [];
    private string _search = "";

    public GridViewStore()
    {
        _view = new(_people) { Filter = item => _matches.Contains(item) };
        _view.SortDescriptions.Add(DataGridSortDescription.FromPath("Name"));
        _view.PropertyChanged += (_, e) =>
        {
            if (e.PropertyName == nameof(_view.IsEditingItem))
            {
                Dispatcher.UIThread.Post(Refresh);
            }
        };
    }

    public override IEnumerable Source => _view;

    public override IEnumerable<object> Records => _people;

    public override object Add(string name, int rank)
    {
        var person = NewPerson<HandWrittenPerson>(name, rank);
        person.PropertyChanged += (_, _) => Dispatcher.UIThread.Post(Refresh);
        _people.Add(person);
        Refresh();
        return person;
    }

    public override void Remove(object record) => _people.Remove((HandWrittenPerson)record);

    public override void Search(string text)
    {
        _search = text;
        Refresh();
    }

    private void Refresh()
    {
        if (!_view.IsEditingItem)
        {
            _matches = [.. _people.Where(person => person.Rank < HiddenRank && person.Name.Contains(_search))];
            _view.Refresh();
        }
    }
}
