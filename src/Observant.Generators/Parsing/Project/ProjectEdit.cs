using Microsoft.CodeAnalysis;

namespace Observant.Generators.Parsing;

/// <summary>The difference between two versions of a project, which says of each footprint whether it is touched.</summary>
internal sealed class ProjectEdit
{
    private readonly HashSet<string> _files;
    private readonly HashSet<string> _members = [];
    private readonly HashSet<string> _owners = [];
    private readonly HashSet<string> _types = [];
    private readonly HashSet<string> _names = [];
    private readonly ILookup<string, SyntaxTree> _trees;
    private readonly bool _ownerIsImported;

    public ProjectEdit(IReadOnlyCollection<SyntaxTree> removed, IReadOnlyCollection<SyntaxTree> added, SyntaxTree[] trees)
    {
        _files = [.. removed.Concat(added).Select(tree => tree.FilePath)];
        _trees = trees.ToLookup(tree => tree.FilePath);
        HashSet<Declaration> changed = [.. removed.SelectMany(Declaration.In)];
        changed.SymmetricExceptWith(added.SelectMany(Declaration.In));
        foreach (var (audience, name, _, owner) in changed)
        {
            AffectsEveryone |= audience == Audience.Everyone;
            (audience == Audience.UsersOfMember ? _members : audience == Audience.UsersOfType ? _types : _names).Add(name);
            if (audience == Audience.UsersOfMember)
            {
                _owners.Add(owner);
            }
        }

        // An attribute is named without its suffix.
        const string Suffix = nameof(Attribute);
        foreach (var set in new[] { _names, _types, _owners }.Where(set => set.Count > 0))
        {
            Spread(set, trees);
            set.UnionWith([.. set.Where(name => name.EndsWith(Suffix, StringComparison.Ordinal))
                .Select(name => name.Remove(name.Length - Suffix.Length))]);
        }

        _types.UnionWith(_names);
        AffectsEveryone |= _types.Count > 0 && trees.Any(tree => FileOutline.Of(tree).ProjectWideNames.Any(_types.Contains));
        _ownerIsImported = _owners.Count > 0 && trees.Any(tree => FileOutline.Of(tree).ProjectWideNames.Any(_owners.Contains));
        ChangesNames = _names.Count > 0;
    }

    public bool AffectsEveryone { get; }

    /// <summary>Whether any type, or the using directives above one, changed.</summary>
    public bool ChangesNames { get; }

    public bool Touches(Footprint footprint) =>
        Meet(footprint.ReadFiles, _files)
        || UsesAny(footprint, _types)
        || AnyMentions(footprint.SeenFiles, _names)
        || ((_ownerIsImported || UsesAny(footprint, _owners)) && UsesMember(footprint));

    private static bool Meet(HashSet<string> first, HashSet<string> second) =>
        first.Count < second.Count ? second.Overlaps(first) : first.Overlaps(second);

    private static void Spread(HashSet<string> names, SyntaxTree[] trees)
    {
        var links = trees.SelectMany(tree => FileOutline.Of(tree).Links).ToLookup(link => link.From, link => link.To);
        for (var waiting = new Stack<string>(names); waiting.Count > 0;)
        {
            foreach (string name in links[waiting.Pop()].Where(names.Add))
            {
                waiting.Push(name);
            }
        }
    }

    private bool UsesAny(Footprint footprint, HashSet<string> types) =>
        Meet(footprint.SeenTypes, types) || AnyMentions(footprint.ReadFiles, types) || AnyMentions(footprint.BaseFiles, types);

    private bool UsesMember(Footprint footprint) =>
        footprint.UsesUnnamedMembers || Meet(footprint.SoughtNames, _members) || AnyMentions(footprint.ReadFiles, _members);

    private bool AnyMentions(HashSet<string> files, HashSet<string> names) =>
        names.Count > 0 && files.Any(path => _trees[path].Any(tree => Meet(FileOutline.Of(tree).Mentions, names)));
}
