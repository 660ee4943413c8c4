using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Migration;

/// <summary>The members to convert. One in a file that several projects compile is converted in all of them or in none.</summary>
internal sealed class Selection(Solution solution, FindConversions find, CancellationToken cancellation)
{
    private readonly HashSet<object> _files = [];
    private readonly Dictionary<ProjectId, MigrationScope> _scopes = [];
    private readonly Dictionary<ISymbol, (ConvertedClass Class, ILookup<string, MemberConversion> Possible)> _found =
        new(SymbolEqualityComparer.Default);

    public List<ConvertedClass> Classes { get; } = [];

    public static async Task<Selection> FromAsync(
        Solution solution, IEnumerable<Diagnostic> diagnostics, FindConversions find, CancellationToken cancellation)
    {
        var selection = new Selection(solution, find, cancellation);
        var sites = new List<FixSite>();
        foreach (var diagnostic in diagnostics)
        {
            if (await FixSite.FindAsync(solution, diagnostic, cancellation).ConfigureAwait(false) is { } site)
            {
                sites.Add(site);
                selection._files.Add(SolutionEdits.KeyOf(site.Document));
            }
        }

        foreach (var site in sites)
        {
            await selection.AddAsync(site.Document, site.Diagnostic.Location.SourceSpan.Start).ConfigureAwait(false);
        }

        selection.Remove([]);
        return selection;
    }

    /// <summary>Every member of the solution that can be converted.</summary>
    public static async Task<Selection> AllAsync(Solution solution, FindConversions find, CancellationToken cancellation)
    {
        var selection = new Selection(solution, find, cancellation);
        var documents = solution.Projects.Where(project => project.Language == LanguageNames.CSharp)
            .SelectMany(project => project.Documents).ToList();
        selection._files.UnionWith(documents.Select(SolutionEdits.KeyOf));
        foreach (var document in documents)
        {
            var tree = (await document.GetSyntaxTreeAsync(cancellation).ConfigureAwait(false))!;
            foreach (var declaration in tree.IsGenerated() ? [] : tree.Outline().OfType<TypeDeclarationSyntax>())
            {
                var (_, possible) = await selection.FindAsync(document.Project, declaration).ConfigureAwait(false);
                foreach (var name in possible.SelectMany(named => named).Select(conversion => conversion.Identifier)
                    .Where(name => name.SyntaxTree == tree && declaration.Span.Contains(name.Span)))
                {
                    await selection.AddAsync(document, name.SpanStart).ConfigureAwait(false);
                }
            }
        }

        selection.Remove([]);
        return selection;
    }

    /// <summary>Leaves these members alone, and any that cannot be converted without them.</summary>
    public void Remove(IReadOnlyCollection<MemberConversion> refused)
    {
        do
        {
            var places = refused.Select(PlaceOf).ToImmutableHashSet();
            Classes.ForEach(converted => converted.Conversions.RemoveAll(conversion => places.Contains(PlaceOf(conversion))));
            refused = [.. from converted in Classes
                          let names = converted.Conversions.Select(conversion => conversion.Name).ToImmutableHashSet()
                          from conversion in converted.Conversions
                          where !names.IsSupersetOf(conversion.Companions)
                          select conversion];
        }
        while (refused.Count > 0);

        Classes.RemoveAll(converted => converted.Conversions.Count == 0);
    }

    private static bool IsSameRewrite(MemberConversion first, MemberConversion second) =>
        (first.Removal is null) == (second.Removal is null)
        && (first as HandWrittenConversion)?.Setter.Equality == (second as HandWrittenConversion)?.Setter.Equality;

    private (object File, int Position) PlaceOf(MemberConversion conversion) =>
        (SolutionEdits.KeyOf(solution.GetDocument(conversion.Identifier.SyntaxTree)!), conversion.Identifier.SpanStart);

    private async Task AddAsync(Document document, int position)
    {
        var views = new List<(ConvertedClass Class, MemberConversion Conversion)>();
        foreach (var linked in document.GetLinkedDocumentIds().Insert(0, document.Id).Select(id => solution.GetDocument(id)!))
        {
            var token = (await linked.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!.FindToken(position);
            if (token.SpanStart != position || token.Parent?.FirstAncestorOrSelf<TypeDeclarationSyntax>() is not { } declaration)
            {
                continue; // Not compiled in this project.
            }

            var (converted, possible) = await FindAsync(linked.Project, declaration).ConfigureAwait(false);
            var conversion = possible.SelectMany(named => named).FirstOrDefault(candidate => candidate.Identifier == token);
            if (conversion is null || converted.Conversions.Exists(added => ReferenceEquals(added, conversion))
                || !views.TrueForAll(view => IsSameRewrite(view.Conversion, conversion)))
            {
                return;
            }

            views.Add((converted, conversion));
        }

        views.ForEach(view => view.Class.Conversions.Add(view.Conversion));
        foreach (var companion in views.SelectMany(
            view => view.Conversion.Companions.SelectMany(name => _found[view.Class.Type].Possible[name])))
        {
            await AddAsync(solution.GetDocument(companion.Identifier.SyntaxTree)!, companion.Identifier.SpanStart)
                .ConfigureAwait(false);
        }
    }

    private async Task<(ConvertedClass, ILookup<string, MemberConversion>)> FindAsync(
        Project project, TypeDeclarationSyntax declaration)
    {
        if (!_scopes.TryGetValue(project.Id, out var scope))
        {
            _scopes[project.Id] = scope = await ScopeOfAsync(project).ConfigureAwait(false);
        }

        var type = scope.ModelOf(declaration).GetDeclaredSymbol(declaration, cancellation)!;
        if (!_found.TryGetValue(type, out var found))
        {
            _found[type] = found =
                (new ConvertedClass(project.Id, scope, type, []), scope.Find(find, type).ToLookup(conversion => conversion.Name));
            Classes.Add(found.Class);
        }

        return found;
    }

    private async Task<MigrationScope> ScopeOfAsync(Project project)
    {
        var sharers = project.Documents.Where(document => _files.Contains(SolutionEdits.KeyOf(document)))
            .SelectMany(document => document.GetLinkedDocumentIds()).Select(id => solution.GetProject(id.ProjectId)!)
            .Append(project).Distinct().ToList();
        var users = sharers.SelectMany(
            sharer => solution.GetProjectDependencyGraph().GetProjectsThatTransitivelyDependOnThisProject(sharer.Id));
        var compilations = new List<Compilation>();
        foreach (var related in users.Distinct().Select(id => solution.GetProject(id)!)
            .Where(user => user.Language == project.Language).Prepend(project))
        {
            compilations.Add(await related.CompileAsync(cancellation).ConfigureAwait(false));
        }

        // Each project or target that shares a file has its own language version, and all must compile the result.
        var language = sharers.Min(sharer => ((CSharpParseOptions)sharer.ParseOptions!).LanguageVersion);
        return new MigrationScope(compilations[0], language, new CodeIndex(compilations), project.AnalyzerOptions, cancellation);
    }
}
