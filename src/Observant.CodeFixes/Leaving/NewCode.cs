using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers.Leaving;

namespace Observant.CodeFixes.Leaving;

/// <summary>Spells code that is added to a user's file, as briefly as that file allows.</summary>
internal static class NewCode
{
    public static string NameOf(this FileEdits file, string name, Mention place) => file.NameOf(name, place.Model, place.Name);

    public static string Spell(this Mention place, ITypeSymbol type) =>
        type.ToMinimalDisplayString(place.Model, place.Name.SpanStart);

    /// <summary>Names a type of the platform, with no type parameters and, for an attribute, no suffix.</summary>
    public static string Spell(this Mention place, string metadataName)
    {
        string name = place.Spell(place.Model.Compilation.GetTypeByMetadataName(metadataName)!).Split('<')[0];
        return name.EndsWith(nameof(Attribute), StringComparison.Ordinal)
            ? name.Remove(name.Length - nameof(Attribute).Length)
            : name;
    }

    /// <summary>
    /// The same, adding a using directive where the file has others. It is for namespaces whose names seldom clash.
    /// </summary>
    public static string Import(this FileEdits file, Mention place, string metadataName)
    {
        string name = place.Spell(metadataName);
        string space = metadataName.Remove(metadataName.LastIndexOf('.'));
        string simple = name.Substring(name.LastIndexOf('.') + 1);
        var directives = ((CompilationUnitSyntax)place.Name.SyntaxTree.GetRoot()).Usings
            .Where(each => each is { Alias: null, StaticKeyword.RawKind: 0, GlobalKeyword.RawKind: 0, ContainsDirectives: false })
            .ToList();
        if (name == simple || directives.Count == 0 || !place.Model.LookupSymbols(place.Name.SpanStart, name: simple).IsEmpty)
        {
            return name;
        }

        var system = directives.FindAll(each => each.NamespaceOrType.GetFirstToken().Text == "System");
        var next = system.Find(each => string.CompareOrdinal(each.NamespaceOrType.ToString(), space) > 0);
        if (next is null)
        {
            var last = system.LastOrDefault() ?? directives[directives.Count - 1];
            file.Insert(Comments.SpanWith(last).End, $"{file.NewLine}using {space};");
        }
        else
        {
            file.Insert(next.SpanStart, $"using {space};{file.NewLine}");
        }

        return simple;
    }

    /// <summary>The mark of a reference that may be null, where the file has such marks.</summary>
    public static string OrNull(this Mention place) =>
        place.Model.GetNullableContext(place.Name.SpanStart).AnnotationsEnabled() ? "?" : "";

    /// <summary>Empty unless the project warns of a visible member that has no documentation.</summary>
    public static IEnumerable<string> Summary(this Mention place, string text) =>
        place.Name.SyntaxTree.Options.DocumentationMode == DocumentationMode.Diagnose ? [$"/// <summary>{text}</summary>"] : [];

    /// <summary>Replaces a type's name and its namespace, and leaves its type arguments.</summary>
    public static void ReplaceType(this FileEdits file, Mention use, string name)
    {
        var whole = use.Name.Parent?.Parent as QualifiedCrefSyntax ?? (SyntaxNode)use.Whole;
        file.Replace(TextSpan.FromBounds(whole.SpanStart, use.Name.Identifier.Span.End), name);
    }

    /// <summary>Puts an interface in the place of a class.</summary>
    public static void Widen(this FileEdits file, Mention use, string name) =>
        file.ReplaceType(use, use.Whole.Parent is TypeConstraintSyntax ? "class, " + name : name);

    /// <summary>Adds lines below a member, after a blank one. A tab in them stands for one level of indentation.</summary>
    public static void AddAfter(this FileEdits file, MemberDeclarationSyntax member, IEnumerable<string> lines) =>
        file.Insert(Comments.SpanWith(member).End, file.NewLine + file.Block(member, file.IndentAt(member.SpanStart), lines));

    /// <inheritdoc cref="AddAfter"/>
    public static void AddAtEnd(this FileEdits file, TypeDeclarationSyntax type, IEnumerable<string> lines)
    {
        string text = file.Block(type, file.IndentAt(type.SpanStart) + file.IndentUnit(type), lines);
        if (type.CloseBraceToken is { RawKind: not 0 } close && file.StartsLine(close.SpanStart))
        {
            int lineStart = file.Text.Lines.GetLineFromPosition(close.SpanStart).Start;
            file.Insert(lineStart, (type.Members.Any() ? text : text.Substring(file.NewLine.Length)) + file.NewLine);
        }
        else if (type.CloseBraceToken.RawKind != 0)
        {
            file.Insert(type.CloseBraceToken.SpanStart, text + file.LineBreakAt(type.SpanStart));
        }
        else
        {
            string outer = file.LineBreakAt(type.SpanStart);
            file.Replace(type.SemicolonToken.Span, $"{outer}{{{text}{outer}}}");
        }
    }

    private static string Block(this FileEdits file, SyntaxNode place, string indent, IEnumerable<string> lines) => string.Concat(
        lines.Select(line => file.NewLine + (line.Length == 0 ? "" : indent + line.Replace("\t", file.IndentUnit(place)))));
}
