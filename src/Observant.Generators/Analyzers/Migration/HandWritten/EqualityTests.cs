using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Migration.HandWritten;

/// <summary>
/// Says which <c>Equality</c> option gives the same answer as a hand-written test for every pair of values, if any.
/// </summary>
internal static class EqualityTests
{
    public static SetterEquality? Of(IBinaryOperation test, ITypeSymbol type)
    {
        var compared = test.LeftOperand.Type?.WithoutNullable();
        return compared switch
        {
            // NaN differs from itself under ==, and equals itself under Equals.
            null or IDynamicTypeSymbol or { IsTupleType: true } => null,
            { SpecialType: SpecialType.System_Single or SpecialType.System_Double } => null,
            _ when test.OperatorMethod is { } method => AgreesWithEquals(method) ? SetterEquality.Default : null,
            { SpecialType: SpecialType.System_String } or { TypeKind: TypeKind.Delegate } or { IsValueType: true } =>
                SetterEquality.Default,
            _ => ByReference(type),
        };
    }

    /// <summary>Recognizes a call that compares two values. The equality is null if no option matches it.</summary>
    public static bool TryRead(
        IInvocationOperation call, ITypeSymbol type, out IOperation left, out IOperation right, out SetterEquality? equality)
    {
        var method = call.TargetMethod;
        var operands = call.Arguments.Select(argument => argument.Value).ToList();
        (left, right, equality) = (call, call, null);
        if (method.Name is not ("Equals" or "ReferenceEquals") || operands.Count == 0)
        {
            return false;
        }

        (left, right) = operands.Count == 1 ? (call.Instance ?? call, operands[0]) : (operands[0], operands[1]);
        equality = (method.ContainingType.SpecialType, call.Instance, operands) switch
        {
            (SpecialType.System_Object, null, _) when method.Name == "ReferenceEquals" => ByReference(type),
            (SpecialType.System_Object, null, _) when HasOneEquality(type) => SetterEquality.Default,
            (SpecialType.System_String, null, [_, _] or [_, _, { ConstantValue.Value: (int)StringComparison.Ordinal }]) =>
                SetterEquality.Default,

            // On a reference, the same call would throw for null.
            (_, not null, [_]) when type.IsValueType && HasOneEquality(type) => SetterEquality.Default,
            _ => null,
        };
        return true;
    }

    public static bool IsDefaultComparer(IPropertySymbol property, ITypeSymbol type) =>
        property is { Name: "Default", ContainingType: { Name: "EqualityComparer", TypeArguments: [var compared] } }
        && (compared is ITypeParameterSymbol || SymbolEqualityComparer.Default.Equals(compared, type));

    /// <summary>Whether an object of exactly this class equals only itself.</summary>
    public static bool IsByReference(ITypeSymbol type) =>
        type.TypeKind is TypeKind.Class or TypeKind.Array && !OverridesEquals(type) && !IsEquatable(type);

    private static SetterEquality? ByReference(ITypeSymbol type) =>
        !type.IsReferenceType ? null
        : type is IArrayTypeSymbol || (type.IsSealed && IsByReference(type)) ? SetterEquality.Default
        : SetterEquality.Reference;

    private static bool AgreesWithEquals(IMethodSymbol equalityOperator) =>
        equalityOperator.ContainingType is { IsRecord: true }
            or { ContainingNamespace: { Name: "System", ContainingNamespace.IsGlobalNamespace: true }, Name: not "Half" };

    // The default comparer prefers IEquatable<T>, which object.Equals reaches only through an override.
    private static bool HasOneEquality(ITypeSymbol type) =>
        !IsEquatable(type.WithoutNullable()) || OverridesEquals(type.WithoutNullable());

    private static bool IsEquatable(ITypeSymbol type) => type.AllInterfaces.Any(implemented => implemented.Name == "IEquatable");

    private static bool OverridesEquals(ITypeSymbol type) =>
        Lineage.Of(type).Any(ancestor => ancestor.GetMembers("Equals").Any(member => member.IsOverride));
}
