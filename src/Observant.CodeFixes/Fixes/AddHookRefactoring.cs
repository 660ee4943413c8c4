using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Fixes;

/// <summary>
/// Offers each hook that a member lacks. The generator declares no unused hook, so completion cannot list them.
/// </summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp), Shared]
public sealed class AddHookRefactoring : CodeRefactoringProvider
{
    public override async Task ComputeRefactoringsAsync(CodeRefactoringContext context)
    {
        var root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        var token = root!.FindToken(context.Span.Start);
        if (token.Parent?.FirstAncestorOrSelf<MemberDeclarationSyntax>()
            is not ({ Parent: TypeDeclarationSyntax part } member and (FieldDeclarationSyntax or PropertyDeclarationSyntax)))
        {
            return;
        }

        var parser = ParseContext.Of(
            (await context.Document.Project.GetCompilationAsync(context.CancellationToken).ConfigureAwait(false))!);
        var model = parser.ModelOf(root.SyntaxTree);
        if (model.GetDeclaredSymbol(part, context.CancellationToken) is not { } type
            || parser.ShapeOf(type) is not { Model: not null } shape)
        {
            return;
        }

        string? variable = token.Parent.FirstAncestorOrSelf<VariableDeclaratorSyntax>()?.Identifier.ValueText;
        var hooks = HookSignatures.In(shape, shape.Future).ToList();
        var own = hooks.FindAll(hook =>
            hook.Value.Member is { Marked: { } marked } && marked.Syntax == member && (variable ?? marked.Name) == marked.Name);
        var offered = from hook in own.Count > 0 ? own.Concat(hooks.Where(hook => hook.Value.Member is null)) : []
                      where hook.Value.Kind != HookKind.Coerce || parser.Language >= LanguageVersion.CSharp9
                      from count in ParameterCounts(hook.Value.Kind)
                      where !type.GetMembers(hook.Key)
                          .Any(other => other is not IMethodSymbol method || method.Parameters.Length == count)
                      select (hook.Value.Kind, Name: hook.Key,
                          Signature: HookSignatures.Expected(hook.Key, hook.Value, count, model, member.SpanStart));
        foreach (var (kind, name, signature) in offered)
        {
            string title = "Add " + signature.Substring(signature.IndexOf(name + "(", StringComparison.Ordinal));
            string declaration = HookText.Qualify(signature, model, member.SpanStart);
            context.RegisterRefactoring(CodeAction.Create(
                title, cancellation => Task.FromResult(Add(context.Document, member, declaration, kind, cancellation)), title));
        }
    }

    private static int[] ParameterCounts(HookKind kind) => kind switch
    {
        HookKind.Changing => [1, 2],
        HookKind.Changed => [0, 1, 2],
        HookKind.AnyPropertyChanged => [3],
        HookKind.ChangesRejected => [0],
        _ => [1],
    };

    private static Solution Add(
        Document document, MemberDeclarationSyntax member, string signature, HookKind kind, CancellationToken cancellation)
    {
        var edits = new SolutionEdits(document.Project.Solution, cancellation);
        var file = edits.For(member);
        string lineBreak = file.LineBreakAt(member.SpanStart);
        string body = kind == HookKind.Coerce ? " => value;" : $"{lineBreak}{{{lineBreak}}}";
        var next = member.GetLastToken().GetNextToken();
        bool isSetApart = next.IsKind(SyntaxKind.CloseBraceToken) || next.LeadingTrivia.IndexOf(SyntaxKind.EndOfLineTrivia) == 0;
        file.Insert(
            Comments.SpanWith(member).End, file.NewLine + lineBreak + signature + body + (isSetApart ? "" : file.NewLine));
        return edits.Apply();
    }
}
