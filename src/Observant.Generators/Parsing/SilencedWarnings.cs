using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>The warnings that the user's own declarations decide, and that a generated file could only repeat.</summary>
internal static class SilencedWarnings
{
    // Hiding, obsolete and unused members, protected ones in a sealed class, and a type parameter that hides another.
    private static readonly string[] Always =
        ["CS0067", "CS0108", "CS0109", "CS0114", "CS0612", "CS0618", "CS0628", "CS0672", "CS0693"];

    private static readonly string[] Documentation =
        ["CS0419", "CS1570", "CS1574", "CS1580", "CS1584", "CS1589", "CS1591", "CS1658", "CS1723"];
    private static readonly string[] Compliance = ["CS3001", "CS3002", "CS3003", "CS3005", "CS3008", "CS3009"];
    private static readonly string[] Usings = ["CS0105", "CS8019", "CS8933"];

    public static IEnumerable<string> Of(DeclaredClass shape, FutureMembers members, IEnumerable<INamedTypeSymbol> nesting)
    {
        var parts = shape.Marks.Parts;
        string[] If(bool applies, params string[] ids) => applies ? ids : [];
        IEnumerable<string> all =
        [
            .. Always,
            .. If(parts.Any(part => part.SyntaxTree.Options.DocumentationMode == DocumentationMode.Diagnose), Documentation),
            .. If(shape.Context.IsClsCompliant, Compliance),
            .. If(shape.Text.FileUsings.Concat(shape.Text.NamespaceUsings).Any(), Usings),

            // Annotations where they are off, names in lower case, and a member that the keyword `field` hides.
            .. If(shape.Context.Language >= LanguageVersion.CSharp8
                && shape.Marks.Members.Exists(member => member.IsOblivious), "CS8669"),
            .. If(nesting.SelectMany(level => level.TypeParameters.Prepend<ISymbol>(level))
                .Any(named => named.Name.All(char.IsLower)), "CS8981"),
            .. If(shape.Context.HasFieldKeyword && MayHaveMemberNamedField(shape, members), "CS9258"),
            .. Pragmas(parts),
            .. OwnIds(shape),
        ];
        return all.Where(CSharpText.IsIdentifier).Distinct();
    }

    private static bool MayHaveMemberNamedField(DeclaredClass shape, FutureMembers members) =>
        shape.Marks.Members.Exists(member => member.Symbol is IPropertySymbol)
        && (members.Named("field") is not null || shape.InheritedFutureNamed("field") is not null
            || shape.Marks.Parts.Any(
                part => !shape.Context.ModelOf(part.SyntaxTree).LookupSymbols(part.OpenBraceToken.Span.End, name: "field").IsEmpty
                || part.ParameterList?.Parameters.Any(parameter => parameter.Identifier.ValueText == "field") == true));

    // An obsolete or experimental type can carry a warning id of its own, which the user had to silence to name it.
    private static IEnumerable<string> Pragmas(IEnumerable<TypeDeclarationSyntax> parts) =>
        parts.SelectMany(part => part.SyntaxTree.Directives()).OfType<PragmaWarningDirectiveTriviaSyntax>()
            .Where(pragma => pragma.IsActive && pragma.DisableOrRestoreKeyword.IsKind(SyntaxKind.DisableKeyword))
            .SelectMany(pragma => pragma.ErrorCodes).Select(code => code.ToString());

    private static IEnumerable<string> OwnIds(DeclaredClass shape) =>
        shape.Marks.Members.SelectMany(member => member.Syntax.AttributeLists).SelectMany(list => list.Attributes)
            .SelectMany(attribute =>
                (attribute.ArgumentList?.Arguments ?? default).Where(argument => argument.NameEquals is { } option
                ? option.Name.Identifier.ValueText == "DiagnosticId"
                : attribute.Name.LastName() is "Experimental" or "ExperimentalAttribute"))
            .Select(argument =>
                shape.Context.ModelOf(argument.SyntaxTree).GetConstantValue(argument.Expression).Value as string ?? "");
}
