using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>
/// For generated code: one step of the paths that a class's dependents read, with the steps that go on from it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PathNode
{
    private PathNode(string? name, Dependent[] dependents) => (Name, Dependents) = (name, dependents);

    /// <summary>Null for the items of a collection.</summary>
    internal string? Name { get; }

    internal Dependent[] Dependents { get; }

    internal Type? OwnSender { get; private set; }

    internal Func<object, object?>? Read { get; private set; }

    /// <summary>Where the property's value, or each item, stands in the paths. Empty if they end here.</summary>
    internal Place[] Next { get; private set; } = [];

    /// <summary>A property.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="dependents">What to raise when it changes.</param>
    public static PathNode Property(string name, params Dependent[] dependents) => new(name, dependents);

    /// <summary>The items of a collection.</summary>
    /// <param name="dependents">What to raise when membership or order changes.</param>
    public static PathNode Items(params Dependent[] dependents) => new(null, dependents);

    /// <summary>
    /// The items that a getter hands out as a query, which is run for them. A collection is given back as it is.
    /// </summary>
    /// <param name="query">What the getter returned.</param>
    public static object? Results(System.Collections.IEnumerable? query)
    {
        // Another assembly's getter may be endless, and a database's query is not for Observant to send.
        const int MostItems = 1_000_000;
        bool isLazy = query is not (null or IQueryable)
            && UntypedCollections.CountOf(query) is null && !SourceHandlers.ReportsItems(query);
        return isLazy ? query!.Cast<object?>().Take(MostItems).ToArray() : query;
    }

    /// <summary>Says that objects of exactly this class always raise as themselves, which makes them cheaper to hear.</summary>
    /// <param name="type">A class whose event is generated, and raised by generated code alone.</param>
    public PathNode RaisedBy(Type type)
    {
        OwnSender = type;
        return this;
    }

    /// <summary>Goes on from a property's value.</summary>
    /// <param name="read">Reads the property from the object that has it.</param>
    /// <param name="next">What is read from the value.</param>
    public PathNode Then(Func<object, object?> read, params PathNode[] next)
    {
        Read = read;
        return Each(next);
    }

    /// <summary>Goes on from each item of a collection.</summary>
    /// <param name="next">What is read from an item.</param>
    public PathNode Each(params PathNode[] next)
    {
        Next = Place.For(next);
        return this;
    }
}
