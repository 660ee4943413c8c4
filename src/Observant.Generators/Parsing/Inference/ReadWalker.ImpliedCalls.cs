using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Observant.Generators.Parsing;

// Calls that the code only implies: operators, ToString, Equals and Deconstruct.
internal sealed partial class ReadWalker
{
    private readonly HashSet<ITypeSymbol> _impliedRecords = new(SymbolEqualityComparer.Default);

    // A sum of a thousand terms is a thousand deep on its left.
    private Flow Operands(IBinaryOperation binary)
    {
        var operators = new Stack<IBinaryOperation>();
        IOperation left = binary;
        for (; left is IBinaryOperation inner; left = inner.LeftOperand)
        {
            operators.Push(inner);
        }

        var value = Eval(left);
        foreach (var step in operators)
        {
            var right = Eval(step.RightOperand);
            bool testsForNull = IsNull(step.LeftOperand) || IsNull(step.RightOperand);
            bool joinsText = step is { Type.SpecialType: SpecialType.System_String, OperatorMethod: null };
            value = joinsText ? Format(value, step.LeftOperand).Or(Format(right, step.RightOperand))
                : step.Type?.TypeKind == TypeKind.Delegate ? value.Or(right)
                : Operator(testsForNull ? null : step.OperatorMethod, step, value, right);
        }

        return value;
    }

    private static bool IsNull(IOperation operand) => operand.ConstantValue is { HasValue: true, Value: null };

    private Flow Operator(IMethodSymbol? method, IOperation where, params Flow[] operands)
    {
        if (method is null || (Platform.Owns(method) && !Array.Exists(operands, operand => operand.CarriesAnything)))
        {
            return Flow.Settled;
        }

        if (method is not { IsImplicitlyDeclared: true, ContainingType.IsRecord: true })
        {
            return Invoke(new CallSite(method, Flow.None, index => operands.ElementAtOrDefault(index) ?? Flow.None, where));
        }

        var both = operands[0].Or(operands[operands.Length - 1]);
        ImpliedOnNew(both, method.ContainingType, nameof(Equals), where, 1);
        return Implied(both, nameof(Equals), where, 1);
    }

    // Whatever is put into a string has its ToString called.
    private Flow Format(Flow value, IOperation where)
    {
        while (where is IConversionOperation { OperatorMethod: null } conversion)
        {
            where = conversion.Operand;
        }

        ImpliedOnNew(value, where.Type, nameof(ToString), where, 0);
        Implied(value, nameof(ToString), where, 0);
        return Flow.None;
    }

    private Flow Deconstruct(Flow value, int count, IOperation where)
    {
        var parts = value.Contents;
        foreach (var reach in value.IsThis ? value.Direct.Append(_owner!.Own.Itself) : value.Direct)
        {
            var method = Find(reach.Type, WellKnownMemberNames.DeconstructMethodName, count);
            if (reach.Type.IsTupleType || (method is not null && Platform.Owns(method)))
            {
                parts = parts.Or(ContentsOf(Flow.Of([reach])));
            }
            else if (method is null)
            {
                _reads.CannotFollow(
                    reach, where.Syntax, reach.Display, "what 'Deconstruct' reads cannot be seen from here; read the properties");
            }
            else if (method.IsImplicitlyDeclared)
            {
                ReadAllOf(reach, where, part => parts = parts.Or(part.Held()));
            }
            else
            {
                InvokeExactly(new CallSite(method, Flow.Of([reach]), _ => Flow.None, where));
                parts = Implementation(method).Parameters.Aggregate(parts, (all, parameter) => all.Or(Held(Known(parameter))));
            }
        }

        return parts;
    }

    private static IMethodSymbol? Find(ITypeSymbol type, string name, int parameters) =>
        type.Supertypes().SelectMany(level => level.GetMembers().OfType<IMethodSymbol>())
            .Where(method => method is { IsStatic: false, ContainingType.SpecialType: SpecialType.None }
                && method.Parameters.Length == parameters)
            .Where(method => method.Name == name || method.ExplicitInterfaceImplementations.Any(listed => listed.Name == name))
            .OrderBy(method => method.Parameters.Any(parameter => parameter.Type.SpecialType == SpecialType.System_Object))
            .FirstOrDefault();

    /// <summary>
    /// Calls a method such as <c>ToString</c> on each object that a value is or holds, if its type has its own.
    /// </summary>
    private Flow Implied(Flow value, string name, IOperation where, int parameters, Flow? other = null)
    {
        if (value.IsThis && Find(_code.Self, name, parameters) is { } own)
        {
            if (own.IsImplicitlyDeclared)
            {
                ReadAllOf(_owner!.Own.Itself, where, _ => { });
            }
            else
            {
                InvokeOnThis(new CallSite(own, Flow.This, _ => other ?? Flow.None, where));
            }
        }

        foreach (var reach in value.Reaches.Select(reach => reach with { IsHeld = false }))
        {
            var self = Flow.Of([reach]);
            if (Find(reach.Type, name, parameters) is not { } method || _code.Assumptions.Covers(reach.Type))
            {
                continue;
            }

            if (method.IsImplicitlyDeclared && reach.Type.IsRecord && _impliedRecords.Add(reach.Type))
            {
                ReadAllOf(reach, where, part => Implied(part, name, where, parameters));
                _impliedRecords.Remove(reach.Type);
            }
            else if (_code.BodyOf(method) is { } body)
            {
                InlineElsewhere(new CallSite(method, self, _ => self.Or(other ?? Flow.None), where), body);
            }
            else
            {
                Escapes(self, method, where);
            }
        }

        return Flow.Settled;
    }

    // A new object answers from what it was given.
    private void ImpliedOnNew(Flow value, ITypeSymbol? type, string name, IOperation where, int parameters)
    {
        if (!value.IsSettled || type is null || !_code.IsInProject(type) || Find(type, name, parameters) is not { } method)
        {
            return;
        }

        if (_code.BodyOf(method) is { } body)
        {
            InlineElsewhere(new CallSite(method, Flow.Settled, _ => value, where), body);
        }
        else
        {
            Implied(_reads.Stored, name, where, parameters);
        }
    }
}
