using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>
/// A project as far as its declarations go, with the results that hold while those stay the same. Parsing a type
/// reads its own files and, of everything else, only declarations. So an edit inside a method body costs a parse of
/// the types in that file alone, and the analyzer finds what the generator has already parsed.
/// </summary>
internal sealed class Declarations
{
    // Two are kept, because the analyzer sees other generators' files and the generator does not.
    private static readonly ConditionalWeakTable<CompilationOptions, Declarations?[]> Recent = new();

    private readonly string? _assemblyName;
    private readonly SyntaxTree[] _trees;
    private readonly MetadataReference[] _references;
    private readonly ConditionalWeakTable<TypeDeclarationSyntax, StrongBox<Entry?>> _results = new();

    private Declarations(Compilation compilation) =>
        (_assemblyName, _trees, _references) = (compilation.AssemblyName, [.. compilation.SyntaxTrees], [.. compilation.References]);

    /// <summary>The members that generators will add, as source.</summary>
    public SyntaxTree[]? Preview { get; set; }

    public HashSet<string>? AttributeAliases { get; set; }

    public bool? IsClsCompliant { get; set; }

    public static Declarations Of(Compilation compilation)
    {
        var recent = Recent.GetValue(compilation.Options, _ => new Declarations?[2]);
        SyntaxTree[] trees = [.. compilation.SyntaxTrees];
        lock (recent)
        {
            var found = Array.Find(recent, known => known?.Describes(compilation, trees) == true) ?? new Declarations(compilation);
            if (recent[0] != found)
            {
                (recent[0], recent[1]) = (found, recent[0]);
            }

            return found;
        }
    }

    /// <summary>The same project as the generator was given it, if this one adds only other generators' output to that.</summary>
    public Declarations? BeforeGeneration(Compilation compilation)
    {
        var other = Recent.TryGetValue(compilation.Options, out var recent) ? Array.Find(recent, known => known != this) : null;
        if (other is null || other._trees.Length >= _trees.Length)
        {
            return null;
        }

        var known = new HashSet<string>(other._trees.Select(tree => tree.FilePath));
        return other.Describes(compilation, [.. compilation.SyntaxTrees.Where(tree => known.Contains(tree.FilePath) || !tree.IsGenerated())]) ? other : null;
    }

    public bool TryGet(TypeDeclarationSyntax part, Compilation compilation, out ParsedType? result)
    {
        var entry = _results.TryGetValue(part, out var box) ? box.Value : null;
        result = entry?.Result;
        return entry is not null && Array.TrueForAll(entry.Files, compilation.ContainsSyntaxTree);
    }

    public void Remember(TypeDeclarationSyntax part, SyntaxTree[] files, ParsedType? result) =>
        _results.GetOrCreateValue(part).Value = new Entry(files, result);

    private static bool DeclareTheSame(SyntaxTree old, SyntaxTree tree) =>
        old == tree
        || (old.FilePath == tree.FilePath && old.Options.Equals(tree.Options) && old.IsEquivalentTo(tree, topLevel: true)
            && old.IsGenerated() == tree.IsGenerated());

    private bool Describes(Compilation compilation, SyntaxTree[] trees) =>
        _assemblyName == compilation.AssemblyName
        && _trees.Length == trees.Length
        && _references.SequenceEqual(compilation.References)
        && _trees.Zip(trees, DeclareTheSame).All(same => same);

    private sealed record Entry(SyntaxTree[] Files, ParsedType? Result);
}
