using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>Decides whether a type can be reopened in a generated file, and says how.</summary>
internal static class HeaderParser
{
    private const int LongestReadableName = 80;

    public static Found<bool> Check(DeclaredClass shape)
    {
        var (type, found) = (shape.Symbol, new FindingsBuilder(shape, FutureMembers.None));
        string? kind =
            type.TypeKind == TypeKind.Struct ? "a struct"
            : type.TypeKind == TypeKind.Interface ? "an interface"
            : type.TypeKind != TypeKind.Class ? "not a class"
            : type.IsStatic ? "static"
            : Nesting(type).Any(level => level.IsFileLocal) ? "file-local"
            : Nesting(type).Any(level => level.Name.Length == 0) ? "inside a declaration that has no name"
            : null;
        if (kind is not null)
        {
            return found.Return(found.Refuse(Rules.UnsupportedType, shape.Location, type.Name, kind));
        }

        // The innermost is reported, and the fix makes the containers partial with it.
        if (ClosedParts(type).FirstOrDefault() is not { Identifier: var name } closed)
        {
            return found.Return(true);
        }

        string target = shape.Marks.Parts.Contains(closed) ? "it" : $"'{type.Name}'";
        return found.Return(found.Refuse(Rules.MustBePartial, name.GetLocation(), name.ValueText, target));
    }

    public static bool CanReopen(INamedTypeSymbol type) =>
        type.TypeKind == TypeKind.Class && !ClosedParts(type).Any() && !Nesting(type).Any(level => level.IsFileLocal);

    public static TypeHeader Parse(DeclaredClass shape, FutureMembers members)
    {
        var type = shape.Symbol;
        var levels = Nesting(type).Reverse().ToList();
        string? space = type.ContainingNamespace.IsGlobalNamespace ? null : string.Join(".", Segments(type.ContainingNamespace));

        // Where a type parameter hides a container's, the full name cannot be written.
        bool hides = levels.SelectMany(level => level.TypeParameters).GroupBy(parameter => parameter.Name)
            .Any(same => same.Count() > 1);
        return new TypeHeader(
            HintName(space, levels), space, [.. levels.Select(level => $"partial {Keyword(level)} {Spell(level)}")], type.Name,
            hides ? Spell(type) : $"global::{space}{(space is null ? "" : ".")}{string.Join(".", levels.Select(Spell))}")
        {
            IsSealed = type.IsSealed,
            IsAbstract = type.IsAbstract,
            IsRecord = type.IsRecord,
            IsSerializable = shape.Marks.Parts.SelectMany(part => part.AttributeLists).SelectMany(list => list.Attributes)
                .Any(attribute => attribute.Name.LastName() is "Serializable" or "SerializableAttribute"),
            SupportsNullable = shape.Context.Language >= LanguageVersion.CSharp8,
            FileUsings = [.. shape.Text.FileUsings],
            NamespaceUsings = [.. shape.Text.NamespaceUsings],
            SilencedWarnings = [.. SilencedWarnings.Of(shape, members, levels)],
        };
    }

    private static IEnumerable<INamedTypeSymbol> Nesting(INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? level = type; level is not null; level = level.ContainingType)
        {
            yield return level;
        }
    }

    private static IEnumerable<TypeDeclarationSyntax> ClosedParts(INamedTypeSymbol type) =>
        Nesting(type).SelectMany(level => level.Parts()).Where(part => !part.IsPartial());

    private static IEnumerable<string> Segments(INamespaceSymbol space) =>
        space.IsGlobalNamespace ? [] : Segments(space.ContainingNamespace).Append(CSharpText.Identifier(space.Name));

    private static string Keyword(INamedTypeSymbol type) => (type.TypeKind, type.IsRecord) switch
    {
        (TypeKind.Struct, true) => "record struct",
        (TypeKind.Struct, false) => "struct",
        (TypeKind.Interface, _) => "interface",
        (_, true) => "record",
        _ => "class",
    };

    private static string Spell(INamedTypeSymbol type) => CSharpText.TypeIdentifier(type.Name)
        + (type.Arity == 0
            ? ""
            : $"<{string.Join(", ", type.TypeParameters.Select(parameter => CSharpText.TypeIdentifier(parameter.Name)))}>");

    // Hint names are compared ignoring case, and a clash discards every file. The hash keeps apart names that differ
    // only by case, arity or nesting, with no need to know the project's other types.
    private static string HintName(string? space, List<INamedTypeSymbol> levels)
    {
        ulong hash = 14695981039346656037;
        foreach (char letter in $"{space}:{string.Join("+", levels.Select(level => $"{Keyword(level)} {level.MetadataName}"))}")
        {
            hash = unchecked((hash ^ letter) * 1099511628211);
        }

        string readable = new([.. string.Join(".", levels.Select(level => level.Name)).Take(LongestReadableName)
            .Select(letter => letter is '.' || (letter < 128 && char.IsLetterOrDigit(letter)) ? letter : '_')]);
        return $"{readable}.{(hash >> 24).ToString("x10", CultureInfo.InvariantCulture)}{Names.FileSuffix}";
    }
}
