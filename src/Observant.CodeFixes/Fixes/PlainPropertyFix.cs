using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.Generators;
using Observant.Generators.Analyzers.Migration.HandWritten;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Fixes;

/// <summary>Tracks a plain property of a tracked class, or says that it is not meant to be tracked.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class PlainPropertyFix() : EditingFix(Rules.PlainPropertyInTrackedClass)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        if (site.Enclosing<MemberDeclarationSyntax>() is not { } member)
        {
            yield break;
        }

        if (member is PropertyDeclarationSyntax declaration
            && site.Model.GetDeclaredSymbol(declaration) is { ExplicitInterfaceImplementations.IsEmpty: true } property
            && property.IsAutoProperty()
            && Tracking(site, declaration, property) is { } track)
        {
            yield return new Offer($"Track '{property.Name}'", "Track", edits =>
            {
                edits.MakePartial(property.ContainingType);
                track(edits.For(declaration));
            });
        }

        yield return new Offer(
            "Add [Untracked]", "Untracked", edits => edits.For(member).AddAttribute("Untracked", site.Model, member));
    }

    private static Action<FileEdits>? Tracking(FixSite site, PropertyDeclarationSyntax declaration, IPropertySymbol property)
    {
        bool needsFieldKeyword = declaration.Initializer is not null
            || declaration.AttributeLists.Any(list => list.Target?.Identifier.Text == "field");
        if (needsFieldKeyword ? site.Language > LanguageVersion.CSharp13 : site.Language >= LanguageVersion.CSharp13)
        {
            return file => file.Insert(declaration.Type.SpanStart, "partial ");
        }

        string field = "_" + char.ToLowerInvariant(property.Name[0]) + property.Name.Substring(1);
        return HandWrittenConversions.IsShapedAsGenerated(property, declaration)
            && site.Model.LookupSymbols(declaration.SpanStart, name: field).IsEmpty
            ? file => ReplaceWithField(file, site.Model, declaration, property, field)
            : null;
    }

    private static void ReplaceWithField(
        FileEdits file, SemanticModel model, PropertyDeclarationSyntax declaration, IPropertySymbol property, string field)
    {
        string NameOf(string name) => file.NameOf(name, model, declaration);
        string options =
            string.Join(", ", PropertyText.FieldOptions(property, PropertyNames.FromField(field) != property.Name, NameOf));
        string initializer = declaration.Initializer is null ? "" : $" {declaration.Initializer}";
        var lines = Comments.Lines(Comments.Inside(declaration, PropertyText.CopiedParts(declaration)))
            .Concat(PropertyText.ForwardedAttributes(declaration))
            .Append($"[{NameOf("Notify")}{(options.Length > 0 ? $"({options})" : "")}] private {declaration.Type} {field}{initializer};");
        file.Replace(declaration.Span, string.Join(file.LineBreakAt(declaration.SpanStart), lines));
    }
}
