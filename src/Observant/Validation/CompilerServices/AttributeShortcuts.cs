using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>
/// For generated code: tests that allocate nothing, for the built-in attributes that would. True means that the attribute would
/// pass the value. False means only that it must be asked.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class AttributeShortcuts
{
    /// <summary>For <c>[Range]</c> with numbers as its limits.</summary>
    public static bool IsInRange(double value, object minimum, object maximum, bool excludesMinimum, bool excludesMaximum)
    {
        if (minimum is not int least || maximum is not int most)
        {
            return IsBetween(value, minimum, maximum, excludesMinimum, excludesMaximum);
        }

        // The attribute rounds the value first.
        return value >= (excludesMinimum ? least + 1.0 : least) && value <= (excludesMaximum ? most - 1.0 : most);
    }

    /// <summary>For <c>[Range]</c> with a type. It has parsed its limits once it has been asked.</summary>
    public static bool IsBetween<T>(T value, object minimum, object maximum, bool excludesMinimum, bool excludesMaximum)
        where T : struct =>
        minimum is T least && maximum is T most
        && Comparer<T>.Default.Compare(value, least) >= (excludesMinimum ? 1 : 0)
        && Comparer<T>.Default.Compare(value, most) <= (excludesMaximum ? -1 : 0);

    /// <summary>For <c>[AllowedValues]</c> and <c>[DeniedValues]</c>. This one is exact.</summary>
    public static bool IsAmong<T>(T value, object?[] values)
        where T : struct
    {
        foreach (object? each in values)
        {
            if (each is T same && EqualityComparer<T>.Default.Equals(same, value))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>For <c>[Compare]</c>. This one is exact.</summary>
    public static bool AreEqual<T>(T value, T other) => EqualityComparer<T>.Default.Equals(value, other);

    /// <summary>For <c>[Phone]</c>.</summary>
    public static bool IsPhoneNumber(string? text)
    {
        bool hasDigit = false;
        foreach (char letter in text ?? "")
        {
            hasDigit |= IsDigit(letter);
            if (!IsDigit(letter) && letter is not ('+' or ' ' or '-' or '.' or '(' or ')'))
            {
                return false;
            }
        }

        return hasDigit;
    }

    /// <summary>For <c>[CreditCard]</c>, which takes any digits with a right Luhn checksum.</summary>
    public static bool IsCardNumber(string? text)
    {
        var (sum, isDoubled) = (0, false);
        for (int index = (text?.Length ?? 0) - 1; index >= 0; index--)
        {
            char letter = text![index];
            if (IsDigit(letter))
            {
                int value = (letter - '0') * (isDoubled ? 2 : 1);
                (sum, isDoubled) = (sum + (value / 10) + (value % 10), !isDoubled);
            }
            else if (letter is not (' ' or '-'))
            {
                return false;
            }
        }

        return sum % 10 == 0;
    }

    /// <summary>For <c>[FileExtensions]</c>.</summary>
    /// <param name="name">The file's name.</param>
    /// <param name="extensions">As the attribute has them: separated by commas.</param>
    public static bool HasExtension(string? name, string extensions)
    {
        int first = (name?.LastIndexOf('.') ?? -1) + 1;
        for (int start = 0; first > 0 && start < extensions.Length;)
        {
            int comma = extensions.IndexOf(',', start);
            int end = comma < 0 ? extensions.Length : comma;
            while (start < end && extensions[start] is ' ' or '.')
            {
                start++;
            }

            if (end > start && end - start == name!.Length - first && AreSameLetters(name, first, extensions, start))
            {
                return true;
            }

            start = end + 1;
        }

        return false;
    }

    private static bool IsDigit(char letter) => letter is >= '0' and <= '9';

    private static bool AreSameLetters(string name, int first, string extensions, int start)
    {
        for (int index = first; index < name.Length; index++)
        {
            char letter = char.ToLowerInvariant(name[index]);
            if (!char.IsLetterOrDigit(letter) || letter != char.ToLowerInvariant(extensions[start + index - first]))
            {
                return false;
            }
        }

        return true;
    }
}
