using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>A result with what it was made from.</summary>
internal sealed record Remembered<T>(T Result, Footprint Footprint);

/// <summary>
/// One version of a project, with the results that hold for it. A new version starts with those of the last that the edit
/// between them does not touch. So a keystroke costs a parse of the types that it can affect, and the analyzer finds what the
/// generator has already parsed.
/// </summary>
internal sealed class ProjectSnapshot
{
    // Beyond that, as between the generator's input and the same with all generated files, comparing costs more than parsing.
    private const int MostFilesToCompare = 100;

    // Two are kept, because the analyzer sees other generators' files and the generator does not.
    private static readonly ConditionalWeakTable<CompilationOptions, ProjectSnapshot?[]> Recent = new();

    private readonly string? _assemblyName;
    private readonly SyntaxTree[] _trees;
    private readonly HashSet<SyntaxTree> _treeSet;
    private readonly MetadataReference[] _references;

    private ProjectSnapshot(Compilation compilation)
    {
        (_assemblyName, _trees, _references) =
            (compilation.AssemblyName, [.. compilation.SyntaxTrees], [.. compilation.References]);
        _treeSet = [.. _trees];
    }

    public ConcurrentDictionary<TypeDeclarationSyntax, Remembered<ParsedType?>> Types { get; } = new();

    public ConcurrentDictionary<TypeDeclarationSyntax, Remembered<PreviewPart?>> PreviewParts { get; } = new();

    /// <summary>The members that generators will add, as source.</summary>
    public SyntaxTree[]? Preview { get; set; }

    /// <summary>Those of an earlier version, which need no parsing again if their text is the same.</summary>
    public SyntaxTree[] EarlierPreview { get; private set; } = [];

    public HashSet<string>? AttributeAliases { get; set; }

    public bool? IsClsCompliant { get; set; }

    /// <summary>The generator was given just these files, so none of them is another generator's.</summary>
    public bool IsGeneratorInput { get; set; }

    public static ProjectSnapshot Of(Compilation compilation)
    {
        var recent = Recent.GetValue(compilation.Options, _ => new ProjectSnapshot?[2]);
        var snapshot = new ProjectSnapshot(compilation);
        lock (recent)
        {
            var nearest = recent.OfType<ProjectSnapshot>().Where(snapshot.HasSettingsOf).OrderBy(snapshot.DistanceTo)
                .FirstOrDefault();
            if (nearest is not null && nearest._trees.SequenceEqual(snapshot._trees))
            {
                snapshot = nearest;
            }
            else if (nearest is not null && snapshot.DistanceTo(nearest) <= MostFilesToCompare)
            {
                snapshot.Inherit(nearest);
            }

            if (recent[0] != snapshot)
            {
                (recent[0], recent[1]) = (snapshot, recent[0]);
            }

            return snapshot;
        }
    }

    /// <summary>The same project as the generator was given it, if this one adds only other generators' output to that.</summary>
    public ProjectSnapshot? BeforeGeneration(Compilation compilation)
    {
        var other = Recent.TryGetValue(compilation.Options, out var recent) ? Array.Find(recent, known => known != this) : null;
        bool isEarlierStage = !IsGeneratorInput && other is { IsGeneratorInput: true } && HasSettingsOf(other)
            && _trees.Where(tree => other._treeSet.Contains(tree) || !tree.IsGenerated()).SequenceEqual(other._trees);
        return isEarlierStage ? other : null;
    }

    private bool HasSettingsOf(ProjectSnapshot other) =>
        _assemblyName == other._assemblyName && _references.SequenceEqual(other._references)
        && Equals(_trees.FirstOrDefault()?.Options, other._trees.FirstOrDefault()?.Options);

    private int DistanceTo(ProjectSnapshot other) =>
        _trees.Length + other._trees.Length - (2 * _trees.Count(other._treeSet.Contains));

    private void Inherit(ProjectSnapshot earlier)
    {
        // The order of files is that of a type's parts.
        if (!_trees.Where(earlier._treeSet.Contains).SequenceEqual(earlier._trees.Where(_treeSet.Contains)))
        {
            return;
        }

        var edit = new ProjectEdit([.. earlier._trees.Except(_treeSet)], [.. _trees.Except(earlier._treeSet)], _trees);
        EarlierPreview = earlier.Preview ?? earlier.EarlierPreview;
        if (edit.AffectsEveryone)
        {
            return;
        }

        IsClsCompliant = earlier.IsClsCompliant;
        AttributeAliases = edit.ChangesNames ? null : earlier.AttributeAliases;
        Copy(earlier.Types, Types, edit);
        Copy(earlier.PreviewParts, PreviewParts, edit);
    }

    private static void Copy<T>(
        ConcurrentDictionary<TypeDeclarationSyntax, Remembered<T>> from,
        ConcurrentDictionary<TypeDeclarationSyntax, Remembered<T>> to, ProjectEdit edit)
    {
        foreach (var pair in from.Where(pair => !edit.Touches(pair.Value.Footprint)))
        {
            to[pair.Key] = pair.Value;
        }
    }
}
