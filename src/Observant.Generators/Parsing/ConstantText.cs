using System.Globalization;
using Microsoft.CodeAnalysis;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>Spells a constant whose source generated code cannot repeat, with its exact type.</summary>
internal static class ConstantText
{
    public static string Of(TypedConstant constant) => constant switch
    {
        { IsNull: true } => Of(null, constant.Type),
        { Kind: TypedConstantKind.Type } => $"typeof({TypeText.Bare((ITypeSymbol)constant.Value!)})",
        { Kind: TypedConstantKind.Array } =>
            $"new {TypeText.Bare(constant.Type!)} {{ {string.Join(", ", constant.Values.Select(Of))} }}",
        _ => Of(constant.Value, constant.Type),
    };

    public static string Of(object? value, ITypeSymbol? type) => value switch
    {
        string text => CSharpText.Literal(text),
        bool flag => flag ? "true" : "false",
        _ => type is null ? "null" : $"({TypeText.Bare(type)})({NumberOf(value)})",
    };

    private static string NumberOf(object? value) => value switch
    {
        null => "null",
        char letter => NumberOf((int)letter),
        float number => NumberOf((double)number),
        double.NaN => "double.NaN",
        double.PositiveInfinity => "double.PositiveInfinity",
        double.NegativeInfinity => "double.NegativeInfinity",
        double number => number.ToString("G17", CultureInfo.InvariantCulture) + "D",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
