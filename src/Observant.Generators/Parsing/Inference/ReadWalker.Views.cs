using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

// The operators of a live query. Their functions are walked like any other, with an item that the view hears.
internal sealed partial class ReadWalker
{
    /// <summary>
    /// Whether the walk is of a query. A getter that only builds a view does not depend on what the view reads.
    /// </summary>
    private bool _judgesViews;

    private readonly List<Problem> _operatorProblems = [];

    public static bool IsLiveQuery(ITypeSymbol type) => type.Is("Observant", "LiveQuery`1");

    /// <summary>
    /// What the functions of a query that is under no <c>[LiveView]</c> read unheard: one problem at most for each.
    /// </summary>
    /// <param name="onlyItems">Whether something else sees to the changes outside the items.</param>
    public static List<Problem> WalkQuery(ProjectCode code, IOperation query, bool onlyItems)
    {
        var walker = new ReadWalker(code, null, new NodeReads { IsMuted = true })
        {
            _self = Flow.Of(Reach.Unheard(PathRoot.This, code.Self)),
            _judgesViews = true,
        };
        walker.Eval(query);
        var problems = walker._operatorProblems.Where(problem => !onlyItems || problem.Id == Rules.ViewCannotHear.Id);
        return [.. problems.Select(problem => problem.Id == Rules.ViewCannotHear.Id ? problem : problem with
        {
            Id = Rules.ViewCannotHear.Id,
            Arguments = [problem.Arguments[0],
                "it is not part of an item; put the query under [LiveView], or call Refresh() when it changes"],
        })];
    }

    private Flow ViewOperator(CallSite call)
    {
        var method = call.Method;
        var itemType = method.ContainingType.TypeArguments[0];
        var known = call.Receiver.Contents.As(itemType, _code.Compilation);
        var items = known.Reaches.Any(reach => reach.IsInView) ? known : ItemOf(itemType, wraps: null);
        if (!IsLiveQuery(method.ReturnType))
        {
            return Flow.Settled;
        }

        var result = Judged(call, () => ApplyOperator(call, items));
        if (method.Name is not ("Select" or "SelectOnce"))
        {
            return items.Held().Or(Flow.Settled);
        }

        // The view hears what a projection gives as it hears an item, and runs the later steps again when the source changes.
        var projected = ((INamedTypeSymbol)method.ReturnType).TypeArguments[0];
        bool isHolder = projected.IsAnonymousType || projected.IsTupleType;
        return (isHolder ? result.Contents : ItemOf(projected, wraps: itemType)).Held().Or(Flow.Settled);
    }

    private static Flow ItemOf(ITypeSymbol type, ITypeSymbol? wraps) => Flow.Of(Reach.ViewItem(type) with { Wraps = wraps });

    private Flow ApplyOperator(CallSite call, Flow items)
    {
        var parameters = call.Method.Parameters;
        var result = parameters is [{ Type.TypeKind: TypeKind.Delegate } function, ..]
            ? ApplyAll(call.Argument(0), _ => items, call.Where, function.Name)
            : items;
        if (parameters.FirstOrDefault(parameter => IsComparer(parameter.Type)) is { } comparer)
        {
            CompareWith(call.Argument(comparer.Ordinal), ArgumentFor(call, comparer.Ordinal), result, sorts: true, call.Where);
        }

        return result;
    }

    private Flow Judged(CallSite call, Func<Flow> apply)
    {
        var (wasMuted, ranOnce) = (_reads.IsMuted, _runsOnce);
        _runsOnce = call.Method.Name == "SelectOnce" || !_judgesViews;
        _reads.IsMuted = _runsOnce || (wasMuted && _owner is not null);
        int known = _reads.Unfollowed.Count;
        var result = apply();
        (_reads.IsMuted, _runsOnce) = (wasMuted, ranOnce);

        var found = _reads.Unfollowed.Skip(known).ToList();
        _operatorProblems.AddRange(found.OrderBy(problem => problem.Id != Rules.ViewCannotHear.Id).Take(1));
        if (_judgesViews && _reads.Site is null)
        {
            _owner?.ViewOperators.Add(call.Where.Syntax);
        }

        return result;
    }

    // A variable of the method around a query that stands by itself.
    private Flow Captured(ISymbol variable, IOperation where)
    {
        var declaration = _code.SyntaxOf(variable);
        var scope = declaration?.Ancestors()
            .FirstOrDefault(node => node is (MemberDeclarationSyntax and not GlobalStatementSyntax) or CompilationUnitSyntax);
        bool isWrittenLater = scope?.DescendantNodes().OfType<IdentifierNameSyntax>().Any(name =>
            name.Identifier.ValueText == variable.Name && name.SpanStart > where.Syntax.SpanStart
                && CodeUsage.IsWritten(name)) == true;
        if (isWrittenLater)
        {
            _reads.CannotFollow(where.Syntax, variable.Name, "it is a captured variable");
        }

        bool isCode = variable.ValueType() is { } type
            && (type.TypeKind == TypeKind.Delegate || IsLiveQuery(type) || IsComparer(type));
        if (!isCode || isWrittenLater || declaration is not VariableDeclaratorSyntax { Initializer: { } initializer })
        {
            return variable is IParameterSymbol && isCode ? Flow.Settled : Flow.None;
        }

        // The operators of an earlier query are judged where they stand.
        int known = _operatorProblems.Count;
        _variables[variable] = Flow.Settled;
        _variables[variable] = Eval((_code.OperationOf(initializer) as IVariableInitializerOperation)?.Value);
        _operatorProblems.RemoveRange(known, _operatorProblems.Count - known);
        return _variables[variable];
    }
}
