using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Observant.CodeFixes.Editing;

/// <summary>One way to mend a diagnostic.</summary>
/// <param name="Key">Shared by the offers that Fix All applies together.</param>
internal sealed record Offer(string Title, string Key, Action<SolutionEdits> Edit);

/// <summary>A fix that only says what to edit. It gets its code actions and its Fix All from here.</summary>
public abstract class EditingFix(params DiagnosticDescriptor[] rules) : CodeFixProvider
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = [.. rules.Select(rule => rule.Id)];

    public sealed override FixAllProvider GetFixAllProvider() => new DiagnosticFixAll(FixAsync);

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var solution = context.Document.Project.Solution;
        foreach (var diagnostic in context.Diagnostics)
        {
            var site = await FixSite.FindAsync(solution, diagnostic, context.CancellationToken).ConfigureAwait(false);
            foreach (var offer in site is null ? [] : Offers(site))
            {
                context.RegisterCodeFix(
                    CodeAction.Create(
                        offer.Title, cancellation => FixAsync(solution, [diagnostic], offer.Key, cancellation), offer.Key),
                    diagnostic);
            }
        }
    }

    private protected abstract IEnumerable<Offer> Offers(FixSite site);

    private async Task<Solution> FixAsync(
        Solution solution, IReadOnlyList<Diagnostic> diagnostics, string? key, CancellationToken cancellation)
    {
        var edits = new SolutionEdits(solution, cancellation);
        var done = new HashSet<(object File, int Position, string Id)>();
        foreach (var diagnostic in diagnostics)
        {
            if (await FixSite.FindAsync(solution, diagnostic, cancellation).ConfigureAwait(false) is { } site
                && done.Add((SolutionEdits.KeyOf(site.Document), diagnostic.Location.SourceSpan.Start, diagnostic.Id)))
            {
                Offers(site).FirstOrDefault(offer => key is null || offer.Key == key)?.Edit(edits);
            }
        }

        return edits.Apply();
    }
}
