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

    private static bool SoundsLikeRaising(string? name) =>
        name is not null && !name.Contains("Changing")
        && (name.Contains("PropertyChange") || name.Contains("PropertiesChange") || name.Contains("SetProperty") || name.Contains("SetField")
            || name.Contains("AndSet") || name.Contains("AndRaise") || name.Contains("AndNotify") || name is "Raise" or "Notify" or "Set" or "Changed" or "OnChanged");

    private static bool TakesCallerName(IMethodSymbol method) =>
        method.Parameters.Any(parameter => parameter.GetAttributes().Any(data => data.AttributeClass?.Name == "CallerMemberNameAttribute"));

    private static string? NameIn(ExpressionSyntax argument) => AttributeUse.NameOf(argument) ?? argument switch
    {
        LiteralExpressionSyntax literal => literal.Token.Value as string,
        ParenthesizedLambdaExpressionSyntax { ParameterList.Parameters.Count: 0, ExpressionBody: { } body } => body.LastName(),
        _ => null,
    };

    private void Visit(SyntaxNode call, SemanticModel model)
    {
        var (callee, arguments) = call switch
        {
            InvocationExpressionSyntax invocation => (invocation.Expression.LastName(), invocation.ArgumentList),
            ObjectCreationExpressionSyntax creation => (creation.Type.LastName(), creation.ArgumentList),
            _ => (call.Ancestors().Take(6).Any(node => node.GetFirstToken().ValueText == "PropertyChanged") ? "PropertyChangedEventArgs" : null,
                ((BaseObjectCreationExpressionSyntax)call).ArgumentList),
        };
        string? setter = SetterAround(call);
        List<string> names = [.. (arguments?.Arguments ?? default).Select(argument => NameIn(argument.Expression)).OfType<string>()];
        if (callee is null or "nameof" || (setter is null && names.Count == 0))
        {
            return;
        }

        bool raises = SoundsLikeRaising(callee)
            || (call is InvocationExpressionSyntax invoked && callee == "Invoke" && invoked.GetFirstToken().ValueText == "PropertyChanged" && names.Count == 0)
            || (call is InvocationExpressionSyntax && (setter is not null || callee.Contains("Raise") || callee.Contains("Notify"))
                && model.GetSymbolInfo(call) is var info && (info.Symbol ?? info.CandidateSymbols.FirstOrDefault()) is IMethodSymbol method
                && TakesCallerName(method));
        if (raises)
        {
            names.ForEach(name => Note(name, setter));
        }

        // With no name, or with the new value, a call raises the property whose setter makes it. So does any call that is given that name.
        bool passesValue = arguments?.Arguments.Any(argument => argument.Expression is IdentifierNameSyntax { Identifier.ValueText: "value" }) == true;
        if (setter is not null && ((raises && (names.Count == 0 || passesValue)) || (names.Contains(setter) && call is InvocationExpressionSyntax && !callee.StartsWith("Throw", StringComparison.Ordinal))
            || call.Ancestors().OfType<ConditionalAccessExpressionSyntax>().Take(1).Any(access => access.Expression.LastName() == "PropertyChanged" && callee == "Invoke")))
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
