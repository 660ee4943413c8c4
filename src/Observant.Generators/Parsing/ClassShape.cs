using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>
/// One class as it will be once every generator has run, as far as its declarations tell. Derived classes and the
/// preview ask this where they cannot ask the compiler.
/// </summary>
internal sealed class ClassShape
{
    private readonly Dictionary<string, FutureMember> _futureByName = [];
    private readonly ConcurrentDictionary<string, bool> _soughtNames = new();
    private CodeUsage? _usage;
    private HandRaising? _handRaising;

    public ClassShape(ParseContext context, INamedTypeSymbol symbol)
    {
        Context = context;
        Symbol = symbol;
        Marks = context.MarksOf(symbol)!;
        Bases = [.. symbol.Bases().Select(type => (type, context.ShapeOf(type)))];
        InheritsTracking = Bases.Any(level => level.Shape?.IsTracked ?? !level.Type.GetTypeMembers(Generators.Text.Names.Tracker).IsEmpty);
        IsTracked = InheritsTracking || Marks.Has(Mark.TrackChanges);
        Text = new TypeText(context);
    }

    public ParseContext Context { get; }

    public INamedTypeSymbol Symbol { get; }

    public TypeMarks Marks { get; }

    /// <summary>Nearest first. A base from another assembly has no shape.</summary>
    public IReadOnlyList<(INamedTypeSymbol Type, ClassShape? Shape)> Bases { get; }

    public bool InheritsTracking { get; }

    public bool IsTracked { get; }

    public bool IsObservant => Marks.UsesObservant || IsTracked;

    public TypeText Text { get; }

    public CodeUsage Usage => _usage ??= new CodeUsage(Marks.Parts);

    public HandRaising HandRaising => _handRaising ??= new HandRaising(this);

    /// <summary>The names that were looked for in base classes, where a new method of such a name would matter.</summary>
    public IEnumerable<string> SoughtNames => _soughtNames.Select(pair => pair.Key);

    public List<FutureMember> Future { get; } = [];

    public List<Problem> Problems { get; } = [];

    public List<Problem> RuntimeUses { get; } = [];

    /// <summary>Null unless Observant generates for the class.</summary>
    public TypeModel? Model { get; set; }

    public FutureMember? FutureNamed(string name) => _futureByName.TryGetValue(name, out var member) ? member : null;

    public FutureMember? InheritedFutureNamed(string name) =>
        Bases.Select(level => level.Shape?.FutureNamed(name)).FirstOrDefault(member => member is not null);

    public IEnumerable<ISymbol> InheritedMembers(string name)
    {
        if (Bases.Any(level => level.Shape is not null))
        {
            _soughtNames[name] = true;
        }

        return Bases.SelectMany(level => level.Type.GetMembers(name)).Where(CanReach);
    }

    public bool CanReach(ISymbol member) => Context.Compilation.IsSymbolAccessibleWithin(member, Symbol);

    public void Add(FutureMember member)
    {
        Future.Add(member);
        _futureByName[member.Name] = member;
    }

    /// <summary>Reports a problem, and returns false so that a check can end with it.</summary>
    public bool Refuse(DiagnosticDescriptor rule, Location location, params string[] arguments)
    {
        Problems.Add(rule.At(location, arguments));
        return false;
    }

    public void NeedRuntime(Location location, string member, string feature) => RuntimeUses.Add(Rules.NeedsRuntime.At(location, member, feature));

    /// <summary>Checks that a member of this name can be generated.</summary>
    public bool Claim(string name, Location location, bool mayHide = false)
    {
        string? reason =
            name == Symbol.Name ? "that is the name of the class"
            : Symbol.TypeParameters.Any(parameter => parameter.Name == name) ? "that is the name of a type parameter"
            : !Symbol.GetMembers(name).IsEmpty ? $"'{Symbol.Name}' declares a member of that name"
            : FutureNamed(name) is { } other ? $"'{other.Source.Name}' gives a member of that name too"
            : HasAccessorNamed(name) ? $"'{Symbol.Name}' declares a method with the name of its accessor"
            : Generators.Text.Names.IsReserved(name) ? "generated code uses that name"
            : name == "Clone" && Symbol.IsRecord ? "a record cannot have a member of that name"
            : !mayHide && IsInherited(name) ? "a base class has a member of that name (a partial property can be override or new)"
            : null;
        return reason is null || Refuse(Rules.NameClash, location, name, reason);
    }

    private bool HasAccessorNamed(string name) => !Symbol.GetMembers("get_" + name).IsEmpty || !Symbol.GetMembers("set_" + name).IsEmpty;

    private bool IsInherited(string name) =>
        name is nameof(Equals) or nameof(GetHashCode) or nameof(ToString) or nameof(GetType)
        || (InheritsTracking && TrackingParser.InterfaceMembers.Contains(name))
        || (Bases.Count > 0 && (InheritedMembers(name).Any() || InheritedFutureNamed(name) is not null));
}

/// <summary>A property that a generator will add or implement.</summary>
/// <param name="Source">The member that it is generated from.</param>
/// <param name="Type">Null where the type is known only as text.</param>
internal sealed record FutureMember(string Name, Origin Origin, ISymbol Source, ITypeSymbol? Type, string TypeText, MarkedMember? Marked);

internal enum Origin
{
    Field,
    PartialProperty,
    Override,
    Exposure,
    CollectionOverride,
    LiveView,
    ToolkitProperty,
    ToolkitCommand,
}
