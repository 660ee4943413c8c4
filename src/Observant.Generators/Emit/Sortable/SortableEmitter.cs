using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Writes <c>ComparerFor</c>.</summary>
internal static class SortableEmitter
{
    public static void Emit(Emission file)
    {
        if (file.Type.SortKeys is not { } keys)
        {
            return;
        }

        var writer = file.Writer;
        string known = keys.Count == 0 ? "It has none." : $"It has: {string.Join(", ", keys.Select(key => key.Name))}.";
        string message = CSharpText.Literal($"' is not a comparable public property of {file.Type.Header.Name}. {known}");
        string failure = $"throw new global::System.ArgumentException(\"'\" + propertyName + {message}, \"propertyName\");";
        writer.Member("""
            /// <summary>Gives a comparer that sorts by one comparable public property. Null sorts before any value.</summary>
            /// <exception cref="global::System.ArgumentException">There is no such property.</exception>
            """);
        using (writer.Block($"public static {Names.Generic}IComparer<{file.Self}> {Names.ComparerFor}(string propertyName, bool "
            + "descending = false)"))
        {
            if (keys.Count == 0)
            {
                writer.Line(failure);
                return;
            }

            writer.Line($"global::System.Comparison<{file.Self}> compare;");
            using (writer.Block("switch (propertyName)"))
            {
                writer.Lines(keys.Select(key => $"case {CSharpText.Literal(key.Name)}: compare = (x, y) => "
                    + $"{Names.Generic}Comparer<{key.Type}>.Default.Compare(x.{CSharpText.Identifier(key.Name)}, "
                    + $"y.{CSharpText.Identifier(key.Name)}); break;"));
                writer.Line($"default: {failure}");
            }

            writer.Member($$"""
                return {{Names.Generic}}Comparer<{{file.Self}}>.Create((first, second) =>
                {
                    {{file.Self}} x = descending ? second : first, y = descending ? first : second;
                    return x is null || y is null ? (x is null ? 0 : 1) - (y is null ? 0 : 1) : compare(x, y);
                });
                """);
        }
    }
}
