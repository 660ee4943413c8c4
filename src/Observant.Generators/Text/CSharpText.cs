using Microsoft.CodeAnalysis.CSharp;

namespace Observant.Generators.Text;

/// <summary>Turns the user's names into C# that means just those names.</summary>
internal static class CSharpText
{
    public static string Identifier(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    /// <summary>Some contextual keywords, such as <c>record</c> and <c>file</c>, cannot name a type unescaped.</summary>
    public static string TypeIdentifier(string name) =>
        SyntaxFacts.GetContextualKeywordKind(name) == SyntaxKind.None && name != "extension" ? Identifier(name) : "@" + name;

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string OnThis(string member) => "this." + Identifier(member);

    public static bool IsIdentifier(string name) => SyntaxFacts.IsValidIdentifier(name);
}
