using System.Collections;

namespace Observant.GridScenes;

[Notify, Dispatch]
public sealed partial class Roster<T>
    where T : class, IPerson
{
    public ObservableList<T> People { get; } = [];

    public partial string Search { get; set; } = "";

    public partial (Field Field, bool IsDescending) Sort { get; set; }

    public partial int FinishedJobs { get; set; }

    [LiveView]
    private LiveQuery<T> ShownQuery()
    {
        var matches = People.Live().Where(person => person.Rank < Store.HiddenRank && person.Name.Contains(Search));
        return Sort switch
        {
            (Field.Name, false) => matches.OrderBy(person => person.Name),
            (Field.Name, true) => matches.OrderByDescending(person => person.Name),
            (_, false) => matches.OrderBy(person => person.Rank),
            _ => matches.OrderByDescending(person => person.Rank),
        };
    }
}

public static class ViewStore
{
    public static Store Of(RowKind kind) => kind switch
    {
        RowKind.Generated => new ViewStore<TrackedPerson>(),
        RowKind.HandWritten => new ViewStore<HandWrittenPerson>(),
        _ => new ViewStore<PlainPerson>(),
    };
}

/// <summary>A live view of a <c>[Dispatch]</c> view model.</summary>
public class ViewStore<T> : Store
    where T : class, IPerson, new()
{
    private int _deliveredJobs;

    public ViewStore() => Roster.PropertyChanged += (_, e) =>
        _deliveredJobs = e.PropertyName == nameof(Roster.FinishedJobs) ? Roster.FinishedJobs : _deliveredJobs;

    public Roster<T> Roster { get; } = new();

    public override bool IsDelivered => _deliveredJobs == Roster.FinishedJobs;

    public override IEnumerable Source => Roster.Shown;

    public override IEnumerable<object> Records => Roster.People;

    public override object Add(string name, int rank)
    {
        var person = NewPerson<T>(name, rank);
        Roster.People.Add(person);
        return person;
    }

    public override void Remove(object record) => Roster.People.Remove((T)record);

    public override void Search(string text) => Roster.Search = text;

    public override bool TrySort(Field field)
    {
        Roster.Sort = (field, Roster.Sort == (field, false));
        return true;
    }

    public override void OnWorker(Action changes)
    {
        var worker = new Thread(() =>
        {
            changes();
            Roster.FinishedJobs++;
        });
        worker.Start();
        worker.Join();
    }
}
