using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.Generators;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Parsing;
using Cache = System.Collections.Concurrent.ConcurrentDictionary<
    Microsoft.CodeAnalysis.SyntaxTree, System.Collections.Immutable.ImmutableArray<Microsoft.CodeAnalysis.Diagnostic>>;

namespace Observant.CodeFixes.Migration;

/// <summary>Compares what the compiler and the parser say of converted classes with what they said before.</summary>
internal sealed class Review(Solution original, CancellationToken cancellation)
{
    private const string IdleUsing = "CS8019";
    private const string UnknownName = "CS0103";

    // A build runs the suppressor, and a semantic model does not.
    private static readonly ImmutableHashSet<string> Suppressed =
        [.. new AttributeTargetSuppressor().SupportedSuppressions.Select(suppression => suppression.SuppressedDiagnosticId)];

    private readonly Cache _before = [];
    private readonly Cache _after = [];

    /// <summary>The members to blame for new errors and warnings: those that one names, or else their whole class.</summary>
    public async Task<List<MemberConversion>> FindFaultsAsync(Solution converted, IReadOnlyList<ConvertedClass> classes)
    {
        _after.Clear();
        var faults = new List<MemberConversion>();
        foreach (var project in classes.GroupBy(reviewed => reviewed.Project))
        {
            var compilation = await converted.GetProject(project.Key)!.CompileAsync(cancellation).ConfigureAwait(false);
            var scope = project.First().Scope.With(compilation);
            var alsoReviewed = project.Select(reviewed => reviewed.Type.GetDocumentationCommentId()).ToImmutableHashSet();
            var analyzers = new ProjectAnalyzers(original.GetProject(project.Key)!, project.Count(), cancellation);
            await BindTogetherAsync(compilation, project).ConfigureAwait(false);
            foreach (var reviewed in project)
            {
                if (await ClashesInAnotherProjectAsync(converted, scope, reviewed).ConfigureAwait(false))
                {
                    faults.AddRange(reviewed.Conversions);
                    continue;
                }

                var after = await ComplaintsAsync(scope, reviewed.In(scope.Compilation)!, alsoReviewed, analyzers, _after)
                    .ConfigureAwait(false);
                if (after.Count == 0)
                {
                    continue;
                }

                var (firstScope, firstType) = reviewed.Untouched;
                var before = await ComplaintsAsync(firstScope, firstType, alsoReviewed, analyzers, _before)
                    .ConfigureAwait(false);
                foreach (string complaint in Added(before, after))
                {
                    var named = reviewed.Conversions.FindAll(conversion => Mentions(complaint, conversion));
                    faults.AddRange(named.Count > 0 ? named : reviewed.Conversions);
                }
            }
        }

        return faults;
    }

    /// <summary>Removes the using directives that only the replaced code needed, since some builds refuse idle ones.</summary>
    public async Task<Solution> RemoveIdleUsingsAsync(Solution converted)
    {
        var edits = new SolutionEdits(converted, cancellation);
        var changed = converted.GetChanges(original).GetProjectChanges().SelectMany(project => project.GetChangedDocuments());
        foreach (var file in changed.GroupBy(id => SolutionEdits.KeyOf(converted.GetDocument(id)!)))
        {
            var idle = new List<UsingDirectiveSyntax>();
            foreach (var id in file)
            {
                var now = await IdleUsingsAsync(converted.GetDocument(id)!, _after).ConfigureAwait(false);
                var before = now.Count == 0
                    ? now
                    : await IdleUsingsAsync(original.GetDocument(id)!, _before).ConfigureAwait(false);
                idle.AddRange(now.Where(directive => !before.Exists(earlier => earlier.ToString() == directive.ToString())));
            }

            foreach (var everywhere in idle.GroupBy(directive => directive.Span).Where(views => views.Count() == file.Count()))
            {
                edits.For(everywhere.First()).Remove(everywhere.Key);
            }
        }

        return edits.Apply();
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
            if (await CountAsync(converted.GetDocument(file)!, _after).ConfigureAwait(false) is > 0 and var clashes
                && clashes > await CountAsync(original.GetDocument(file)!, _before).ConfigureAwait(false))
            {
                return true;
            }
        }

        return false;

        async Task<int> CountAsync(Document document, Cache cache)
        {
            var compilation = await document.Project.CompileAsync(cancellation).ConfigureAwait(false);
            var tree = (await document.GetSyntaxTreeAsync(cancellation).ConfigureAwait(false))!;
            return DiagnosticsOf(compilation, tree, cache).Count(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning
                && diagnostic.GetMessage(CultureInfo.InvariantCulture).Contains(Raise));
        }
    }

    private async Task<List<UsingDirectiveSyntax>> IdleUsingsAsync(Document document, Cache cache)
    {
        var root = (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
        var diagnostics =
            DiagnosticsOf(await document.Project.CompileAsync(cancellation).ConfigureAwait(false), root.SyntaxTree, cache);

        // The compiler does not bind an attribute that a field forwards, so the directive that it needs looks idle.
        bool forwards = root.DescendantNodes().Any(
            node => node is AttributeTargetSpecifierSyntax { Parent.Parent: FieldDeclarationSyntax or MethodDeclarationSyntax });

        // Code that is inactive, or that does not bind, may need any of them.
        return root.DescendantTrivia().Any(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia))
            || diagnostics.Any(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error)
            ? []
            : [.. diagnostics.Where(diagnostic => diagnostic.Id == IdleUsing)
                .Select(diagnostic => root.FindNode(diagnostic.Location.SourceSpan))
                .OfType<UsingDirectiveSyntax>().Where(directive => directive.GlobalKeyword.RawKind == 0
                    && (!forwards || directive.Name?.ToString() == "CommunityToolkit.Mvvm.ComponentModel"))];
    }

    private async Task<List<Complaint>> ComplaintsAsync(
        MigrationScope scope, INamedTypeSymbol type, ImmutableHashSet<string?> alsoReviewed,
        ProjectAnalyzers analyzers, Cache cache)
    {
        // A generated member can clash with one in a derived class. One that is converted too answers for itself.
        var family = scope.Index.DerivedFrom(type).Where(derived => derived.ContainingAssembly.SameAs(type.ContainingAssembly)
                && !alsoReviewed.Contains(derived.GetDocumentationCommentId()));
        var compiler = from part in family.Prepend(type).SelectMany(member => member.DeclaringSyntaxReferences)
                       from diagnostic in DiagnosticsOf(scope.Compilation, part.SyntaxTree, cache)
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

    private ImmutableArray<Diagnostic> DiagnosticsOf(Compilation compilation, SyntaxTree tree, Cache cache) =>
        cache.GetOrAdd(tree, _ => compilation.GetSemanticModel(tree).GetDiagnostics(cancellationToken: cancellation));

    // Binding is most of a review's work, and the files do not wait for each other.
    private Task BindTogetherAsync(Compilation compilation, IEnumerable<ConvertedClass> classes)
    {
        var trees = classes.SelectMany(reviewed => reviewed.In(compilation)!.DeclaringSyntaxReferences)
            .Select(part => part.SyntaxTree);
        return Task.WhenAll(trees.Distinct().OrderByDescending(tree => tree.Length)
            .Select(tree => Task.Run(() => DiagnosticsOf(compilation, tree, _after), cancellation)));
    }

    private sealed record Complaint(string Id, string Text, bool IsInOutput);
}
