using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Leaving;

/// <summary>The options that an <c>AsyncRelayCommand</c> is made with.</summary>
/// <param name="Work">The delegate that the command runs.</param>
internal sealed record CommandOptions(ArgumentSyntax Argument, int Flags, IMethodSymbol Constructor, ExpressionSyntax Work)
{
    public const string TypeName = "AsyncRelayCommandOptions";

    /// <summary>The Toolkit's name for a delegate that takes a token.</summary>
    public const string CancellableWork = "cancelableExecute";

    public bool TakesToken => Constructor.Parameters[0].Name == CancellableWork;

    public string? WhileRunning => (Flags & 1) != 0 ? CommandMethod.WhileRunningFor(TakesToken) : null;

    public bool FlowsExceptions => (Flags & 2) != 0;

    /// <summary>Whether the work is a method's name, or a lambda that only gives a task.</summary>
    public bool CanWrapWork => Work is IdentifierNameSyntax or MemberAccessExpressionSyntax
        or LambdaExpressionSyntax { ExpressionBody: not null, AsyncKeyword.RawKind: 0 };

    /// <summary>The field, property or variable that the command is stored in.</summary>
    public string? Holder => Argument.Parent!.Parent!.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left.LastName(),
        EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable } => variable.Identifier.ValueText,
        var other => other?.FirstAncestorOrSelf<PropertyDeclarationSyntax>()?.Identifier.ValueText,
    };

    /// <summary>Null unless they are a constant, and the last argument of the constructor.</summary>
    public static CommandOptions? Around(Mention mention) =>
        mention.Name.FirstAncestorOrSelf<ArgumentSyntax>() is { Parent: ArgumentListSyntax list } argument
        && list is { Parent: BaseObjectCreationExpressionSyntax creation, Arguments: [var work, .., var last] }
        && last == argument
        && mention.Model.GetSymbolInfo(creation).Symbol is IMethodSymbol constructor
        && Toolkit.IsCommand(constructor.ContainingType)
        && mention.Model.GetConstantValue(argument.Expression).Value is int flags
            ? new(argument, flags, constructor, work.Expression)
            : null;
}
