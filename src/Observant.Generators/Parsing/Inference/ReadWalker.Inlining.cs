using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Observant.Generators.Parsing;

// The walk of a function or a method with the values that one call gives it.
internal sealed partial class ReadWalker
{
    private const int MostInlinedCalls = 20_000;
    private const int DeepestInlining = 64;

    /// <summary>The methods that are being walked, each with what <c>this</c> is in it.</summary>
    private readonly Dictionary<IMethodSymbol, Flow> _active = new(SymbolEqualityComparer.Default);

    /// <summary>The results of methods that were given nothing to follow, and so read the same at every call.</summary>
    private readonly Dictionary<IMethodSymbol, Flow> _plainCalls = new(SymbolEqualityComparer.Default);

    private int _depth;

    private Flow ApplyAll(Flow functions, Func<int, Flow> arguments, IOperation where, string name)
    {
        if (functions.Direct.FirstOrDefault(reach => reach.Type.TypeKind == TypeKind.Delegate) is { } stored)
        {
            const string Reason =
                "what a stored delegate reads cannot be seen from here; call a method instead, or use [ComputedFrom]";
            _reads.CannotFollow(stored, where.Syntax, stored.Member?.Name ?? name, Reason, stored.Member);
        }

        var unknown = functions.Functions.IsEmpty ? Flow.Settled : Flow.None;
        return functions.Functions.Aggregate(unknown, (all, function) => all.Or(Apply(function, arguments, where)));
    }

    private Flow Apply(Closure function, Func<int, Flow> arguments, IOperation? where = null)
    {
        // A function from another class, or from an initializer, is reported where this class uses it.
        var code = function.Code.Syntax;
        bool isInInitializer = code.Parent is EqualsValueClauseSyntax && code.FirstAncestorOrSelf<StatementSyntax>() is null;
        if (_code.IsOwnCode(code) && !isInInitializer)
        {
            return ApplyHere(function, arguments);
        }

        var site = where is not null && _code.IsOwnCode(where.Syntax) ? where.Syntax : _code.SyntaxOf(_member ?? _code.Self)!;
        return Through(site, () => ApplyHere(function, arguments)).Optional();
    }

    private Flow ApplyHere(Closure function, Func<int, Flow> arguments) => function.Code switch
    {
        IAnonymousFunctionOperation lambda =>
            Inline(new CallSite(lambda.Symbol, function.Self, arguments, lambda), () => lambda.Body),
        IMethodReferenceOperation { Method: { IsExtensionMethod: true, IsStatic: true } method, Instance: not null } group =>
            Invoke(new CallSite(method, Flow.None, index => index == 0 ? function.Self : arguments(index - 1), group)),
        IMethodReferenceOperation group =>
            Invoke(new CallSite(group.Method, function.Self, arguments, group) { Instance = group.Instance }),
        _ => Flow.None,
    };

    /// <summary>Walks code of another class or object. What it reads is reported at the call.</summary>
    private Flow InlineElsewhere(CallSite call, SyntaxNode body) => InlineElsewhere(call, () => _code.OperationOf(body));

    private Flow InlineElsewhere(CallSite call, Func<IOperation?> body)
    {
        if (_runsOnce)
        {
            return Flow.Settled;
        }

        bool isPlain = !call.Receiver.CarriesAnything && !_reads.Stored.CarriesAnything
            && call.Method.Parameters.All(parameter => !call.Argument(parameter.Ordinal).CarriesAnything);
        if (isPlain && _plainCalls.TryGetValue(call.Method, out var known))
        {
            return known;
        }

        var result = Through(call.Where.Syntax, () => Inline(call, body));
        if (isPlain && !_reads.IsMuted)
        {
            _plainCalls[call.Method] = result;
        }

        return result.Optional();
    }

    // What a method reads depends on what it is given, so it is walked again with those values in its parameters.
    private Flow Inline(CallSite call, Func<IOperation?> body)
    {
        var method = Implementation(call.Method);

        // A helper that is entered again from the lambda that it was given, with another lambda, does not recurse.
        bool BringsNewCode(IParameterSymbol parameter) => call.Argument(parameter.Ordinal).Functions
            .Any(function => Known(parameter).Functions.All(known => known.Code != function.Code));

        bool isNested = _active.TryGetValue(method, out var activeSelf);
        bool isRecursive = isNested && !method.Parameters.Any(BringsNewCode);
        if (isRecursive || _depth >= DeepestInlining || ++_code.InlinedCalls > MostInlinedCalls)
        {
            bool IsNew(Flow value, Flow old) =>
                value.Reaches.Except(old.Reaches).Any(reach => _code.Constancies.CanChange(reach.Type));
            if (!isRecursive || IsNew(call.Receiver, activeSelf!)
                || method.Parameters.Any(
                    each => IsNew(call.Argument(each.Ordinal).As(each.Type, _code.Compilation), Known(each))))
            {
                const string Reason =
                    "the calls go to an unknown depth; give each level a public computed property that reads the next";
                _reads.CannotFollow(call.Where.Syntax, (method.AssociatedSymbol ?? method).Name, Reason);
            }

            return Flow.Settled;
        }

        var outerArguments = isNested ? method.Parameters.Select(Known).ToList() : null;
        Bind(method, call.Argument);
        var (outerSelf, outerLoops) = (_self, _loopDepth);
        _active[method] = _self = call.Receiver;
        _loopDepth = method.MethodKind is MethodKind.AnonymousFunction or MethodKind.LocalFunction ? _loopDepth : 0;
        _depth++;
        var result = Body(body());
        _depth--;
        (_self, _loopDepth) = (outerSelf, outerLoops);
        _active.Remove(method);
        if (outerArguments is not null)
        {
            _active[method] = activeSelf!;
            Bind(method, index => outerArguments[index]);
        }

        return result;
    }

    private void Bind(IMethodSymbol method, Func<int, Flow> arguments)
    {
        var values =
            method.Parameters.Select(parameter => arguments(parameter.Ordinal).As(parameter.Type, _code.Compilation)).ToList();
        foreach (var parameter in method.Parameters.Concat((method.AssociatedSymbol as IPropertySymbol)?.Parameters ?? []))
        {
            _variables[parameter] = values[parameter.Ordinal];
        }
    }
}
