using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

// Calls: which code runs, and whether the project has it.
internal sealed partial class ReadWalker
{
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

        var call =
            new CallSite(method, receiver, index => values.ElementAtOrDefault(index) ?? Flow.None, where) { Instance = instance };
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
            return _code.BodyOf(method) is { } local
                ? Inline(call with { Receiver = _self }, () => _code.OperationOf(local))
                : Flow.None;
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
        if (throughBase && _code.BodyOf(method) is null && _member is { IsOverride: true }
            && Overriding.NameOf(_member) == Overriding.NameOf(method))
        {
            // The base's own dependents follow the base's code already, so this concerns only those of this class.
            _reads.Add(new NodeRead(OverridableMember.InheritedKey(Overriding.NameOf(method))));
            return Flow.Settled;
        }

        if (throughBase || _runsOnce || _code.Self.IsSealed || !Constancies.IsOverridable(method) || Platform.Owns(method))
        {
            return InvokeExactly(exact);
        }

        var given =
            method.Parameters.SelectMany(parameter => Overriding.Describe(parameter.Ordinal, call.Argument(parameter.Ordinal)));
        _owner!.Own.MayBeOverridden(Overriding.NameOf(method), given, _reads);
        return _owner.Own.ResultOf(method).Or(method.IsAbstract ? Flow.None : InvokeExactly(exact));
    }

    private Flow InvokeOnOther(CallSite call, Flow receiver)
    {
        var type = call.Instance?.Type ?? call.Method.ContainingType;
        if (_code.Assumptions.Covers(type)
            || (receiver.Direct.Any() && receiver.Direct.All(reach => _code.Assumptions.Covers(reach.Type))))
        {
            return Flow.Settled;
        }

        var (name, count) = (call.Method.Name, call.Method.Parameters.Length);
        bool isOfEveryObject = name is nameof(ToString) or nameof(Equals) or nameof(GetHashCode);
        if (isOfEveryObject && (call.Method.IsImplicitlyDeclared || Platform.Owns(call.Method)) && !Flow.IsPlain(type))
        {
            var compared = (receiver with { IsThis = false }).Or(name == nameof(Equals) ? call.Argument(0) : Flow.None);
            ImpliedOnNew(compared, type, name, call.Where, count);
            return count > 1 ? InvokeExactly(call) : Implied(compared, name, call.Where, count, call.Argument(0));
        }

        // The object may be known better than the expression's type says.
        bool throughBase = IsThroughBase(call.Instance);
        if (receiver is { IsSettled: false, Reaches: [{ IsHeld: false, Type: { TypeKind: TypeKind.Class } known }] }
            && known.Supertypes().Any(level => level.SameAs(type)))
        {
            type = known;
        }

        var method = call.Target = throughBase ? call.Method : (IMethodSymbol)Overriding.MostDerived(type, call.Method);
        bool isOpen = !throughBase && !type.IsSealed && !type.IsValueType && Constancies.IsOverridable(method)
            && !Platform.Owns(method);
        if (isOpen && !isOfEveryObject && _code.BodyOf(method) is not null)
        {
            Unseen(call with { Method = method, Receiver = receiver });
        }

        return InvokeExactly(call with { Method = method, Receiver = receiver });
    }

    private Flow InvokeExactly(CallSite call)
    {
        var method = call.Method;
        if (method.IsStatic
            && (_code.Assumptions.Covers(method.ContainingType) || Platform.IsResourceClass(method.ContainingType))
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

        if (method.MethodKind is not (MethodKind.Ordinary or MethodKind.ExplicitInterfaceImplementation))
        {
            return InlineElsewhere(call, body);
        }

        if (method.Parameters.Any(each => call.Argument(each.Ordinal).CarriesAnything || CanGiveBack(each)))
        {
            return Inline(call, () => _code.OperationOf(body));
        }

        _reads.Add(new NodeRead(ClassReads.KeyOf(method)));
        return _owner.ReturnsOf(method, _reads);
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
