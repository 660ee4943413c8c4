using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>One class as it is written, which is what each feature's parser is given.</summary>
internal class DeclaredClass
{
    private readonly ConcurrentDictionary<string, bool> _soughtNames;
    private readonly ConcurrentDictionary<string, bool> _readFiles;
    private CodeUsage? _usage;

    public DeclaredClass(ParseContext context, INamedTypeSymbol symbol)
    {
        Context = context;
        Symbol = symbol;
        Marks = context.MarksOf(symbol)!;
        Bases = [.. symbol.Bases().Select(type => (type, context.ShapeOf(type)))];
        InheritsTracking = Bases.Any(level => level.Shape?.IsTracked ?? !level.Type.GetTypeMembers(Names.Tracker).IsEmpty);
        InheritsValidation = symbol.BaseType is { } parent && context.IsValidated(parent);
        Text = new TypeText(context);
        _readFiles = new(concurrencyLevel: 1, capacity: 0);
        _soughtNames = new(concurrencyLevel: 1, capacity: 0);
    }

    protected DeclaredClass(DeclaredClass other)
    {
        (Context, Symbol, Marks, Bases) = (other.Context, other.Symbol, other.Marks, other.Bases);
        (InheritsTracking, Text, _soughtNames, _usage) = (other.InheritsTracking, other.Text, other._soughtNames, other._usage);
        (InheritsValidation, _readFiles) = (other.InheritsValidation, other._readFiles);
    }

    public ParseContext Context { get; }

    public INamedTypeSymbol Symbol { get; }

    public TypeMarks Marks { get; }

    public Location Location => Marks.Parts.Count > 0 ? Marks.Parts[0].Identifier.GetLocation() : Symbol.Locations[0];

    /// <summary>Nearest first. A base from another assembly has no shape.</summary>
    public IReadOnlyList<(INamedTypeSymbol Type, ClassShape? Shape)> Bases { get; }

    public bool InheritsTracking { get; }

    public bool IsTracked => InheritsTracking || Marks.Has(Mark.TrackChanges);

    public bool InheritsValidation { get; }

    public bool IsValidated => InheritsValidation || Marks.Has(Mark.Validate);

    /// <summary>Whether every partial property with a setter is generated.</summary>
    public bool NotifiesAll => IsTracked || IsValidated || Marks.Has(Mark.Notify);

    public bool IsObservant => Marks.UsesObservant || IsTracked || IsValidated;

    public TypeText Text { get; }

    public CodeUsage Usage => _usage ??= new CodeUsage(Marks.Parts);

    /// <summary>The names that were looked for in base classes, where a new method of such a name would matter.</summary>
    public IEnumerable<string> SoughtNames => _soughtNames.Select(pair => pair.Key);

    /// <summary>The files of other types on whose code the shape rests.</summary>
    public IEnumerable<string> ReadFiles => _readFiles.Select(pair => pair.Key);

    public void NoteRead(SyntaxTree tree) => _readFiles[tree.FilePath] = true;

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
}
