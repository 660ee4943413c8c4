using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Analyzers.Migration.HandWritten;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Migration;

/// <summary>Joins a hand-written property and its field into one declaration, with the comments and attributes of both.</summary>
internal sealed class HandWrittenRewriter(SolutionEdits edits, MigrationScope scope, HandWrittenConversion conversion)
{
    private readonly PropertyDeclarationSyntax _property = conversion.Declaration;
    private readonly VariableDeclaratorSyntax? _variable = conversion.KeptField ?? conversion.Removal?.Variable;

    private FieldDeclarationSyntax? Field => (FieldDeclarationSyntax?)_variable?.Parent!.Parent;

    public void Rewrite()
    {
        bool staysAtField = conversion.KeptField is { } kept && !FieldMoves.CanMove(scope, kept, _property);
        MemberDeclarationSyntax place = staysAtField ? Field! : _property;
        var file = edits.For(place);
        if (!staysAtField && _variable is not null)
        {
            edits.For(_variable).Remove(_variable);
        }

        string declaration = string.Join(file.LineBreakAt(place.SpanStart), Lines(file, place));
        if (staysAtField || conversion.Method is null)
        {
            file.Replace(TextSpan.FromBounds(Comments.SpanWith(place).Start, place.Span.End), declaration);
        }

        if (conversion.Method is not null)
        {
            new ExtraMethodRewriter(edits.For(_property), scope.ModelOf(_property), conversion)
                .Rewrite(staysAtField ? null : declaration);
        }
        else if (staysAtField)
        {
            edits.For(_property).Remove(Comments.SpanWith(_property));
        }
    }

    private IEnumerable<string> Lines(FileEdits file, SyntaxNode place)
    {
        var attributes = KeptAttributes().Concat(NewAttributes(file, place)).ToList();
        string declaration = conversion.KeptField is null
            ? PropertyText.Partial(_property, (conversion.Removal?.Initializer ?? _property.Initializer)?.ToString())
            : $"{Field!.Modifiers} {Field.Declaration.Type} {_variable};".TrimStart();
        bool wasOneLine = !_property.ToString().Contains('\n');
        return CommentLines(place)
            .Concat(wasOneLine && attributes is [var only] ? [$"{only} {declaration}"] : [.. attributes, declaration]);
    }

    private IEnumerable<string> CommentLines(SyntaxNode place)
    {
        var comments = Comments.Above(_property).ToList();
        var moved = conversion.Method is { } method ? ExtraMethodRewriter.SpanOf(method.Code) : default;
        var inside = Comments.Inside(_property, PropertyText.CopiedParts(_property));
        comments.AddRange(inside.Where(comment => !moved.Contains(comment.Span)));
        comments.AddRange(place == _property || conversion.Method is not null ? [] : Comments.After(_property));
        List<SyntaxTrivia> fieldComments = Field is { Declaration.Variables.Count: 1 } field
            ? [.. Comments.Above(field), .. Comments.Inside(field, [_variable, .. field.AttributeLists]),
                .. place == field ? [] : Comments.After(field)]
            : [];

        // A member has one documentation comment, and it was the property's that users saw.
        bool demotes = comments.Exists(Comments.IsDocumentation);
        return Comments.Lines(fieldComments.Where(comment => demotes || !Comments.IsDocumentation(comment)))
            .Select(line => line.StartsWith("///", StringComparison.Ordinal) ? line.Substring(1) : line)
            .Concat(Comments.Lines(comments.OrderBy(Comments.IsDocumentation)))
            .Concat(Comments.Lines(fieldComments.Where(comment => !demotes && Comments.IsDocumentation(comment))));
    }

    private IEnumerable<string> KeptAttributes() => conversion.KeptField is null
        ? _property.AttributeLists.Select(list => list.ToString())
        : Field!.AttributeLists.Select(list => list.ToString()).Concat(PropertyText.ForwardedAttributes(_property));

    private IEnumerable<string> NewAttributes(FileEdits file, SyntaxNode place)
    {
        var options = new List<string>();
        if (conversion.KeptField is not null)
        {
            bool needsName = PropertyNames.FromField(_variable!.Identifier.ValueText) != conversion.Name;
            options.AddRange(PropertyText.FieldOptions(conversion.Property, needsName, NameOf));
        }

        if (conversion.Setter.Equality != SetterEquality.Default)
        {
            options.Add($"Equality = {NameOf("Equality")}.{conversion.Setter.Equality}");
        }

        yield return options.Count == 0 ? $"[{NameOf("Notify")}]" : $"[{NameOf("Notify")}({string.Join(", ", options)})]";
        var naming = new[] { ("AlsoNotify", conversion.FurtherNames), ("NotifyCanExecute", conversion.Setter.Commands) };
        foreach (var (attribute, names) in naming)
        {
            if (names.Length > 0)
            {
                var arguments = names.Select(name => $"nameof({DeclarationEdits.Escaped(name)})");
                yield return $"[{NameOf(attribute)}({string.Join(", ", arguments)})]";
            }
        }

        string NameOf(string name) => file.NameOf(name, scope.ModelOf(place), place);
    }
}
