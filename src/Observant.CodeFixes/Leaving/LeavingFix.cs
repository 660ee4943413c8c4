using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers.Leaving;

namespace Observant.CodeFixes.Leaving;

/// <summary>
/// Takes the whole solution off the MVVM Toolkit, wherever it is asked: a command's type changes for all its users.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class LeavingFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds => [LeavingAnalyzer.Rule.Id];

    public override FixAllProvider GetFixAllProvider() =>
        new DiagnosticFixAll((solution, _, _, cancellation) => Departure.RunAsync(solution, cancellation));

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var solution = context.Document.Project.Solution;
        var action = CodeAction.Create(
            "Move the solution to Observant",
            cancellation => Departure.RunAsync(solution, cancellation),
            LeavingAnalyzer.Rule.Id);
        context.RegisterCodeFix(action, context.Diagnostics);
        return Task.CompletedTask;
    }
}
