using System.Collections;
using System.ComponentModel;

namespace Observant.GridScenes;

/// <summary>
/// The data behind a screen, and what a program does to it. It shows the people whose rank is under
/// <see cref="HiddenRank"/> and whose name contains the search, by name. Each has one pet, named for its id.
/// </summary>
public abstract class Store
{
    public const int HiddenRank = 1000;

    private int _lastId;

    /// <summary>What a control is bound to.</summary>
    public abstract IEnumerable Source { get; }

    /// <summary>Every record, shown or not.</summary>
    public abstract IEnumerable<object> Records { get; }

    /// <summary>False for a list that a grid adds to and deletes from by itself, which shows every record.</summary>
    public virtual bool Filters => true;

    /// <summary>Whether all that a worker did has reached the UI thread.</summary>
    public virtual bool IsDelivered => true;

    public static object? Read(object record, string property) => TypeDescriptor.GetProperties(record)[property].GetValue(record);

    public static string Describe(object? record) => record is null ? "none" : $"{Read(record, "Name")}{Read(record, "Rank")}";

    public object Find(string name) => Records.Single(record => name.Equals(Read(record, "Name")));

    public abstract object Add(string name, int rank);

    public abstract void Remove(object record);

    public abstract void Search(string text);

    /// <summary>Takes a click on a header, if the store sorts by itself.</summary>
    public virtual bool TrySort(Field field) => false;

    public virtual void Change(object record, Field field, object value) =>
        TypeDescriptor.GetProperties(record)[field.ToString()].SetValue(record, value);

    /// <summary>Runs changes on a worker and waits for it. A list that takes no worker gets them on the UI thread.</summary>
    public virtual void OnWorker(Action changes) => changes();

    protected int NextId() => ++_lastId;

    protected T NewPerson<T>(string name, int rank)
        where T : IPerson, new()
    {
        var person = new T { Id = NextId(), Name = name, Rank = rank };
        person.Pets.Add(new($"pet{person.Id}"));
        return person;
    }
}
