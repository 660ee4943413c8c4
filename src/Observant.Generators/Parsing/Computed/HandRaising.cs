using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>
/// Finds the properties that a class raises by hand. The raise method may be one that is yet to be generated, so a
/// call that does not bind is judged by its name.
/// </summary>
internal sealed class HandRaising
{
    private readonly HashSet<string> _raised = [];
    private readonly Dictionary<string, List<string>> _bySetter = [];

    public HandRaising(ClassShape shape)
    {
        foreach (var part in shape.Marks.Parts)
        {
            var model = shape.Context.ModelOf(part.SyntaxTree);
            foreach (var call in part.DescendantNodes(node => node == part || node is not (TypeDeclarationSyntax or AttributeListSyntax)))
            {
                if (call is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax)
                {
                    Visit(call, model);
                }
            }
        }

        foreach (var member in shape.Future.Where(member => member.Origin == Origin.ToolkitProperty))
        {
            foreach (var (name, _) in member.Marked!.Texts(Mark.NotifyPropertyChangedFor))
            {
                Note(name, member.Name);
            }
        }
    }

    public bool IsRaised(string name) => _raised.Contains(name);

    /// <summary>The other names that a property's own setter raises.</summary>
    public IEnumerable<string> RaisedBySetterOf(string name) => _bySetter.TryGetValue(name, out var names) ? names.Distinct() : [];

    /// <summary>The property in whose setter a node stands.</summary>
    public static string? SetterAround(SyntaxNode node) =>
        CodeUsage.HomeOf(node) is AccessorDeclarationSyntax { Parent.Parent: PropertyDeclarationSyntax property } accessor
        && !accessor.IsKind(SyntaxKind.GetAccessorDeclaration)
            ? property.Identifier.ValueText
            : null;

    public static bool SoundsLikeRaising(string name) =>
        !name.Contains("Changing")
        && (name.Contains("PropertyChange") || name.Contains("PropertiesChange") || name.Contains("SetProperty") || name.Contains("SetField")
            || name.Contains("AndSet") || name.Contains("AndRaise") || name.Contains("AndNotify") || name is "Raise" or "Notify" or "Set" or "Changed" or "OnChanged");

    private static bool TakesCallerName(InvocationExpressionSyntax call, SemanticModel model) =>
        model.GetSymbolInfo(call) is var info && (info.Symbol ?? info.CandidateSymbols.FirstOrDefault()) is IMethodSymbol method
        && method.Parameters.Any(parameter => parameter.GetAttributes().Any(data => data.AttributeClass?.Name == "CallerMemberNameAttribute"));

    private static string? NameIn(ExpressionSyntax argument) => AttributeUse.NameOf(argument) ?? argument switch
    {
        LiteralExpressionSyntax literal => literal.Token.Value as string,
        ParenthesizedLambdaExpressionSyntax { ParameterList.Parameters.Count: 0, ExpressionBody: { } body } => body.LastName(),
        _ => null,
    };

    private static string? CalleeOf(SyntaxNode call) => call switch
    {
        InvocationExpressionSyntax invocation when InvokesEvent(invocation) => "PropertyChanged",
        InvocationExpressionSyntax invocation => invocation.Expression.LastName(),
        ObjectCreationExpressionSyntax creation => creation.Type.LastName(),
        _ => call.Parent?.Parent?.Parent is InvocationExpressionSyntax outer ? CalleeOf(outer) : null,
    };

    private static bool InvokesEvent(InvocationExpressionSyntax call) => call.Expression.LastName() == "Invoke"
        && ((call.Parent as ConditionalAccessExpressionSyntax)?.Expression ?? (call.Expression as MemberAccessExpressionSyntax)?.Expression)?.LastName() == "PropertyChanged";

    private static bool IsOnThis(InvocationExpressionSyntax call) =>
        call.Expression is SimpleNameSyntax or MemberAccessExpressionSyntax { Expression: InstanceExpressionSyntax };

    private void Visit(SyntaxNode call, SemanticModel model)
    {
        var arguments = ((call as InvocationExpressionSyntax)?.ArgumentList ?? (call as BaseObjectCreationExpressionSyntax)?.ArgumentList)?.Arguments ?? default;
        List<string> names = [.. arguments.Select(argument => NameIn(argument.Expression)).OfType<string>()];
        string? setter = SetterAround(call);
        if ((setter is null && names.Count == 0) || CalleeOf(call) is not ({ } callee and not "nameof"))
        {
            return;
        }

        bool passesValue = arguments.Any(argument => argument.Expression is IdentifierNameSyntax { Identifier.ValueText: "value" });
        bool raises = SoundsLikeRaising(callee) || (call is InvocationExpressionSyntax invocation && IsOnThis(invocation)
            && ((passesValue && callee == "SetValue") || (setter is not null && names.Contains(setter) && !callee.StartsWith("Throw", StringComparison.Ordinal))
                || ((setter is not null || callee.Contains("Raise") || callee.Contains("Notify")) && TakesCallerName(invocation, model))));
        if (!raises)
        {
            return;
        }

        names.ForEach(name => Note(name, setter));

        // With no name in sight, or with the new value, a call raises the property whose setter makes it.
        if (setter is not null && (names.Count == 0 || passesValue))
        {
            _raised.Add(setter);
        }
    }

    private void Note(string name, string? setter)
    {
        _raised.Add(name);
        if (setter is not null && setter != name)
        {
            (_bySetter.TryGetValue(setter, out var names) ? names : _bySetter[setter] = []).Add(name);
        }
    }
}
