using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers.Leaving;

namespace Observant.CodeFixes.Leaving;

/// <summary>Respells the Toolkit's command types, their members and their options.</summary>
internal static class CommandUseRewriter
{
    public static void Rewrite(FileEdits file, Mention use)
    {
        var name = use.Name;
        switch (use.Text)
        {
            case "CanBeCanceled":
                file.Replace(name.Span, "CancelCommand.CanExecute(null)");
                break;
            case "CreateCancelCommand":
                file.Replace(TextSpan.FromBounds(name.SpanStart, use.Whole.Parent!.Span.End), "CancelCommand");
                break;
            case CommandOptions.CancellableWork:
                file.Replace(name.Span, "execute");
                break;
            case CommandOptions.TypeName:
                RewriteOptions(file, use, CommandOptions.Around(use)!);
                break;
            default:
                // A using directive does not see its neighbours.
                string type = Toolkit.LiveNameOf(use.Text);
                bool isInDirective = name.FirstAncestorOrSelf<UsingDirectiveSyntax>() is not null;
                file.ReplaceType(use, isInDirective ? "Observant." + type : file.NameOf(type, use));
                break;
        }
    }

    private static void RewriteOptions(FileEdits file, Mention use, CommandOptions options)
    {
        var arguments = ((ArgumentListSyntax)options.Argument.Parent!).Arguments;
        if (options.WhileRunning is { } choice)
        {
            file.Replace(options.Argument.Span, $"whileRunning: {file.NameOf("WhileRunning", use)}.{choice}");
        }
        else
        {
            file.Replace(TextSpan.FromBounds(arguments[arguments.Count - 2].Span.End, options.Argument.Span.End), "");
        }

        if (options.FlowsExceptions)
        {
            LeaveUnobserved(file, use, options);
        }
    }

    // WhenAny waits for a task without observing its exception, which so reaches the TaskScheduler as it did.
    private static void LeaveUnobserved(FileEdits file, Mention use, CommandOptions options)
    {
        string whenAny = use.Spell("System.Threading.Tasks.Task") + ".WhenAny(";
        if (options.Work is LambdaExpressionSyntax { ExpressionBody: { } body })
        {
            file.Insert(body.SpanStart, whenAny);
            file.Insert(body.Span.End, ")");
            return;
        }

        string parameters = (options.Constructor.ContainingType.IsGenericType, options.TakesToken) switch
        {
            (true, true) => "(parameter, token)",
            (true, false) => "(parameter)",
            (false, true) => "(token)",
            _ => "()",
        };
        file.Insert(options.Work.SpanStart, $"{parameters} => {whenAny}");
        file.Insert(options.Work.Span.End, parameters + ")");
    }
}
