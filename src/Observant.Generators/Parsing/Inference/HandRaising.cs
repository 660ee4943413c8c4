using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>What the code around a write raises.</summary>
/// <param name="Names">The name that best stands for the write comes first.</param>
/// <param name="IsBySetter">The write is in the setter of a property that is raised.</param>
/// <param name="IsSurelySilent">It can be called from outside, and calls nothing that might raise.</param>
internal sealed record Announcement(IReadOnlyList<string> Names, bool IsBySetter, bool IsSurelySilent);

/// <summary>
/// Finds the properties that a class raises by hand. The raise method may be one that is yet to be generated, so a
/// call that does not bind is judged by its name.
/// </summary>
internal sealed class HandRaising
{
    private readonly HashSet<string> _raised = [];
    private readonly HashSet<string> _certain = [];
    private readonly Dictionary<string, List<string>> _bySetter = [];
    private readonly Dictionary<SyntaxNode, List<string>> _byHome = [];

    public HandRaising(ClassShape shape)
    {
        foreach (var part in shape.Marks.Parts)
        {
            var model = shape.Context.ModelOf(part.SyntaxTree);
            foreach (var call in part.DescendantNodes(
                node => node == part || node is not (TypeDeclarationSyntax or AttributeListSyntax)))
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
                Note(name, member.Name, isCertain: true);
            }
        }
    }

    /// <summary>Whether a handler of another object's event raises that event's name as the class's own.</summary>
    public bool ForwardsNames { get; private set; }

    public bool IsRaised(string name) => _raised.Contains(name);

    /// <summary>A read of a name that only a helper seems to raise is followed where that forces nothing on the user.</summary>
    public HeardRead ReadOf(string name) => new(name) { IsOptional = !_certain.Contains(name) };

    /// <summary>The other names that a property's own setter raises.</summary>
    public IEnumerable<string> RaisedBySetterOf(string name) =>
        _bySetter.TryGetValue(name, out var names) ? names.Distinct() : [];

    public Announcement AnnouncementOf(SimpleNameSyntax write)
    {
        if (SetterAround(write) is { } setter && IsRaised(setter))
        {
            return new Announcement([setter], IsBySetter: true, IsSurelySilent: false);
        }

        // A helper that is given the field by reference raises the name that it is given with it.
        var helper = (CodeUsage.WholeOf(write).Parent as ArgumentSyntax)?.Parent as ArgumentListSyntax;
        var given = helper?.Arguments.Select(argument => NameIn(argument.Expression)).OfType<string>().Where(IsRaised) ?? [];
        var home = CodeUsage.HomeOf(write);
        List<string> names =
            [.. given, .. home is not null && _byHome.TryGetValue(home, out var raised) ? Enumerable.Reverse(raised) : []];
        bool isSilent = home is MethodDeclarationSyntax method && !method.Modifiers.Any(SyntaxKind.PrivateKeyword)
            && method.Modifiers.Any(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind()))
            && !method.DescendantNodes().Any(node => node is InvocationExpressionSyntax)
            && method.DescendantNodes().OfType<SimpleNameSyntax>().Where(name => CodeUsage.IsWritten(name))
                .All(other => !IsRaised(other.Identifier.ValueText));
        return new Announcement(names, IsBySetter: false, isSilent);
    }

    /// <summary>The property in whose setter a node stands.</summary>
    public static string? SetterAround(SyntaxNode node) =>
        CodeUsage.HomeOf(node) is AccessorDeclarationSyntax { Parent.Parent: PropertyDeclarationSyntax property } accessor
        && !accessor.IsKind(SyntaxKind.GetAccessorDeclaration)
            ? property.Identifier.ValueText
            : null;

    public static bool SoundsLikeRaising(string name) =>
        !name.Contains("Changing")
        && (name.Contains("PropertyChange") || name.Contains("PropertiesChange") || name.Contains("SetProperty")
            || name.Contains("SetField")
            || name.Contains("AndSet") || name.Contains("AndRaise") || name.Contains("AndNotify")
            || name is "Raise" or "Notify" or "Set" or "Changed" or "OnChanged");

    private static bool TakesCallerName(InvocationExpressionSyntax call, SemanticModel model) =>
        model.GetSymbolInfo(call) is var info && (info.Symbol ?? info.CandidateSymbols.FirstOrDefault()) is IMethodSymbol method
        && method.Parameters.Any(
            parameter => parameter.GetAttributes().Any(data => data.AttributeClass?.Name == "CallerMemberNameAttribute"));

    private static string? NameIn(ExpressionSyntax argument) => AttributeUse.NameOf(argument) ?? argument switch
    {
        LiteralExpressionSyntax literal => literal.Token.Value as string,
        ParenthesizedLambdaExpressionSyntax { ParameterList.Parameters.Count: 0, ExpressionBody: { } body } => body.LastName(),
        SimpleLambdaExpressionSyntax
        {
            ExpressionBody: MemberAccessExpressionSyntax body,
            Parent.Parent.Parent: InvocationExpressionSyntax call
        }
            when call.Expression.LastName() == "ToProperty" => body.LastName(),
        MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Empty" } empty when empty.Expression is PredefinedTypeSyntax =>
            "",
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
        && ((call.Parent as ConditionalAccessExpressionSyntax)?.Expression
            ?? (call.Expression as MemberAccessExpressionSyntax)?.Expression)?.LastName() == "PropertyChanged";

    private static bool IsOnThis(InvocationExpressionSyntax call) =>
        call.Expression is SimpleNameSyntax or MemberAccessExpressionSyntax { Expression: InstanceExpressionSyntax };

    private static bool IsRaisingHelper(
        InvocationExpressionSyntax call, string callee, List<string> names, bool passesValue, SemanticModel model)
    {
        string? setter = SetterAround(call);
        return IsOnThis(call)
            && ((passesValue && callee == "SetValue")
                || (setter is not null && names.Contains(setter) && !callee.StartsWith("Throw", StringComparison.Ordinal))
                || ((setter is not null || callee.Contains("Raise") || callee.Contains("Notify"))
                    && TakesCallerName(call, model)));
    }

    private static bool IsStoringHelper(InvocationExpressionSyntax call, string callee, SemanticModel model)
    {
        var arguments = call.ArgumentList.Arguments;
        return arguments.Any(argument => argument.RefKindKeyword.IsKind(SyntaxKind.RefKeyword))
            && (IsOnThis(call) || arguments.Any(argument => argument.Expression is ThisExpressionSyntax))
            && (arguments.Any(argument => AttributeUse.NameOf(argument.Expression) is not null) || MayRaise(call, callee, model));
    }

    // A helper that is given no name, takes none by default and raises none itself only stores.
    private static bool MayRaise(InvocationExpressionSyntax call, string callee, SemanticModel model) =>
        TakesCallerName(call, model)
        || call.ArgumentList.Arguments.Any(argument => NameIn(argument.Expression) is not null)
        || call.FirstAncestorOrSelf<TypeDeclarationSyntax>()!.Members.OfType<MethodDeclarationSyntax>()
            .Where(method => method.Identifier.ValueText == callee).SelectMany(method => method.DescendantNodes())
            .Any(node => node is InvocationExpressionSyntax && CalleeOf(node) is { } inner && SoundsLikeRaising(inner));

    private static bool Forwards(SyntaxNode call, SeparatedSyntaxList<ArgumentSyntax> arguments)
    {
        if (arguments.Count == 0 || CalleeOf(call) is not { } callee || !SoundsLikeRaising(callee))
        {
            return false;
        }

        var passed = arguments.Last().Expression;
        var source = passed.LastName() == "PropertyName" ? (passed as MemberAccessExpressionSyntax)?.Expression : passed;
        return source is IdentifierNameSyntax name && call.Ancestors()
            .Select(outer => (outer as ParenthesizedLambdaExpressionSyntax)?.ParameterList
                ?? (outer as MethodDeclarationSyntax)?.ParameterList)
            .Any(list => list?.Parameters is [_, var args] && args.Identifier.ValueText == name.Identifier.ValueText);
    }

    private void Visit(SyntaxNode call, SemanticModel model)
    {
        var arguments = ((call as InvocationExpressionSyntax)?.ArgumentList
            ?? (call as BaseObjectCreationExpressionSyntax)?.ArgumentList)?.Arguments ?? default;
        ForwardsNames |= Forwards(call, arguments);
        List<string> names = [.. arguments.Select(argument => NameIn(argument.Expression)).OfType<string>()];
        if (arguments is [{ Expression: LiteralExpressionSyntax { Token.Value: null } }] && call is InvocationExpressionSyntax)
        {
            names.Add("");
        }

        string? setter = SetterAround(call);
        if ((setter is null && names.Count == 0) || CalleeOf(call) is not ({ } callee and not "nameof"))
        {
            return;
        }

        bool passesValue =
            arguments.Any(argument => argument.Expression is IdentifierNameSyntax { Identifier.ValueText: "value" });
        var invocation = call as InvocationExpressionSyntax;
        bool isCertain = SoundsLikeRaising(callee)
            || (invocation is not null && IsRaisingHelper(invocation, callee, names, passesValue, model));
        if (!isCertain && callee != "ToProperty" && !(invocation is not null && IsStoringHelper(invocation, callee, model)))
        {
            return;
        }

        names.ForEach(name => Note(name, setter, isCertain));
        if (CodeUsage.HomeOf(call) is { } home)
        {
            (_byHome.TryGetValue(home, out var known) ? known : _byHome[home] = []).AddRange(names);
        }

        // With no name in sight, or with the new value, a call raises the property whose setter makes it.
        if (setter is not null && (names.TrueForAll(name => name.Length == 0) || passesValue))
        {
            Note(setter, setter, isCertain);
        }
    }

    private void Note(string name, string? setter, bool isCertain)
    {
        _raised.Add(name);
        if (isCertain)
        {
            _certain.Add(name);
        }

        if (setter is not null && setter != name)
        {
            (_bySetter.TryGetValue(setter, out var names) ? names : _bySetter[setter] = []).Add(name);
        }
    }
}
