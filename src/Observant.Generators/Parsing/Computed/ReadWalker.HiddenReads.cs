using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

// A notifying object that is handed to code which cannot be seen, whether the getter names that code or only implies it.
internal sealed partial class ReadWalker
{
    // The parts of the BCL that read an object's properties by reflection.
    private static readonly string[] Inspectors =
        ["System.Reflection", "System.Text.Json", "System.Xml.Serialization", "System.Runtime.Serialization", "System.ComponentModel.DataAnnotations"];

    /// <param name="formal">The type that the method's definition gives the value.</param>
    private void Escapes(Flow value, ITypeSymbol formal, IMethodSymbol method, SyntaxNode where)
    {
        if (method.Name is nameof(Equals) or nameof(ReferenceEquals) or nameof(GetHashCode) or nameof(GetType) or "op_Equality" or "op_Inequality")
        {
            return;
        }

        if (!method.ContainingType.IsUnder("System") || method.Name == nameof(ToString) || Inspectors.Any(method.ContainingType.IsIn))
        {
            // An operator over a sequence of any type cannot look inside the items.
            bool seesItems = formal.ItemType() is not ITypeParameterSymbol { ConstraintTypes.IsEmpty: true };
            string callee = method.MethodKind == MethodKind.Constructor ? method.ContainingType.Name : method.AssociatedSymbol?.Name ?? method.Name;
            Hides(value, type => type.ItemType() is { } item ? seesItems && item.IsNotifying() : type.IsNotifying(), callee, where);
        }
        else if (method.ContainingType.Name is nameof(String) or "StringBuilder")
        {
            Format(value, where);
        }
        else if (method is { Name: "Order" or "OrderDescending" or "Min" or "Max", Parameters.Length: 1 })
        {
            Hides(value, type => (type.ItemType() ?? type).IsNotifying(), nameof(IComparable.CompareTo), where);
        }
    }

    private void Hides(Flow value, Func<ITypeSymbol, bool> canChange, string callee, SyntaxNode where)
    {
        if ((value.IsThis ? "this" : value.Reaches.FirstOrDefault(reach => canChange(reach.Type))?.Display) is { } what)
        {
            _reads.CannotFollow(where, what, $"what '{callee}' reads cannot be seen from here; read a computed property instead, or use [ComputedFrom]");
        }
    }

    // Whatever is put into a string has its ToString called.
    private Flow Format(Flow value, SyntaxNode where)
    {
        if (value.IsThis && ToStringOf(_owner.Self) is { } own && _owner.Declares(own))
        {
            _reads.Add(new NodeRead(ClassReads.KeyOf(own)));
            _owner.ReturnsOf(own, _reads);
            value = value with { IsThis = false };
        }

        value = value with { IsThis = value.IsThis && ToStringOf(_owner.Self) is not null };
        Hides(value, type => (type.ItemType() ?? type) is var shown && shown.IsNotifying() && ToStringOf(shown) is not null, nameof(ToString), where);
        return Flow.None;
    }

    private static IMethodSymbol? ToStringOf(ITypeSymbol type) =>
        type.Supertypes().SelectMany(part => part.GetMembers(nameof(ToString))).OfType<IMethodSymbol>().FirstOrDefault(method => method is { IsOverride: true, Parameters.IsEmpty: true });

    // An extension property, whose type has no name, or an interface's own implementation of a property of this object.
    private bool IsOutsideItsObject(ISymbol property, Flow from) =>
        property.ContainingType is { CanBeReferencedByName: false, IsAnonymousType: false, IsTupleType: false, TypeKind: not TypeKind.Error }
        || (from.IsThis && _owner.Self.FindImplementationForInterfaceMember(property) is { ContainingType.TypeKind: TypeKind.Interface });

    // A sum of a thousand terms is a thousand deep on its left.
    private Flow Operands(IBinaryOperation binary)
    {
        var operands = new Stack<IOperation>();
        IOperation left = binary;
        for (; left is IBinaryOperation inner; left = inner.LeftOperand)
        {
            operands.Push(inner.RightOperand);
        }

        operands.Push(left);
        foreach (var operand in operands)
        {
            Operate(operand, ((IBinaryOperation)operand.Parent!).OperatorMethod);
        }

        return Flow.None;
    }

    private Flow Operate(IOperation operand, IMethodSymbol? userDefined)
    {
        var value = Eval(operand);
        if (operand.Parent is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add, Type.SpecialType: SpecialType.System_String, OperatorMethod: null })
        {
            return Format(value, operand.Syntax);
        }

        if (userDefined is not null)
        {
            Escapes(value, _owner.Compilation.ObjectType, userDefined, operand.Syntax);
        }

        return Flow.None;
    }

    private Flow Dynamic(IOperation operation, IOperation? instance)
    {
        if (Eval(instance) is { IsIgnored: false } && instance is not null)
        {
            _reads.CannotFollow(operation.Syntax, operation.Syntax.ToString(), "it is dynamic; cast the object to its type");
        }

        return Flow.Ignored;
    }
}
