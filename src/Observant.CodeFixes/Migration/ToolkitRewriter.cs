using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers.Migration;

namespace Observant.CodeFixes.Migration;

/// <summary>Puts Observant's attributes in the place of the Toolkit's.</summary>
internal static class ToolkitRewriter
{
    public static void Rewrite(FileEdits file, SemanticModel model, ToolkitConversion conversion)
    {
        foreach (var list in conversion.Attributes.Select(pair => (AttributeListSyntax)pair.Old.Parent!).Distinct())
        {
            var texts = list.Attributes.Select(attribute => TextOf(file, model, conversion, attribute)).ToList();
            if (texts.TrueForAll(text => text is null))
            {
                file.Remove(TextSpan.FromBounds(list.SpanStart, Comments.SpanWith(list).End));
            }
            else if (texts.Contains(null))
            {
                file.Replace(list.Attributes.Span, string.Join(", ", texts.OfType<string>()));
            }
            else
            {
                foreach (var attribute in list.Attributes)
                {
                    file.Replace(attribute.Span, texts[list.Attributes.IndexOf(attribute)]!);
                }
            }
        }
    }

    /// <summary>Any other attribute keeps its text. Null for one that has no further name left.</summary>
    public static string? TextOf(FileEdits file, SemanticModel model, ToolkitConversion? conversion, AttributeSyntax attribute)
    {
        if (conversion?.Attributes.FirstOrDefault(pair => pair.Old == attribute).New is not { } name)
        {
            return attribute.ToString();
        }

        var arguments = attribute.ArgumentList?.Arguments ?? default;
        var kept = arguments.Where(argument => name != "AlsoNotify"
            || model.GetConstantValue(argument.Expression).Value is not string further
            || conversion.FurtherNames.Contains(further)).ToList();
        return kept.Count == arguments.Count ? file.NameOf(name, model, attribute) + attribute.ArgumentList
            : kept.Count > 0 ? $"{file.NameOf(name, model, attribute)}({string.Join(", ", kept)})"
            : null;
    }
}
