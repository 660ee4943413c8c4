using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers.Migration;

namespace Observant.CodeFixes.Migration;

/// <summary>Puts Observant's attributes in the place of the Toolkit's.</summary>
internal static class ToolkitRewriter
{
    public static void Rewrite(FileEdits file, SemanticModel model, ToolkitConversion conversion)
    {
        foreach (var (attribute, _) in conversion.Attributes)
        {
            file.Replace(attribute.Span, TextOf(file, model, conversion, attribute));
        }
    }

    /// <summary>Any other attribute keeps its text.</summary>
    public static string TextOf(FileEdits file, SemanticModel model, ToolkitConversion? conversion, AttributeSyntax attribute) =>
        conversion?.Attributes.FirstOrDefault(pair => pair.Old == attribute).New switch
        {
            null => attribute.ToString(),
            var name => file.NameOf(name, model, attribute) + attribute.ArgumentList,
        };
}
