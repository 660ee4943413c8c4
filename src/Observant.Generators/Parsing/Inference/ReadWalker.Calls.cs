using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

// Calls: which code runs, and the walk of that code where the project has it.
internal sealed partial class ReadWalker
{
    private const int MostInlinedCalls = 20_000;
    private const int DeepestInlining = 64;

    /// <summary>The methods that are being walked, each with what <c>this</c> is in it.</summary>
    private readonly Dictionary<IMethodSymbol, Flow> _active = new(SymbolEqualityComparer.Default);

    /// <summary>The results of methods that were given nothing to follow, and so read the same at every call.</summary>
    private readonly Dictionary<IMethodSymbol, Flow> _plainCalls = new(SymbolEqualityComparer.Default);

    private ISymbol? _member;

    private static IMethodSymbol Implementation(IMethodSymbol method) =>
        method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition;

    private static bool CanGiveBack(IParameterSymbol parameter) =>
        parameter.RefKind is RefKind.Out or RefKind.Ref || Flow.MayHoldObjects(parameter.Type);

    private Flow Call(IMethodSymbol method, IOperation? instance, ImmutableArray<IArgumentOperation> arguments, IOperation where)
    {
        var receiver = Eval(instance);
        var values = new Flow?[method.Parameters.Length];
        foreach (var argument in arguments)
        {
            var value = argument.Parameter?.RefKind == RefKind.Out ? Flow.None : Eval(argument.Value);
            if (argument.Parameter?.Ordinal is { } ordinal && ordinal < values.Length)
            {
                values[ordinal] = value;
            }
        }

        if (receiver.IsThis && Answer(method, arguments, where) is { } answer)
        {
            return answer;
        }

        var call = new CallSite(method, receiver, index => values.ElementAtOrDefault(index) ?? Flow.None, where) { Instance = instance };
        var result = Invoke(call);

        // Whichever way the call went, it has left in each parameter what it stored there.
        foreach (var argument in arguments.Where(argument => argument.Parameter?.RefKind is RefKind.Out or RefKind.Ref))
        {
            Assign(argument.Value, Known(Implementation(call.Target).Parameters[argument.Parameter!.Ordinal]));
        }

        return result;
    }

    private Flow Invoke(CallSite call)
    {
        var (method, receiver) = (call.Method, call.Receiver);
        _code.See(method.ContainingType);
        if (method.MethodKind == MethodKind.DelegateInvoke)
        {
            return ApplyAll(receiver, call.Argument, call.Where, call.Instance is null ? method.Name : Describe(call.Instance));
        }

        if (IsLiveQuery(method.ContainingType))
        {
            return ViewOperator(call);
        }

        if (method.MethodKind == MethodKind.LocalFunction)
        {
            return _code.BodyOf(method) is { } local ? Inline(call with { Receiver = _self }, () => _code.OperationOf(local)) : Flow.None;
        }

        if (method.MethodKind == MethodKind.Constructor)
        {
            return Construct(call);
        }

        if (method.IsStatic || IsExtensionBlock(method.ContainingType))
        {
            return InvokeExactly(call);
        }

        var others = receiver with { IsThis = false };
        var own = receiver.IsThis ? InvokeOnThis(call) : Flow.None;
        return receiver.IsThis && others.IsEmpty ? own : own.Or(InvokeOnOther(call, others));
    }

    private Flow InvokeOnThis(CallSite call)
    {
        bool throughBase = IsThroughBase(call.Instance);
        var method = call.Target = throughBase ? call.Method : (IMethodSymbol)Overriding.MostDerived(_code.Self, call.Method);
        var exact = call with { Method = method, Receiver = Flow.This };
        if (throughBase && _code.BodyOf(method) is null && _member is { IsOverride: true } && Overriding.NameOf(_member) == Overriding.NameOf(method))
        {
            // The base's own dependents follow the base's code already, so this concerns only those of this class.
            _reads.Add(new NodeRead(OverrideModel.InheritedKey(Overriding.NameOf(method))));
            return Flow.Settled;
        }

        if (throughBase || _code.Self.IsSealed || !Constancies.IsOverridable(method) || Platform.Owns(method))
        {
            return InvokeExactly(exact);
        }

        var given = method.Parameters.SelectMany(parameter => Overriding.Describe(parameter.Ordinal, call.Argument(parameter.Ordinal)));
        _owner!.Own.MayBeOverridden(Overriding.NameOf(method), given, _reads);
        return _owner.Own.ResultOf(method).Or(method.IsAbstract ? Flow.None : InvokeExactly(exact));
    }

