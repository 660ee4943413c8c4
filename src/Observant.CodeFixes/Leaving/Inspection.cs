using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Migration;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Leaving;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Leaving;

/// <summary>
/// Compiles what the review of the converted classes has not seen, since any code may rely on a command's type or on a base
/// class. Each new error becomes a setback.
/// </summary>
internal sealed class Inspection(SolutionState original, SolutionState result, Setbacks setbacks, CancellationToken cancellation)
{
    // A build runs the suppressors of both generators, and a semantic model does not.
    private static readonly string[] Suppressed = ["CS0657", "CS0658"];

    public bool Passes(IReadOnlyList<ConvertedClass> reviewed)
    {
        var seen = reviewed.SelectMany(each => each.In(result.Scopes[each.Project].Compilation)!.DeclaringSyntaxReferences)
            .ToLookup(part => part.SyntaxTree);
        var faults = new List<Fault>();
        foreach (var project in result.Scopes.Where(pair => Toolkit.In(pair.Value.Compilation) is not null))
        {
            var compilation = project.Value.Compilation;
            var unseen = compilation.SyntaxTrees.Where(tree => !IsCovered(tree, seen[tree].Count())).ToList();
            CompilerDiagnostics.Of(compilation).Expect(unseen.Count, cancellation);
            faults.AddRange(unseen.SelectMany(tree => NewErrors(project.Key, project.Value, tree)));
        }

        var stranded = StrandedRefreshers().ToList();

        int known = setbacks.Count;
        stranded.ForEach(type => setbacks.Commands.Add(BasePlan.IdOf(type)));
        faults.ForEach(Blame);
        bool passes = faults.Count + stranded.Count == 0;
        if (!passes && setbacks.Count == known)
        {
            _ = new[] { setbacks.Bases, setbacks.Validators, setbacks.Commands }.Any(kind => kind.Add(Setbacks.Everything));
        }

        return passes;
    }

    private static bool IsCovered(SyntaxTree tree, int reviewedParts) =>
        reviewedParts > 0
        && reviewedParts == tree.Outline().Count(node => node is TypeDeclarationSyntax or GlobalStatementSyntax);

    private List<Diagnostic> Errors(Compilation compilation, SyntaxTree? tree) => tree is null
        ? []
        : [.. CompilerDiagnostics.Of(compilation).In(tree, cancellation)
            .Where(found => found.Severity == DiagnosticSeverity.Error && !Suppressed.Contains(found.Id))];

    private IEnumerable<Fault> NewErrors(ProjectId project, MigrationScope scope, SyntaxTree tree)
    {
        var after = Errors(scope.Compilation, tree);
        if (after.Count == 0)
        {
            return [];
        }

        var earlier = original.Scopes[project].Compilation;
        var before = Errors(earlier, earlier.SyntaxTrees.FirstOrDefault(old => old.FilePath == tree.FilePath))
            .ToLookup(old => old.Id);
        return from error in after
               group error by error.Id into kind
               where kind.Count() > before[kind.Key].Count()
               from error in kind
               let node = tree.GetRoot(cancellation).FindNode(error.Location.SourceSpan)
               select new Fault(node, scope.ModelOf(node), error.GetMessage(CultureInfo.InvariantCulture));
    }

    // The Toolkit's generator refuses a command that is not its own, and only a build shows that.
    private IEnumerable<INamedTypeSymbol> StrandedRefreshers() =>
        from mention in result.Code.Attributes(CommandPlan.Refreshes)
        from name in ClassText.NamesIn(mention.Attribute!)
        from type in Lineage.Of(mention.Owner!)
        from command in type.GetMembers(name).OfType<IPropertySymbol>()
        where command.Type.IsIn("Observant")
        select command.ContainingType;

    private void Blame(Fault fault)
    {
        var part = fault.Node.FirstAncestorOrSelf<TypeDeclarationSyntax>();
        var owner = part is null ? null : fault.Model.GetDeclaredSymbol(part, cancellation) as INamedTypeSymbol;
        var code = fault.Node.AncestorsAndSelf()
            .FirstOrDefault(node => node is StatementSyntax or ArrowExpressionClauseSyntax or EqualsValueClauseSyntax);
        if ($"{fault.Message} {code}".Contains("Command"))
        {
            setbacks.Commands.Add(owner is null ? Setbacks.Everything : BasePlan.IdOf(owner));
            return;
        }

        var named = Regex.Matches(fault.Message, @"\w+").Cast<Match>().Select(word => word.Value).Append(owner?.Name).ToList();
        var roots = from scope in original.Code.Projects
                    from type in CodeIndex.TypesIn(scope.Compilation.Assembly.GlobalNamespace)
                    where named.Contains(type.Name)
                    select BasePlan.RootOf(type);
        foreach (var root in roots.OfType<INamedTypeSymbol>())
        {
            if (!setbacks.Bases.Add(BasePlan.IdOf(root)) && root.BaseType?.Name == ValidatorPlan.TypeName)
            {
                setbacks.Validators.Add(BasePlan.IdOf(root));
            }
        }
    }

    private sealed record Fault(SyntaxNode Node, SemanticModel Model, string Message);
}
