using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers.Migration;

namespace Observant.CodeFixes.Migration;

/// <summary>Writes partial properties in the place of a field that Observant or the Toolkit generates from.</summary>
internal static class FieldRewriter
{
    /// <param name="conversions">Those of one declaration's variables.</param>
    public static void Rewrite(SolutionEdits edits, MigrationScope scope, IReadOnlyList<MemberConversion> conversions)
    {
        var field = (FieldDeclarationSyntax)conversions[0].Removal!.Variable.Parent!.Parent!;
        var file = edits.For(field);
        var variables = field.Declaration.Variables;
        string head = file.Text.ToString(new(field.SpanStart, variables[0].SpanStart - field.SpanStart));
        var members = variables.Select(
            variable => conversions.FirstOrDefault(conversion => conversion.Removal!.Variable == variable) is { } converted
            ? PropertyText(file, scope.ModelOf(field), field, converted)
            : $"{head}{variable};");

        // The comments above were about every variable.
        var documentation = Comments.Lines(Comments.Above(field).Where(Comments.IsDocumentation));
        string lineBreak = file.LineBreakAt(field.SpanStart);
        file.Replace(field.Span, string.Join(lineBreak + string.Concat(documentation.Select(line => line + lineBreak)), members));
    }

    private static string PropertyText(
        FileEdits file, SemanticModel model, FieldDeclarationSyntax field, MemberConversion conversion)
    {
        var variable = conversion.Removal!.Variable;
        var options = ((IFieldSymbol)model.GetDeclaredSymbol(variable)!).GetAttributes().FirstOrDefault(IsNotify);
        var text = new StringBuilder();
        var copied = new SyntaxNode?[] { variable.Initializer, field.Declaration.Type }.Concat(field.AttributeLists);
        foreach (string comment in Comments.Lines(Comments.Inside(field, copied).Where(c => c.SpanStart > AttributesEnd(field))))
        {
            text.Append(comment).Append(file.LineBreakAt(field.SpanStart));
        }

        foreach (var list in field.AttributeLists.Where(list => TargetOf(list) is not ("get" or "set")))
        {
            var attributes = list.Attributes.Select(attribute => attribute == options?.ApplicationSyntaxReference?.GetSyntax()
                ? WithoutFieldOptions(attribute)
                : ToolkitRewriter.TextOf(file, model, conversion as ToolkitConversion, attribute)).OfType<string>().ToList();
            if (attributes.Count == 0)
            {
                continue;
            }

            text.Append('[').Append(string.Join(", ", attributes)).Append(']');
            text.Append(file.Text.ToString(new(list.Span.End, list.GetLastToken().GetNextToken().SpanStart - list.Span.End)));
        }

        string virtualness = Option(options, "Virtual") is true ? "virtual " : "";
        string setter = Option(options, "Setter") is int access and > 0
            ? SyntaxFacts.GetText(AccessLevels.All[access]) + " "
            : "";
        text.Append($"public {virtualness}partial {field.Declaration.Type} {DeclarationEdits.Escaped(conversion.Name)} ");
        text.Append($"{{ {AccessorAttributes(field, "get")}get; {AccessorAttributes(field, "set")}{setter}set; }}");
        return text.Append(conversion.Removal.Initializer is { } initializer ? $" {initializer};" : "").ToString();
    }

    private static int AttributesEnd(FieldDeclarationSyntax field) =>
        field.AttributeLists.Last().GetLastToken().GetNextToken().SpanStart;

    private static bool IsNotify(AttributeData attribute) =>
        attribute.AttributeClass?.Name == "NotifyAttribute" && KnownAttributes.IsObservant(attribute);

    private static object? Option(AttributeData? options, string name) =>
        options?.NamedArguments.FirstOrDefault(pair => pair.Key == name).Value.Value;

    private static string? TargetOf(AttributeListSyntax list) => list.Target?.Identifier.ValueText;

    private static string AccessorAttributes(FieldDeclarationSyntax field, string accessor) =>
        string.Concat(field.AttributeLists.Where(list => TargetOf(list) == accessor).Select(list => $"[{list.Attributes}] "));

    private static string WithoutFieldOptions(AttributeSyntax attribute)
    {
        var kept = (attribute.ArgumentList?.Arguments ?? [])
            .Where(argument => argument.NameEquals?.Name.Identifier.ValueText is not ("Name" or "Setter" or "Virtual")).ToList();
        return kept.Count == 0 ? attribute.Name.ToString() : $"{attribute.Name}({string.Join(", ", kept)})";
    }
}
