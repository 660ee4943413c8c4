using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Migration;

/// <summary>Compares what the compiler and the parser say of converted classes with what they said before.</summary>
internal sealed class Review(Solution original, CancellationToken cancellation)
{
    private const string UnknownName = "CS0103";

    // A build runs the suppressor, and a semantic model does not.
    private static readonly ImmutableHashSet<string> Suppressed =
        [.. new AttributeTargetSuppressor().SupportedSuppressions.Select(suppression => suppression.SuppressedDiagnosticId)];

    /// <summary>The members to blame for new errors and warnings: those that one names, or else their whole class.</summary>
    public async Task<List<MemberConversion>> FindFaultsAsync(Solution converted, IReadOnlyList<ConvertedClass> classes)
    {
        var faults = new List<MemberConversion>();
        foreach (var project in classes.GroupBy(reviewed => reviewed.Project))
        {
            var compilation = await converted.GetProject(project.Key)!.CompileAsync(cancellation).ConfigureAwait(false);
            var scope = project.First().Scope.With(compilation);
            var alsoReviewed = project.Select(reviewed => reviewed.Type.GetDocumentationCommentId()).ToImmutableHashSet();
            var analyzers = new ProjectAnalyzers(original.GetProject(project.Key)!, project.Count(), cancellation);
            int parts = project.Sum(reviewed => reviewed.In(compilation)!.DeclaringSyntaxReferences.Length);
            CompilerDiagnostics.Of(compilation).Expect(parts, cancellation);
            foreach (var reviewed in project)
            {
                if (await ClashesInAnotherProjectAsync(converted, scope, reviewed).ConfigureAwait(false))
                {
                    faults.AddRange(reviewed.Conversions);
                    continue;
                }

                var after = await ComplaintsAsync(scope, reviewed.In(scope.Compilation)!, alsoReviewed, analyzers)
                    .ConfigureAwait(false);
                if (after.Count == 0)
                {
                    continue;
                }

                var (firstScope, firstType) = reviewed.Untouched;
                var before = await ComplaintsAsync(firstScope, firstType, alsoReviewed, analyzers).ConfigureAwait(false);
                foreach (string complaint in Added(before, after))
                {
                    var named = reviewed.Conversions.FindAll(conversion => Mentions(complaint, conversion));
                    faults.AddRange(named.Count > 0 ? named : reviewed.Conversions);
                }
            }
        }

        return faults;
    }

    // By count, since a message may now name the property where it named the field.
    private static IEnumerable<string> Added(List<Complaint> before, List<Complaint> after)
    {
        // Where the workspace lacks another generator, our output misses the same names that the class already did.
        bool missedNames = before.Exists(complaint => complaint.Id == UnknownName);
        var known = before.ToLookup(complaint => complaint.Id, complaint => complaint.Text);
        return after.Where(complaint => !(missedNames && complaint.IsInOutput))
            .GroupBy(complaint => complaint.Id, complaint => complaint.Text)
            .Where(kind => kind.Count() > known[kind.Key].Count())
            .SelectMany(kind => kind.Except(known[kind.Key]).DefaultIfEmpty(""));
    }

    // An analyzer's message seldom names the member that it is about.
    private static string MemberAt(TypeDeclarationSyntax part, int position) =>
        part.Members.FirstOrDefault(member => member.FullSpan.Contains(position)) switch
        {
            MethodDeclarationSyntax method => method.Identifier.ValueText,
            PropertyDeclarationSyntax property => property.Identifier.ValueText,
            FieldDeclarationSyntax field => string.Join(" ", field.Declaration.Variables.Select(each => each.Identifier.Text)),
            _ => "",
        };

    private static bool Mentions(string complaint, MemberConversion conversion)
    {
        var member = (conversion as HandWrittenConversion)?.KeptField?.Identifier ?? conversion.Identifier;
        string propertyOrHook = $"(On|After|Coerce)?{conversion.Name}(Changing|Changed)?";
        return Regex.IsMatch(complaint, $@"\b({propertyOrHook}|{member.ValueText})\b(?!\.)");
    }

    // A class that owns its event gains raise methods, which a derived class may hide or find ambiguous.
    private async Task<bool> ClashesInAnotherProjectAsync(Solution converted, MigrationScope scope, ConvertedClass reviewed)
    {
        const string Raise = "OnPropertyChanged";
        if (reviewed.In(scope.Compilation)!.GetMembers(Raise).All(method => method.IsOverride
            || method.DeclaredAccessibility == Accessibility.Private || !ParseContext.IsOutput(method.Locations[0].SourceTree!)))
        {
            return false;
        }

        var files = reviewed.Scope.Index.DerivedFrom(reviewed.Type).SelectMany(Lineage.WrittenParts)
            .Select(part => original.GetDocumentId(part.SyntaxTree)).OfType<DocumentId>().Distinct();
        foreach (var file in files.Where(file => file.ProjectId != reviewed.Project))
        {
            if (await CountAsync(converted.GetDocument(file)!).ConfigureAwait(false) is > 0 and var clashes
                && clashes > await CountAsync(original.GetDocument(file)!).ConfigureAwait(false))
            {
                return true;
            }
        }

        return false;

        async Task<int> CountAsync(Document document)
        {
            var compilation = await document.Project.CompileAsync(cancellation).ConfigureAwait(false);
            var tree = (await document.GetSyntaxTreeAsync(cancellation).ConfigureAwait(false))!;
            return CompilerDiagnostics.Of(compilation).In(tree, cancellation).Count(diagnostic =>
                diagnostic.Severity >= DiagnosticSeverity.Warning
                && diagnostic.GetMessage(CultureInfo.InvariantCulture).Contains(Raise));
        }
    }

    private async Task<List<Complaint>> ComplaintsAsync(
        MigrationScope scope, INamedTypeSymbol type, ImmutableHashSet<string?> alsoReviewed, ProjectAnalyzers analyzers)
    {
        // A generated member can clash with one in a derived class. One that is converted too answers for itself.
        var family = scope.Index.DerivedFrom(type).Where(derived => derived.ContainingAssembly.SameAs(type.ContainingAssembly)
                && !alsoReviewed.Contains(derived.GetDocumentationCommentId()));
        var compiler = from part in family.Prepend(type).SelectMany(member => member.DeclaringSyntaxReferences)
                       from diagnostic in CompilerDiagnostics.Of(scope.Compilation).In(part.SyntaxTree, cancellation)
                       where diagnostic.Severity >= DiagnosticSeverity.Warning
                           && part.Span.Contains(diagnostic.Location.SourceSpan)
                           && !Suppressed.Contains(diagnostic.Id)
                       select new Complaint(diagnostic.Id, diagnostic.GetMessage(CultureInfo.InvariantCulture),
                           ParseContext.IsOutput(part.SyntaxTree));
        var parser = from problem in scope.PlanOf(type)?.Problems ?? default
                     where Rules.WithId(problem.Id).DefaultSeverity >= DiagnosticSeverity.Warning
                     select new Complaint(problem.Id, string.Join(" ", problem.Arguments), IsInOutput: false);
        List<Complaint> complaints = [.. compiler, .. parser];
        foreach (var part in Lineage.WrittenParts(type))
        {
            complaints.AddRange(
                from error in await analyzers.ErrorsAsync(scope.Compilation, part.SyntaxTree).ConfigureAwait(false)
                where part.FullSpan.Contains(error.Location.SourceSpan)
                select new Complaint(error.Id, MemberAt(part, error.Location.SourceSpan.Start), IsInOutput: false));
        }

        return complaints;
    }

    private sealed record Complaint(string Id, string Text, bool IsInOutput);
}
