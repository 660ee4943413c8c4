using Microsoft.CodeAnalysis;

namespace Observant.Generators.Parsing;

/// <summary>
/// What a result was made from, so that an edit elsewhere can leave it standing. Files are known by their paths.
/// </summary>
internal sealed class Footprint
{
    private static readonly Mark[] ReachingUnnamedMembers =
        [Mark.Sortable, Mark.NotifyOverrides, Mark.OverrideCollection, Mark.ComputedFrom, Mark.AlsoNotify, Mark.NotifyCanExecute];

    /// <summary>
    /// Files whose code or positions were used. Any edit there counts, and so does a change to whatever they name.
    /// </summary>
    public HashSet<string> ReadFiles { get; } = [];

    /// <summary>The files of base classes. Their declarations count as if they stood in the class's own files.</summary>
    public HashSet<string> BaseFiles { get; } = [];

    /// <summary>The files that declare the types which a getter met. Only what their names mean counts.</summary>
    public HashSet<string> SeenFiles { get; } = [];

    public HashSet<string> SeenTypes { get; } = [];

    /// <summary>Generated names, which no file spells, that were looked for among inherited members.</summary>
    public HashSet<string> SoughtNames { get; } = [];

    /// <summary>
    /// The result rests on members that its files do not name: all of some type's, or those that a string names.
    /// </summary>
    public bool UsesUnnamedMembers { get; set; }

    /// <summary>What a type's shape is made from.</summary>
    public static Footprint Of(INamedTypeSymbol type, ClassShape? shape)
    {
        var footprint = new Footprint();
        for (var level = type; level is not null; level = level.ContainingType)
        {
            footprint.Read(level);
        }

        foreach (var level in type.Bases())
        {
            footprint.BaseFiles.UnionWith(FilesOf(level));
        }

        footprint.AddOwn(shape);
        return footprint;
    }

    /// <summary>A problem may suggest another member's name.</summary>
    public void AddOwn(ClassShape? shape)
    {
        AddBases(shape);
        ReadFiles.UnionWith(shape?.ReadFiles ?? []);
        UsesUnnamedMembers |= shape is not null
            && (shape.Problems.Count > 0 || shape.IsValidated
                || ReachingUnnamedMembers.Any(mark => shape.Marks.Has(mark) || shape.Marks.AnyMemberHas(mark)));
    }

    public void AddBases(ClassShape? shape)
    {
        SoughtNames.UnionWith(shape?.SoughtNames ?? []);
        foreach (var source in shape?.Bases.Select(level => level.Shape).OfType<ClassShape>() ?? [])
        {
            SoughtNames.UnionWith(source.SoughtNames);
            if (RaisingParser.DependsOnCodeOf(source))
            {
                Read(source.Symbol);
            }
        }
    }

    public void Read(SyntaxTree tree) => ReadFiles.Add(tree.FilePath);

    public void Read(INamedTypeSymbol type) => ReadFiles.UnionWith(FilesOf(type));

    public void See(INamedTypeSymbol type)
    {
        SeenTypes.Add(type.Name);
        SeenFiles.UnionWith(FilesOf(type));
    }

    public void Add(Footprint other)
    {
        ReadFiles.UnionWith(other.ReadFiles);
        BaseFiles.UnionWith(other.BaseFiles);
        SeenFiles.UnionWith(other.SeenFiles);
        SeenTypes.UnionWith(other.SeenTypes);
        SoughtNames.UnionWith(other.SoughtNames);
        UsesUnnamedMembers |= other.UsesUnnamedMembers;
    }

    private static IEnumerable<string> FilesOf(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Select(part => part.SyntaxTree.FilePath);
}