    private Flow InvokeOnOther(CallSite call, Flow receiver)
    {
        var type = call.Instance?.Type ?? call.Method.ContainingType;
        if (_code.Assumptions.Covers(type) || (receiver.Direct.Any() && receiver.Direct.All(reach => _code.Assumptions.Covers(reach.Type))))
        {
            return Flow.Settled;
        }

        if (call.Method.Name is nameof(ToString) or nameof(Equals) or nameof(GetHashCode) && Platform.Owns(call.Method) && receiver.Direct.Any())
        {
            return Implied(Flow.Of(receiver.Direct), call.Method.Name, call.Where, call.Method.Parameters.Length, call.Argument(0));
        }

        // The object may be known better than the expression's type says.
        bool throughBase = IsThroughBase(call.Instance);
        if (receiver is { IsSettled: false, Reaches: [{ IsHeld: false, Type: { TypeKind: TypeKind.Class } known }] }
            && known.Supertypes().Any(level => level.SameAs(type)))
        {
            type = known;
        }

        var method = call.Target = throughBase ? call.Method : (IMethodSymbol)Overriding.MostDerived(type, call.Method);
        bool isOpen = !throughBase && !type.IsSealed && !type.IsValueType && Constancies.IsOverridable(method) && !Platform.Owns(method);
        if (isOpen && method.Name is not (nameof(ToString) or nameof(Equals) or nameof(GetHashCode)) && _code.BodyOf(method) is not null)
        {
            Unseen(call with { Method = method, Receiver = receiver });
        }

        return InvokeExactly(call with { Method = method, Receiver = receiver });
    }

    private Flow InvokeExactly(CallSite call)
    {
        var method = call.Method;
        if (method.IsStatic && (_code.Assumptions.Covers(method.ContainingType) || Platform.IsResourceClass(method.ContainingType))
            && method.Parameters.All(parameter => !call.Argument(parameter.Ordinal).CarriesAnything))
        {
            return Flow.Settled;
        }

        if (_code.BodyOf(method) is not { } body)
        {
            return CallForeign(call);
        }

        if (_owner is null || !_code.Declares(method) || !(method.IsStatic || call.Receiver.IsThis))
        {
            return InlineElsewhere(call, body);
        }

        if (method.AssociatedSymbol is not null || method.Parameters.Any(each => call.Argument(each.Ordinal).CarriesAnything || CanGiveBack(each)))
        {
            return Inline(call, () => _code.OperationOf(body));
        }

        _reads.Add(new NodeRead(ClassReads.KeyOf(method)));
        return _owner.ReturnsOf(method, _reads);
    }

    private Flow ApplyAll(Flow functions, Func<int, Flow> arguments, IOperation where, string name)
    {
        if (functions.Direct.FirstOrDefault(reach => reach.Type.TypeKind == TypeKind.Delegate) is { } stored)
        {
            const string Reason = "what a stored delegate reads cannot be seen from here; call a method instead, or use [ComputedFrom]";
            _reads.CannotFollow(stored, where.Syntax, stored.Member?.Name ?? name, Reason, stored.Member);
        }

        var unknown = functions.Functions.IsEmpty ? Flow.Settled : Flow.None;
        return functions.Functions.Aggregate(unknown, (all, function) => all.Or(Apply(function, arguments, where)));
    }

