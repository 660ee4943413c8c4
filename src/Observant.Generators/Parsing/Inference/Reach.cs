using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Who would hear of a change in an object.</summary>
internal enum Hearing
{
    /// <summary>A path from the class leads to it.</summary>
    Path,

    /// <summary>It is an item of a live view, which hears the item's own properties.</summary>
    Item,

    /// <summary>It is held by an item of a live view, and nobody listens to it.</summary>
    InsideItem,

    /// <summary>No path leads to it, so whatever can change in it is reported.</summary>
    None,
}

/// <summary>An object that an expression may give, and the way to it.</summary>
internal sealed record Reach(PathRoot Root, EquatableArray<PathLink> Links, ITypeSymbol Type)
{
    public Hearing Hearing { get; init; }

    /// <summary>The value is not that object, but holds it: a sequence, a tuple, a group.</summary>
    public bool IsHeld { get; init; }

    /// <summary>Something on the way may never notify.</summary>
    public bool IsOptional { get; init; }

    /// <summary>The field, property or method that gave the object.</summary>
    public ISymbol? Member { get; init; }

    /// <summary>The static member through which it was reached, if any.</summary>
    public ISymbol? Static { get; init; }

    /// <summary>Where the code left a view's item for something inside it.</summary>
    public SyntaxNode? Departure { get; init; }

    /// <summary>
    /// For an item that a view's projection made: the type of the item that it was made from, which is heard too.
    /// </summary>
    public ITypeSymbol? Wraps { get; init; }

    public bool IsInView => Hearing is Hearing.Item or Hearing.InsideItem;

    public string Display => Root.Display + string.Concat(Links.Select(link => link.Name is null ? "[]" : "." + link.Name));

    public static Reach Unheard(string display, ITypeSymbol type) => new(new PathRoot(display, [], null), [], type)
    {
        Hearing = Hearing.None,
    };

    public static Reach ViewItem(ITypeSymbol type) => Unheard(type.Name.Length > 0 ? type.Name : "item", type) with
    {
        Hearing = Hearing.Item,
    };

    /// <summary>Only a path grows. Any other reach keeps its first link, for messages, so a loop over it comes to rest.</summary>
    public Reach Then(PathLink link, ITypeSymbol type, ISymbol? member) => this with
    {
        Links = Hearing == Hearing.Path || Links.Count == 0 ? [.. Links, link] : Links,
        Hearing = Hearing == Hearing.Item ? Hearing.InsideItem : Hearing,
        Type = type,
        Member = member,
        IsHeld = false,
    };

    /// <summary>The same object, where generated code has no way to get at it.</summary>
    public Reach OutOfReach() =>
        Hearing == Hearing.Path ? Unheard(Display, Type) with { Member = Member, IsHeld = IsHeld } : this;
}
