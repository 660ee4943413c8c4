using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Analyzers.Usage;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Migration;

/// <summary>A write past the setter must stay silent, and must not fail a build that passed. It gets a pragma.</summary>
internal static class SilentWrites
{
    private const string ToolkitWarning = "MVVMTK0034";

    private static string Warning => UsageRules.WritePastSetter.Id;

    public static void Mark(SolutionEdits edits, MigrationScope scope, INamedTypeSymbol type, ImmutableHashSet<string> properties)
    {
        if (scope.Compilation.Options.SpecificDiagnosticOptions.GetValueOrDefault(Warning) == ReportDiagnostic.Suppress)
        {
            return;
        }

        var writes = from generated in GeneratedFields.Of(type, scope.Compilation, scope.Cancellation)
                     where properties.Contains(generated.Property.Name)
                     from use in UsesOf(scope, generated.Field)
                     let model = scope.ModelOf(use)
                     let reference = FieldWrites.ReferenceAt(use, model)
                     where SymbolEqualityComparer.Default.Equals(reference?.Field.OriginalDefinition, generated.Field)
                         && FieldWrites.IsPastSetter(reference!, model.GetEnclosingSymbol(use.SpanStart))
                     orderby use.SpanStart
                     group use by use.SyntaxTree;
        foreach (var file in writes)
        {
            Mark(edits.For(file.First()), file.Where(use => Disabling(use, Warning) is null).ToList());
        }
    }

    private static IEnumerable<IdentifierNameSyntax> UsesOf(MigrationScope scope, IFieldSymbol field) =>
        field.DeclaredAccessibility == Accessibility.Private
            ? scope.TextOf(field.ContainingType).Uses[field.Name]
            : scope.Compilation.SyntaxTrees.Where(tree => !tree.IsGenerated())
                .SelectMany(tree => scope.NamesIn(tree)[field.Name]);

    private static void Mark(FileEdits file, List<IdentifierNameSyntax> writes)
    {
        var regions = new List<TextSpan>();
        foreach (var write in writes)
        {
            if (Disabling(write, ToolkitWarning) is { } pragma)
            {
                Extend(file, pragma);
                Extend(file, Pragmas(write, ToolkitWarning).FirstOrDefault(later => later.SpanStart > write.SpanStart));
                continue;
            }

            var lines = LinesAround(write, file.Text);
            if (regions.Count > 0 && regions[regions.Count - 1] is var last && lines.Start <= last.End)
            {
                regions[regions.Count - 1] =
                    TextSpan.FromBounds(Math.Min(last.Start, lines.Start), Math.Max(last.End, lines.End));
            }
            else
            {
                regions.Add(lines);
            }
        }

        foreach (var region in regions)
        {
            bool endsFile = region.End == file.Text.Length && file.Text[region.End - 1] != '\n';
            file.Insert(region.Start, $"#pragma warning disable {Warning} // This write does not notify.{file.NewLine}");
            file.Insert(region.End, $"{(endsFile ? file.NewLine : "")}#pragma warning restore {Warning}{file.NewLine}");
        }
    }

    private static void Extend(FileEdits file, PragmaWarningDirectiveTriviaSyntax? pragma)
    {
        if (pragma?.ErrorCodes.First(code => code.ToString() == ToolkitWarning) is { } code)
        {
            bool isStillNeeded = file.Text.ToString().Contains("ObservableProperty");
            file.Replace(code.Span, isStillNeeded ? $"{ToolkitWarning}, {Warning}" : Warning);
        }
    }

    // Whole lines that hold whole tokens: a directive cannot stand inside a string that spans lines.
    private static TextSpan LinesAround(SyntaxNode write, SourceText text)
    {
        var owner = write.Ancestors().First(node => node is StatementSyntax or MemberDeclarationSyntax);
        var inner = owner is BlockSyntax || owner.ChildNodes().OfType<StatementSyntax>().Any() ? write : owner;
        var (first, last) = (inner.GetFirstToken(), inner.GetLastToken());
        while (first.GetPreviousToken() is { RawKind: not 0 } previous && LineOf(previous.Span.End) == LineOf(first.SpanStart))
        {
            first = previous;
        }

        while (last.GetNextToken() is { RawKind: not 0 } next && LineOf(next.SpanStart) == LineOf(last.Span.End))
        {
            last = next;
        }

        return TextSpan.FromBounds(text.Lines[LineOf(first.SpanStart)].Start, last.FullSpan.End);

        int LineOf(int position) => text.Lines.IndexOf(position);
    }

    private static PragmaWarningDirectiveTriviaSyntax? Disabling(SyntaxNode node, string id) =>
        Pragmas(node, id).LastOrDefault(pragma => pragma.SpanStart < node.SpanStart) is { } last
        && last.DisableOrRestoreKeyword.IsKind(SyntaxKind.DisableKeyword) ? last : null;

    private static IEnumerable<PragmaWarningDirectiveTriviaSyntax> Pragmas(SyntaxNode node, string id) =>
        node.SyntaxTree.Directives().OfType<PragmaWarningDirectiveTriviaSyntax>()
            .Where(pragma => pragma.IsActive && pragma.ErrorCodes.Any(code => code.ToString() == id));
}
