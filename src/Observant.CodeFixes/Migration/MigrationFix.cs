using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers.Migration;

namespace Observant.CodeFixes.Migration;

/// <summary>Converts one member, or a whole solution, by the same steps.</summary>
public abstract class MigrationFix : CodeFixProvider
{
    private readonly string _id;
    private readonly string _title;
    private readonly FindConversions _find;

    private protected MigrationFix(DiagnosticDescriptor rule, string title, FindConversions find) =>
        (_id, _title, _find) = (rule.Id, title, find);

    public sealed override ImmutableArray<string> FixableDiagnosticIds => [_id];

    public sealed override FixAllProvider GetFixAllProvider() =>
        new DiagnosticFixAll((solution, diagnostics, _, cancellation) => ConvertAsync(solution, diagnostics, cancellation));

    public sealed override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var solution = context.Document.Project.Solution;
        context.RegisterCodeFix(
            CodeAction.Create(_title, cancellation => ConvertAsync(solution, context.Diagnostics, cancellation), _id),
                context.Diagnostics);
        return Task.CompletedTask;
    }

    private async Task<Solution> ConvertAsync(
        Solution solution, IReadOnlyList<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        var selection = await Selection.FromAsync(solution, diagnostics, _find, cancellation).ConfigureAwait(false);
        var converted = await ConvertAsync(solution, selection, wider: null, cancellation).ConfigureAwait(false);
        return await new IdleUsings(solution, cancellation).RemoveAsync(converted).ConfigureAwait(false);
    }

    /// <summary>The result is the solution that was reviewed, with its using directives as they were.</summary>
    internal static async Task<Solution> ConvertAsync(
        Solution solution, Selection selection, IWiderMove? wider, CancellationToken cancellation)
    {
        var review = new Review(solution, cancellation);

        // The planners know the traps of the language and the libraries, not those of every project. So the compiler has the
        // last word: whatever it newly complains of is left as it was, and the rest is tried again.
        while (selection.Classes.Count > 0)
        {
            var draft = new Draft(solution, selection.Classes, wider, cancellation);
            var converted = await draft.WriteAsync().ConfigureAwait(false);
            var refused = draft.Refused.Count > 0
                ? draft.Refused
                : await review.FindFaultsAsync(converted, selection.Classes).ConfigureAwait(false);
            if (refused.Count == 0)
            {
                return converted;
            }

            selection.Remove(wider?.Concede(refused) ?? refused);
        }

        return solution;
    }
}