    private Flow Apply(Closure function, Func<int, Flow> arguments, IOperation? where = null)
    {
        // A function from another file is reported where this class uses it.
        var outer = _reads.Site;
        if (!_code.IsOwnCode(function.Code.Syntax))
        {
            _reads.Site ??= where is not null && _code.IsOwnCode(where.Syntax) ? where.Syntax : _code.SyntaxOf(_member ?? _code.Self);
        }

        var result = function.Code switch
        {
            IAnonymousFunctionOperation lambda => Inline(new CallSite(lambda.Symbol, function.Self, arguments, lambda), () => lambda.Body),
            IMethodReferenceOperation { Method: { IsExtensionMethod: true, IsStatic: true } method, Instance: not null } group =>
                Invoke(new CallSite(method, Flow.None, index => index == 0 ? function.Self : arguments(index - 1), group)),
            IMethodReferenceOperation group => Invoke(new CallSite(group.Method, function.Self, arguments, group) { Instance = group.Instance }),
            _ => Flow.None,
        };
        _reads.Site = outer;
        return result;
    }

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

        var outer = _reads.Site;
        _reads.Site ??= call.Where.Syntax;
        var result = Inline(call, body);
        _reads.Site = outer;
        if (isPlain && !_reads.IsMuted)
        {
            _plainCalls[call.Method] = result;
        }

        // Following these is new to a class that compiled without it, so it must force nothing on that class.
        return result with { Reaches = [.. result.Reaches.Select(reach => reach with { IsOptional = true })] };
    }

    // What a method reads depends on what it is given, so it is walked again with those values in its parameters.
    private Flow Inline(CallSite call, Func<IOperation?> body)
    {
        var method = Implementation(call.Method);
        bool isRecursive = _active.TryGetValue(method, out var activeSelf);
        if (isRecursive || _active.Count >= DeepestInlining || ++_code.InlinedCalls > MostInlinedCalls)
        {
            bool IsNew(Flow value, Flow old) => value.Reaches.Except(old.Reaches).Any(reach => _code.Constancies.CanChange(reach.Type));
            if (!isRecursive || IsNew(call.Receiver, activeSelf!)
                || method.Parameters.Any(each => IsNew(call.Argument(each.Ordinal).As(each.Type, _code.Compilation), Known(each))))
            {
                const string Reason = "the calls go to an unknown depth; give each level a public computed property that reads the next";
                _reads.CannotFollow(call.Where.Syntax, (method.AssociatedSymbol ?? method).Name, Reason);
            }

            return Flow.Settled;
        }

        Bind(method, call.Argument);
        var (outerSelf, outerLoops) = (_self, _loopDepth);
        _active[method] = _self = call.Receiver;
        _loopDepth = method.MethodKind is MethodKind.AnonymousFunction or MethodKind.LocalFunction ? _loopDepth : 0;
        var result = Body(body());
        (_self, _loopDepth) = (outerSelf, outerLoops);
        _active.Remove(method);
        return result;
    }

    private void Bind(IMethodSymbol method, Func<int, Flow> arguments)
    {
        var values = method.Parameters.Select(parameter => arguments(parameter.Ordinal).As(parameter.Type, _code.Compilation)).ToList();
        foreach (var parameter in method.Parameters.Concat((method.AssociatedSymbol as IPropertySymbol)?.Parameters ?? []))
        {
            _variables[parameter] = values[parameter.Ordinal];
        }
    }

    private Flow? Answer(IMethodSymbol method, ImmutableArray<IArgumentOperation> arguments, IOperation where)
    {
        TrackedAnswer? answer = method.Name switch
        {
            "HasChanged" => TrackedAnswer.HasChanged,
            "WasAssigned" => TrackedAnswer.WasAssigned,
            "GetOriginalValue" => TrackedAnswer.OriginalValue,
            _ => null,
        };
        if (answer is null || !_owner!.Shape.IsTracked || _code.BodyOf(method) is not null)
        {
            return null;
        }

        if (arguments is [{ Value.ConstantValue.Value: string name }])
        {
            return OwnMembers.Answer(answer.Value, name, _reads);
        }

        _reads.CannotFollow(where.Syntax, method.Name, "its argument is not a constant; use nameof");
        return Flow.Settled;
    }

    /// <summary>A call, whether the code spells it or only implies it.</summary>
    private sealed record CallSite(IMethodSymbol Method, Flow Receiver, Func<int, Flow> Argument, IOperation Where)
    {
        public IOperation? Instance { get; init; }

        /// <summary>The override that the call turned out to reach.</summary>
        public IMethodSymbol Target { get; set; } = Method;
    }
}
