using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Analyzers.Migration.HandWritten;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Migration;

/// <summary>A statement that a hook always runs, and that only raises names, by itself or through the class's methods.</summary>
internal sealed record HookRaise(string Setter, SyntaxNode Statement, ImmutableArray<string> Names);

/// <summary>Finds the raises in hooks that can wait until the setter raises its dependents.</summary>
internal sealed class HookRaises(ConvertedClass converted)
{
    private readonly MigrationScope _scope = converted.Scope;
    private readonly ClassText _text = converted.Scope.TextOf(converted.Type);

    public IEnumerable<HookRaise> Find() =>
        from conversion in converted.Conversions.OfType<ToolkitConversion>()
        let name = $"On{conversion.Name}Changed"
        where !_text.Uses[name].Any()
        from hook in _text.Members[name].OfType<MethodDeclarationSyntax>()
        where hook.IsPartial() && !FieldRemovals.HasDirectiveInside(hook)
        from raise in In(hook, conversion.Name)
        select raise;

    /// <summary>These statements or their emptied hooks, and the methods that only they called.</summary>
    public List<SyntaxNode> Removed(IEnumerable<HookRaise> raises)
    {
        List<SyntaxNode> removed = [];
        foreach (var inHook in raises.GroupBy(raise => raise.Statement.FirstAncestorOrSelf<MethodDeclarationSyntax>()!))
        {
            bool isEmptied = inHook.Count() == StatementsOf(inHook.Key).Count;
            removed.AddRange(isEmptied ? [inHook.Key] : inHook.Select(raise => raise.Statement));
        }

        for (int index = 0; index < removed.Count; index++)
        {
            var called = removed[index].DescendantNodes().OfType<InvocationExpressionSyntax>()
                .SelectMany(call => _text.Members[call.Expression.LastName()]).OfType<MethodDeclarationSyntax>();
            removed.AddRange([.. called.Distinct().Where(method => !removed.Contains(method) && IsIdle(method, removed))]);
        }

        return removed;
    }

    private static List<SyntaxNode> StatementsOf(MethodDeclarationSyntax hook) =>
        hook.ExpressionBody is { } arrow ? [arrow.Expression] : [.. hook.Body?.Statements ?? default];

    // One that takes a name may be the raise method that generated code calls.
    private bool IsIdle(MethodDeclarationSyntax method, List<SyntaxNode> removed) =>
        method is { AttributeLists.Count: 0, ParameterList.Parameters.Count: 0 }
        && _scope.ModelOf(method).GetDeclaredSymbol(method)?.DeclaredAccessibility == Accessibility.Private
        && _text.Uses[method.Identifier.ValueText].All(use => removed.Exists(code => code.Contains(use)));

    private IEnumerable<HookRaise> In(MethodDeclarationSyntax hook, string setter)
    {
        var statements = StatementsOf(hook).ConvertAll(statement => new HookRaise(setter, statement, NamesRaisedBy(statement)));
        for (int index = 0; index < statements.Count; index++)
        {
            var raise = statements[index];
            if (raise.Names.IsEmpty && raise.Statement.DescendantNodesAndSelf().Any(node => node is ReturnStatementSyntax))
            {
                yield break;
            }

            var rest = statements.Skip(index + 1).Where(later => later.Names.IsEmpty).Select(later => later.Statement).ToList();
            if (!raise.Names.IsEmpty && raise.Names.All(name => CanWait(name, setter, rest)))
            {
                yield return raise;
            }
        }
    }

    private ImmutableArray<string> NamesRaisedBy(SyntaxNode statement)
    {
        if (statement is not (ExpressionStatementSyntax or InvocationExpressionSyntax)
            || _scope.ModelOf(statement).GetOperation(statement) is not { } operation
            || new SetterInterpreter(_scope, converted.Type).RunStatement(operation) is not { } steps)
        {
            return [];
        }

        var raising = _scope.RaisingOf(converted.Type);
        var generated = new SetterInterpreter(_scope, converted.Type).Follow(raising?.Changed, StepKind.Changed);
        return steps.TrueForAll(step => step.Kind == StepKind.Changed && step.Route == generated?.Route)
            ? [.. steps.Select(step => step.Name)]
            : [];
    }

    // A control must have its items before its selection, and its maximum before its value.
    private bool CanWait(string name, string setter, List<SyntaxNode> rest)
    {
        if (converted.PropertyNamed(name)?.Type is not { } type)
        {
            return false;
        }

        if (HeldValues.MayBeHeld(type))
        {
            return rest.Count == 0 && !(type.ItemType() is { } item && item.SameAs(converted.PropertyNamed(setter)?.Type));
        }

        return type.SpecialType is SpecialType.System_Boolean or SpecialType.System_String
            || new FamilyCode(_scope, converted.Type).AssignedBy(rest).All(other => converted.PropertyNamed(other) is null);
    }
}
