using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace Observant.CodeFixes.Migration;

/// <summary>What the compiler says of the files of one compilation. Nothing is bound twice.</summary>
internal sealed class CompilerDiagnostics(Compilation compilation)
{
    // Each question about one file walks the whole assembly, which costs about three times what binding the file does.
    private const int CostOfAskingByFile = 4;

    private static readonly ConditionalWeakTable<Compilation, CompilerDiagnostics> Known = new();

    // Only a look at the whole project finds unused members, and the two ways must give the same answer.
    private static readonly HashSet<string> Unused = ["CS0067", "CS0169", "CS0414", "CS0649", "CS9113"];

    private readonly ConcurrentDictionary<SyntaxTree, ImmutableArray<Diagnostic>> _byFile = new();
    private ILookup<SyntaxTree?, Diagnostic>? _all;

    public static CompilerDiagnostics Of(Compilation compilation) => Known.GetValue(compilation, static key => new(key));

    /// <summary>Binds the whole project at once, if that is cheaper than asking about so many files.</summary>
    public void Expect(int files, CancellationToken cancellation)
    {
        if (files * CostOfAskingByFile > compilation.SyntaxTrees.Count())
        {
            _all ??= compilation.GetDiagnostics(cancellation).Where(found => !Unused.Contains(found.Id))
                .ToLookup(found => found.Location.SourceTree);
        }
    }

    public IEnumerable<Diagnostic> In(SyntaxTree tree, CancellationToken cancellation) =>
        _all?[tree] ?? _byFile.GetOrAdd(tree, _ => compilation.GetSemanticModel(tree).GetDiagnostics(null, cancellation));
}
