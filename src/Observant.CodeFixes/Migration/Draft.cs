using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.CodeFixes.Fixes;
using Observant.Generators;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Analyzers.Migration.HandWritten;
using Observant.Generators.Model;

namespace Observant.CodeFixes.Migration;

/// <summary>
/// One attempt to convert some classes. What a class infers, and what it then needs, is known only once it is converted, so
/// the generator's own parser is asked about each stage's result before the next is written.
/// </summary>
internal sealed class Draft(
    Solution solution, IReadOnlyList<ConvertedClass> classes, IWiderMove? wider, CancellationToken cancellation)
{
    private readonly Dictionary<SyntaxToken, ImmutableArray<string>> _furtherNames = [];
    private readonly List<(MigrationScope Scope, PropertyDeclarationSyntax Property, string Comment)> _silenced = [];
    private readonly List<SyntaxNode> _removed = [];

    /// <summary>The members that turned out not to be convertible. If there are any, the attempt is void.</summary>
    public List<MemberConversion> Refused { get; } = [];

    public async Task<Solution> WriteAsync()
    {
        var converted = Rewrite();
        await VisitClassesAsync(converted, KeepEventsTheSame).ConfigureAwait(false);
        if (_furtherNames.Count + _silenced.Count + _removed.Count > 0)
        {
            converted = Rewrite();
        }

        var edits = new SolutionEdits(converted, cancellation);
        await VisitClassesAsync(converted, (original, scope, type) => Complete(edits, original, scope, type))
            .ConfigureAwait(false);
        return edits.Apply();
    }

    private async Task VisitClassesAsync(Solution converted, Action<ConvertedClass, MigrationScope, INamedTypeSymbol> visit)
    {
        foreach (var project in classes.GroupBy(original => original.Project))
        {
            var scope = project.First().Scope.With(
                await converted.GetProject(project.Key)!.CompileAsync(cancellation).ConfigureAwait(false));
            foreach (var original in project)
            {
                if (original.In(scope.Compilation) is { } type)
                {
                    visit(original, scope, type);
                }
                else
                {
                    Refused.AddRange(original.Conversions);
                }
            }
        }
    }

    private Solution Rewrite()
    {
        var edits = new SolutionEdits(solution, cancellation);
        foreach (var (_, scope, type, planned) in classes)
        {
            var conversions = planned.ConvertAll(WithKeptNames);
            edits.MakePartial(type);
            foreach (var conversion in conversions)
            {
                foreach (var use in conversion.Removal?.Uses ?? [])
                {
                    edits.For(use).UseProperty(conversion.Name, scope.ModelOf(use), use);
                }

                if (conversion is HandWrittenConversion handWritten)
                {
                    new HandWrittenRewriter(edits, scope, handWritten).Rewrite();
                }
                else if (conversion is ToolkitConversion { Removal: null, Identifier.Parent: { } member } toolkit)
                {
                    ToolkitRewriter.Rewrite(edits.For(member), scope.ModelOf(member), toolkit);
                }
            }

            foreach (var field in conversions.Where(c => c is not HandWrittenConversion && c.Removal is not null)
                .GroupBy(c => c.Removal!.Variable.Parent))
            {
                FieldRewriter.Rewrite(edits, scope, [.. field]);
            }
        }

        wider?.AddTo(edits, classes);
        foreach (var (scope, property, comment) in _silenced)
        {
            edits.For(property).AddAttribute("DoNotNotify", scope.ModelOf(property), property, comment);
        }

        _removed.ForEach(code => edits.For(code).Remove(Comments.SpanWith(code)));
        return edits.Apply();
    }

    private MemberConversion WithKeptNames(MemberConversion conversion) =>
        _furtherNames.TryGetValue(conversion.Identifier, out var names) ? conversion with { FurtherNames = names } : conversion;

    private void KeepEventsTheSame(ConvertedClass original, MigrationScope scope, INamedTypeSymbol type)
    {
        var planned = scope.PlanOf(type);

        // A constructor that only another configuration compiles would be left without the call.
        bool canInitialize = !original.Scope.TextOf(original.Type).InactiveCodeMentions($" {type.Name}(")
            && InitializeCalls(scope, type, planned).All(call => call is { KeepsBehaviour: true });
        var events = new InferredEvents(original, scope, type, planned?.Output?.Plan ?? new Plan(), canInitialize);
        _silenced.AddRange(events.Silenced.Select(silent => (original.Scope, silent.Property, silent.Comment)));
        _removed.AddRange(events.Removed);
        foreach (var conversion in original.Conversions)
        {
            var kept = events.FurtherNamesOf(conversion);
            if (kept.Length < conversion.FurtherNames.Length)
            {
                _furtherNames[conversion.Identifier] = kept;
            }

            // [AlsoNotify] would add PropertyChanging for them.
            if (!kept.IsEmpty && conversion is HandWrittenConversion { Setter.Announced: Announcement.OwnName }
                && original.Scope.Index.ListensToChanging(original.Type))
            {
                Refused.Add(conversion);
            }
        }
    }

    private static IEnumerable<InitializeCall?> InitializeCalls(
        MigrationScope scope, INamedTypeSymbol type, PlannedType? planned) =>
        from problem in planned?.Problems ?? default
        where problem.Id == Rules.MustInitialize.Id
        let site = Lineage.WrittenParts(type)
            .First(part => part.SyntaxTree.FilePath == problem.Place.Path && part.Span.Contains(problem.Place.Start))
        select InitializeCall.For(site.FindToken(problem.Place.Start).Parent!, scope.ModelOf(site));

    private void Complete(SolutionEdits edits, ConvertedClass original, MigrationScope scope, INamedTypeSymbol type)
    {
        SilentWrites.Mark(edits, scope, type, [.. original.Conversions.Select(conversion => conversion.Name)]);
        foreach (var call in InitializeCalls(scope, type, scope.PlanOf(type)))
        {
            if (call is { KeepsBehaviour: true })
            {
                call.AddTo(edits);
            }
            else
            {
                Refused.AddRange(original.Conversions);
            }
        }
    }
}
