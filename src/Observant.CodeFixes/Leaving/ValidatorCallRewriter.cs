using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers.Leaving;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Leaving;

/// <summary>Rewrites the calls of <c>ObservableValidator</c>'s methods.</summary>
internal static class ValidatorCallRewriter
{
    public static void Rewrite(FileEdits file, Mention use)
    {
        // The members that replace them are the class's own.
        if (use.Whole is MemberAccessExpressionSyntax { Expression: BaseExpressionSyntax receiver })
        {
            file.Replace(receiver.Span, "this");
        }

        var call = use.Whole.Parent as InvocationExpressionSyntax;
        var nameAndArguments = TextSpan.FromBounds(use.Name.SpanStart, (call ?? use.Whole).Span.End);
        switch (use.Text)
        {
            case "ValidateAllProperties":
                file.Insert(use.Whole.SpanStart, call is null ? "() => " : "");
                file.Replace(nameAndArguments, "Validate()");
                break;
            case "ClearErrors":
                file.Replace(nameAndArguments, "Errors.Hide()");
                break;
            case "SetProperty":
                RemoveArgument(file, (ArgumentSyntax)ValidatorClass.ArgumentOf(use, "validate")!.Syntax);
                break;
            case "ValidateProperty":
                // Raising a name has its checks run and shown.
                var name = ValidatorClass.ArgumentOf(use, "propertyName")!;
                if (!IsInSetterOf(name.Value.ConstantValue.Value as string, call!) || !TryRemove(file, call!))
                {
                    file.Replace(nameAndArguments, $"OnPropertyChanged({(name.Syntax as ArgumentSyntax)?.Expression})");
                }

                break;
        }
    }

    private static void RemoveArgument(FileEdits file, ArgumentSyntax argument) =>
        file.Replace(TextSpan.FromBounds(argument.GetFirstToken().GetPreviousToken().SpanStart, argument.Span.End), "");

    private static bool IsInSetterOf(string? property, SyntaxNode call) => property is not null
        && (HandRaising.SetterAround(call) == property
            || (CodeUsage.HomeOf(call) is MethodDeclarationSyntax hook && hook.IsPartial()
                && hook.Identifier.ValueText is var name && (name == $"On{property}Changed" || name == $"On{property}Changing")));

    // What only existed to make the call goes with it.
    private static bool TryRemove(FileEdits file, InvocationExpressionSyntax call)
    {
        var code = call.Parent!.Parent is BlockSyntax { Statements.Count: 1 } block ? block : call.Parent;
        switch (code.Parent)
        {
            case MethodDeclarationSyntax hook:
                file.Remove(Comments.SpanWith(hook));
                return true;
            case IfStatementSyntax { Else: null, Condition: InvocationExpressionSyntax store } test:
                file.Replace(TextSpan.FromBounds(test.SpanStart, store.SpanStart), "");
                file.Replace(TextSpan.FromBounds(store.Span.End, test.Span.End), ";");
                return true;
            case var _ when call.Parent is ExpressionStatementSyntax { Parent: BlockSyntax } statement:
                file.Remove(statement.Span);
                return true;
            default:
                return false;
        }
    }
}
