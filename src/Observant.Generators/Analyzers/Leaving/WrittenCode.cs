using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Leaving;

/// <summary>
/// Finds names in what people wrote in the projects that reference the Toolkit. It searches text, so only the hits are bound.
/// </summary>
internal sealed class WrittenCode
{
    private static readonly ConditionalWeakTable<SyntaxTree, ILookup<string, int>> WordsByFile = new();

    private readonly List<(MigrationScope Scope, SyntaxTree Tree, ILookup<string, int> Words)> _files;
    private readonly Lazy<List<string>> _markup;

    /// <param name="additionalFiles">Avalonia and MAUI hand their XAML to the compiler. WPF and WinUI do not.</param>
    public WrittenCode(IEnumerable<MigrationScope> projects, IEnumerable<AdditionalText> additionalFiles)
    {
        Projects = [.. projects.Where(scope => Toolkit.In(scope.Compilation) is not null)];
        _files = [.. from scope in Projects
                     from tree in scope.Compilation.SyntaxTrees
                     where !tree.IsGenerated()
                     select (scope, tree, WordsByFile.GetValue(tree, ReadWords))];
        _markup = new(() => [.. additionalFiles.Where(IsMarkup).Select(file => file.GetText()?.ToString() ?? "")]);
    }

    public IReadOnlyList<MigrationScope> Projects { get; }

    /// <summary>Whether a compiled library uses the Toolkit, and so may hand out or expect its types.</summary>
    public bool HasToolkitLibrary => Projects.SelectMany(scope => scope.Compilation.SourceModule.ReferencedAssemblySymbols)
        .Any(assembly => !assembly.Locations.Any(location => location.IsInSource) && References(assembly, Toolkit.Name));

    /// <summary>Whether a run may edit its declaration: it is source, in a project that has Observant.</summary>
    public static bool CanChange(ISymbol symbol) =>
        symbol.Locations.Any(location => location.IsInSource) && References(symbol.ContainingAssembly, "Observant");

    public static bool CanChange(Mention mention) => References(mention.Scope.Compilation.Assembly, "Observant");

    public IEnumerable<Mention> Named(params IEnumerable<string> names) =>
        from hit in Hits(names)
        let token = hit.Tree.GetRoot().FindToken(hit.Position, findInsideTrivia: true)
        where token.Span.Contains(hit.Position) && token.Parent is SimpleNameSyntax
        select new Mention(hit.Scope, (SimpleNameSyntax)token.Parent!);

    public IEnumerable<Mention> OfToolkit(params IEnumerable<string> names) =>
        Named(names).Where(mention => Toolkit.Owns(mention.Symbol));

    /// <summary>Uses of one of the Toolkit's attributes.</summary>
    public IEnumerable<Mention> Attributes(string name) =>
        Named(name, name + nameof(Attribute)).Where(mention => mention.Attribute is not null && Toolkit.Owns(mention.Symbol));

    /// <summary>What one target of a project skips and another compiles is not among them.</summary>
    public IEnumerable<InactiveMention> Inactive(params IEnumerable<string> names) =>
        from hit in Hits(names)
        let code = InactiveCodeAt(hit.Tree, hit.Position)
        where code != default
            && _files.TrueForAll(view =>
                view.Tree.FilePath != hit.Tree.FilePath || InactiveCodeAt(view.Tree, hit.Position) != default)
        select new InactiveMention(hit.Scope, code, hit.Position, hit.Word);

    public IEnumerable<Match> InMarkup(string pattern) =>
        _markup.Value.SelectMany(text => Regex.Matches(text, pattern).Cast<Match>());

    private static bool References(IAssemblySymbol assembly, string name) =>
        assembly.Modules.First().ReferencedAssemblies.Any(referenced => referenced.Name == name);

    private static bool IsMarkup(AdditionalText file) => file.Path.EndsWith("xaml", StringComparison.OrdinalIgnoreCase);

    private static SyntaxTrivia InactiveCodeAt(SyntaxTree tree, int position) =>
        tree.GetRoot() is { ContainsDirectives: true } root && root.FindTrivia(position) is var trivia
            && trivia.IsKind(SyntaxKind.DisabledTextTrivia) ? trivia : default;

    private static ILookup<string, int> ReadWords(SyntaxTree tree)
    {
        string text = tree.GetText().ToString();
        return Spans().ToLookup(word => text.Substring(word.Start, word.Length), word => word.Start);

        IEnumerable<(int Start, int Length)> Spans()
        {
            for (int start = 0, end = 0; end <= text.Length; end++)
            {
                if (end == text.Length || !SyntaxFacts.IsIdentifierPartCharacter(text[end]))
                {
                    if (end > start)
                    {
                        yield return (start, end - start);
                    }

                    start = end + 1;
                }
            }
        }
    }

    private IEnumerable<(MigrationScope Scope, SyntaxTree Tree, string Word, int Position)> Hits(IEnumerable<string> names)
    {
        var words = names.Distinct().ToList();
        return from file in _files
               from word in words.Where(file.Words.Contains)
               from position in file.Words[word]
               select (file.Scope, file.Tree, word, position);
    }
}
