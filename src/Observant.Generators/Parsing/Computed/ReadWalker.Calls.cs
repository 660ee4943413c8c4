using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

// Calls into code that can be seen: the class's own methods, local functions and lambdas.
internal sealed partial class ReadWalker
{
    private const int MostInlinedCalls = 20_000;
    private const int DeepestInlining = 64;

    private readonly HashSet<object> _active = [];

    private Flow Call(IMethodSymbol method, IOperation? instance, ImmutableArray<IArgumentOperation> arguments, IOperation where)
    {
        var receiver = Eval(instance);
        var values = new Flow[method.Parameters.Length];
        foreach (var argument in arguments)
        {
            var value = Eval(argument.Value);
            if (argument.Parameter?.Ordinal is { } ordinal && ordinal < values.Length)
            {
                values[ordinal] = value;
            }
        }

        Flow ValueAt(int index) => index < values.Length ? values[index] ?? Flow.None : Flow.None;
        if (receiver.IsThis && Answer(method, arguments, where) is { } answer)
        {
            return answer;
        }

        var result = Invoke(method, receiver, instance, ValueAt, where);
        foreach (var argument in arguments)
        {
            if (argument.Parameter is { } parameter && CanGiveBack(parameter))
            {
                GiveBack(argument.Value, parameter, receiver, where);
            }
        }

        return result;
    }

    private static bool CanGiveBack(IParameterSymbol parameter) =>
        parameter.RefKind is RefKind.Out or RefKind.Ref || (parameter.Type.ItemType() is { } item && Flow.CanLeadOn(item));

    // A method that was walked has left in its parameter what it stored there. Any other hands out its receiver's items.
    private void GiveBack(IOperation argument, IParameterSymbol parameter, Flow receiver, IOperation where)
    {
        var method = (IMethodSymbol)parameter.ContainingSymbol.OriginalDefinition;
        var left = Variable((method.PartialImplementationPart ?? method).Parameters[parameter.Ordinal]);
        if (parameter.RefKind is RefKind.Out or RefKind.Ref)
        {
            Assign(argument, parameter.RefKind == RefKind.Out ? left.Or(Items(receiver, where)) : left);
        }
        else
        {
            Hold(argument, Flow.Of(left.Reaches.Where(reach => reach.IsHeld)));
        }
    }

    private Flow Invoke(IMethodSymbol method, Flow receiver, IOperation? instance, Func<int, Flow> arguments, IOperation where)
    {
        if (method.MethodKind == MethodKind.DelegateInvoke)
        {
            if (receiver is { Functions.IsEmpty: true, IsIgnored: false })
            {
                _reads.CannotFollow(where.Syntax, instance?.Syntax.ToString() ?? method.Name, "what a stored delegate reads cannot be seen from here; use [ComputedFrom]");
            }

            return receiver.Functions.Aggregate(Flow.None, (all, function) => all.Or(Apply(function, arguments)));
        }

        if (receiver.IsThis && instance?.Syntax is not BaseExpressionSyntax)
        {
            method = _owner.Self.FindImplementationForInterfaceMember(method) as IMethodSymbol
                ?? _owner.Self.GetMembers(method.Name).OfType<IMethodSymbol>().FirstOrDefault(own => Overrides(own, method)) ?? method;
        }

        bool isOwn = method.MethodKind == MethodKind.LocalFunction || _owner.Declares(method);
        if (isOwn && (method.IsStatic || instance is null || receiver.IsThis) && ClassReads.BodyOf(method) is { } body)
        {
            if (method.MethodKind == MethodKind.LocalFunction || method.Parameters.Any(parameter => arguments(parameter.Ordinal).CarriesAnything || CanGiveBack(parameter)))
            {
                return Inline(method.OriginalDefinition, () => _owner.OperationOf(body), arguments, where);
            }

            _reads.Add(new NodeRead(ClassReads.KeyOf(method)));
            return _owner.ReturnsOf(method, _reads);
        }

        return CallForeign(method, receiver, instance, arguments, where);
    }

    private static bool Overrides(IMethodSymbol own, IMethodSymbol method) =>
        own.OverriddenMethod is { } overridden && (overridden.OriginalDefinition.SameAs(method.OriginalDefinition) || Overrides(overridden, method));

    private Flow Apply(IOperation function, Func<int, Flow> arguments) => function switch
    {
        IAnonymousFunctionOperation lambda => Inline(lambda.Symbol, () => lambda.Body, arguments, lambda),
        IMethodReferenceOperation group => Invoke(group.Method, Eval(group.Instance), group.Instance, arguments, group),
        _ => Flow.None,
    };

    // What a method reads depends on what it is given, so it is walked again with those values in its parameters.
    private Flow Inline(IMethodSymbol method, Func<IOperation?> body, Func<int, Flow> arguments, IOperation where)
    {
        method = method.PartialImplementationPart ?? method;
        var values = method.Parameters.Select(parameter => arguments(parameter.Ordinal).As(parameter.Type, _owner.Compilation)).ToList();
        if (_active.Count >= DeepestInlining || ++_owner.InlinedCalls > MostInlinedCalls || !_active.Add(method))
        {
            bool isNew = !_active.Contains(method) || method.Parameters.Any(parameter => values[parameter.Ordinal].Reaches.Except(Variable(parameter).Reaches).Any());
            if (isNew)
            {
                _reads.CannotFollow(where.Syntax, method.Name, "the calls go to an unknown depth; give each level a computed property that reads the next");
            }

            return Flow.None;
        }

        foreach (var parameter in method.Parameters)
        {
            _variables[parameter] = values[parameter.Ordinal];
        }

        var result = Body(body());
        _active.Remove(method);
        return result;
    }

    private Flow? Answer(IMethodSymbol method, ImmutableArray<IArgumentOperation> arguments, IOperation where)
    {
        if (!_owner.Shape.IsTracked || ClassReads.BodyOf(method) is not null)
        {
            return null;
        }

        TrackedAnswer? answer = method.Name switch
        {
            "HasChanged" => TrackedAnswer.HasChanged,
            "WasAssigned" => TrackedAnswer.WasAssigned,
            "GetOriginalValue" => TrackedAnswer.OriginalValue,
            _ => null,
        };
        if (answer is null)
        {
            return null;
        }

        if (arguments is [{ Value.ConstantValue.Value: string name }])
        {
            return OwnMembers.Answer(answer.Value, name, _reads);
        }

        _reads.CannotFollow(where.Syntax, method.Name, "its argument is not a constant; use nameof");
        return Flow.Ignored;
    }
}
