using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Analyzers;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Migration;

/// <summary>
/// Finds a class's own code that acts on any name that it does not know, as <c>if (name != "IsDirty") IsDirty = true;</c>
/// does. A new notification would set it off.
/// </summary>
internal sealed class BlindListeners
{
    private readonly HashSet<string> _holdingName;
    private bool _acts;

    private BlindListeners(ParameterSyntax name, SyntaxNode body)
    {
        _holdingName = [name.Identifier.ValueText];
        foreach (var local in body.DescendantNodes().OfType<VariableDeclaratorSyntax>().Where(UsesName))
        {
            _holdingName.Add(local.Identifier.ValueText);
        }

        Run(body);
    }

    public static bool Hear(ConvertedClass converted)
    {
        var members = converted.Family.SelectMany(Lineage.WrittenParts).SelectMany(part => part.Members)
            .Where(member => member is not BaseTypeDeclarationSyntax).ToList();
        var methods = members.OfType<MethodDeclarationSyntax>().ToList();
        var handlers = (from subscription in members.SelectMany(m => m.DescendantNodes()).OfType<AssignmentExpressionSyntax>()
                        where subscription.IsKind(SyntaxKind.AddAssignmentExpression)
                            && IsOwn(subscription.Left, "PropertyChanged")
                        select subscription.Right).ToList();
        return members.SelectMany(member => member.DescendantNodes()).OfType<ExpressionSyntax>().Any(ObservesEveryChange)
            || handlers.OfType<ParenthesizedLambdaExpressionSyntax>()
                .Any(lambda => lambda.ParameterList.Parameters is [_, var args] && Acts(args, lambda.Body))
            || methods.Exists(method => method.ParameterList.Parameters switch
            {
                [var name] => IsRaiseMethod(method, name) && Acts(name, method),
                [_, var args] => handlers.Exists(handler => IsOwn(handler, method.Identifier.ValueText)) && Acts(args, method),
                _ => false,
            });
    }

    private static bool IsOwn(ExpressionSyntax use, string name) =>
        use is IdentifierNameSyntax or MemberAccessExpressionSyntax { Expression: InstanceExpressionSyntax }
        && use.LastName() == name;

    // ReactiveUI's and DynamicData's streams of changes.
    private static bool ObservesEveryChange(ExpressionSyntax use) => use switch
    {
        MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Subscribe" or "Throttle" } call =>
            IsOwn(call.Expression, "Changed"),
        InvocationExpressionSyntax { ArgumentList.Arguments.Count: 0 } call => IsOwn(call.Expression, "WhenAnyPropertyChanged"),
        _ => false,
    };

    // An Avalonia control has an OnPropertyChanged for its own kind of property.
    private static bool IsRaiseMethod(MethodDeclarationSyntax method, ParameterSyntax name) =>
        method.Identifier.ValueText
            is "OnPropertyChanged" or "RaisePropertyChanged" or "NotifyPropertyChanged" or "NotifyOfPropertyChange"
        && name.Type?.DescendantTokens().Any(token => token.Text is "string" or "String" or "PropertyChangedEventArgs") == true;

    private static bool Acts(ParameterSyntax name, MethodDeclarationSyntax method) =>
        Acts(name, (SyntaxNode?)method.Body ?? method.ExpressionBody?.Expression);

    private static bool Acts(ParameterSyntax name, SyntaxNode? body) => body is not null && new BlindListeners(name, body)._acts;

    private static bool? Matches(PatternSyntax pattern) => pattern switch
    {
        ConstantPatternSyntax or TypePatternSyntax => false,
        ParenthesizedPatternSyntax inner => Matches(inner.Pattern),
        UnaryPatternSyntax negated => !Matches(negated.Pattern),
        BinaryPatternSyntax both when both.IsKind(SyntaxKind.AndPattern) => Matches(both.Left) & Matches(both.Right),
        BinaryPatternSyntax either => Matches(either.Left) | Matches(either.Right),
        _ => null,
    };

    /// <summary>Runs the code for a name that equals no constant, and says whether its end can be reached.</summary>
    private bool Run(SyntaxNode? code)
    {
        switch (code)
        {
            case null or LocalDeclarationStatementSyntax or LocalFunctionStatementSyntax:
                return true;
            case ReturnStatementSyntax or ThrowStatementSyntax:
                return false;
            case ExpressionStatementSyntax statement:
                return Run(statement.Expression);
            case ExpressionSyntax action:
                // What is handed the name can tell a new one from the others.
                _acts |= !UsesName(action);
                return true;
            case IfStatementSyntax choice:
                bool? holds = Holds(choice.Condition);
                return (holds != false && Run(choice.Statement)) | (holds != true && Run(choice.Else?.Statement));
            case SwitchStatementSyntax choice when IsName(choice.Expression):
                return choice.Sections.Where(section => section.Labels.Any(label => label is DefaultSwitchLabelSyntax
                    || (label is CasePatternSwitchLabelSyntax test && Matches(test.Pattern) != false))).All(Run);
            case BlockSyntax or SwitchSectionSyntax:
                return code.ChildNodes().OfType<StatementSyntax>().All(Run);
            default:
                code.DescendantNodes(node => node == code || node is not StatementSyntax)
                    .OfType<StatementSyntax>().ToList().ForEach(inner => Run(inner));
                return true;
        }
    }

    private bool? Holds(ExpressionSyntax condition) => condition switch
    {
        ParenthesizedExpressionSyntax inner => Holds(inner.Expression),
        PrefixUnaryExpressionSyntax negated => !Holds(negated.Operand),
        IsPatternExpressionSyntax test when IsName(test.Expression) => Matches(test.Pattern),
        BinaryExpressionSyntax test => test.Kind() switch
        {
            SyntaxKind.LogicalAndExpression => Holds(test.Left) & Holds(test.Right),
            SyntaxKind.LogicalOrExpression => Holds(test.Left) | Holds(test.Right),
            SyntaxKind.EqualsExpression when IsName(test.Left) || IsName(test.Right) => false,
            SyntaxKind.NotEqualsExpression when IsName(test.Left) || IsName(test.Right) => true,
            _ => null,
        },
        InvocationExpressionSyntax call when call.Expression.LastName() is "Equals" or "IsNullOrEmpty" && UsesName(call) => false,
        _ => null,
    };

    private bool IsName(ExpressionSyntax value) =>
        value is IdentifierNameSyntax or MemberAccessExpressionSyntax && UsesName(value);

    private bool UsesName(SyntaxNode code) => code.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>()
        .Any(name => _holdingName.Contains(name.Identifier.ValueText));
}
