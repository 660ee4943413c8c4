using System.Globalization;
using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>Turns what XAML passes to a command into its parameter. That may be text, null or a binding's placeholder.</summary>
internal static class CommandParameter
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryConvert<T>(object? parameter, out T? value)
    {
        if (parameter is T exact)
        {
            value = exact;
            return true;
        }

        return TryConvertOther(parameter, out value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T? Convert<T>(object? parameter) =>
        TryConvert(parameter, out T? value) ? value : throw Unusable(parameter, typeof(T));

    private static bool TryConvertOther<T>(object? parameter, out T? value)
    {
        value = default;
        if (parameter is string text && Parse(text, Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T)) is T parsed)
        {
            value = parsed;
            return true;
        }

        return parameter is null && value is null;
    }

    private static ArgumentException Unusable(object? parameter, Type type)
    {
        string given = parameter switch
        {
            null => "null",
            string text => $"the text '{text}'",
            _ => $"a {parameter.GetType()}",
        };
        return new ArgumentException($"The command takes a {type}, and cannot use {given}.", nameof(parameter));
    }

    /// <summary>Null if the text is no such value. A group separator is refused, so that "1,5" is never fifteen.</summary>
    private static object? Parse(string text, Type type) => type.IsEnum ? ParseEnum(text, type) : Type.GetTypeCode(type) switch
    {
        TypeCode.Boolean => bool.TryParse(text, out bool flag) ? flag : null,
        TypeCode.Single => float.TryParse(text, NumberStyles.Float, Invariant, out float number) ? number : null,
        TypeCode.Double => double.TryParse(text, NumberStyles.Float, Invariant, out double number) ? number : null,
        TypeCode.Decimal => decimal.TryParse(text, NumberStyles.Float, Invariant, out decimal number) ? number : null,
        TypeCode.SByte => sbyte.TryParse(text, NumberStyles.Integer, Invariant, out sbyte number) ? number : null,
        TypeCode.Byte => byte.TryParse(text, NumberStyles.Integer, Invariant, out byte number) ? number : null,
        TypeCode.Int16 => short.TryParse(text, NumberStyles.Integer, Invariant, out short number) ? number : null,
        TypeCode.UInt16 => ushort.TryParse(text, NumberStyles.Integer, Invariant, out ushort number) ? number : null,
        TypeCode.Int32 => int.TryParse(text, NumberStyles.Integer, Invariant, out int number) ? number : null,
        TypeCode.UInt32 => uint.TryParse(text, NumberStyles.Integer, Invariant, out uint number) ? number : null,
        TypeCode.Int64 => long.TryParse(text, NumberStyles.Integer, Invariant, out long number) ? number : null,
        TypeCode.UInt64 => ulong.TryParse(text, NumberStyles.Integer, Invariant, out ulong number) ? number : null,
        _ => null,
    };

    private static object? ParseEnum(string text, Type type)
    {
        try
        {
            // Any number parses, and one that stands for no member is shown as a number again.
            object value = Enum.Parse(type, text, ignoreCase: true);
            return value.ToString() is ['-' or (>= '0' and <= '9'), ..] ? null : value;
        }
        catch (Exception exception) when (exception is ArgumentException or OverflowException)
        {
            return null;
        }
    }
}
