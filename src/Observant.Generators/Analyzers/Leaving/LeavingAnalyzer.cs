using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Analyzers.Migration.HandWritten;

namespace Observant.Generators.Analyzers.Leaving;

/// <summary>
/// Offers to take a solution off the MVVM Toolkit, and says why a use of it would stay. What one member can do depends on the
/// whole project, so this runs once for the compilation, and not while a person types.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LeavingAnalyzer : DiagnosticAnalyzer
{
    internal static readonly DiagnosticDescriptor Rule = new(
        "OBS1004", "The solution can leave the MVVM Toolkit",
        "'{0}' can move to Observant, together with the rest of the solution",
        Rules.Category, DiagnosticSeverity.Info, isEnabledByDefault: true,
        customTags: WellKnownDiagnosticTags.CompilationEnd);

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Rule, MigrationRules.Left];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationAction(Report);
    }

    /// <summary>What OBS1002 and OBS1001 convert.</summary>
    internal static IEnumerable<MemberConversion> Properties(MigrationScope scope, INamedTypeSymbol type) =>
        ToolkitConversions.Find(scope, type).Concat(HandWrittenConversions.Find(scope, type));

    private static void Report(CompilationAnalysisContext context)
    {
        var compilation = (CSharpCompilation)context.Compilation;
        var scope = new MigrationScope(
            compilation, compilation.LanguageVersion, new CodeIndex([compilation]), context.Options, context.CancellationToken);
        var verdicts = Judge(scope, new WrittenCode([scope], context.Options.AdditionalFiles));
        foreach (var left in verdicts.Where(verdict => verdict.Reason is not null))
        {
            context.ReportDiagnostic(Diagnostic.Create(MigrationRules.Left, left.Location, left.Name, left.Reason));
        }

        foreach (var file in verdicts.Where(verdict => verdict.Reason is null).GroupBy(verdict => verdict.Location.SourceTree))
        {
            var first = file.OrderBy(verdict => verdict.Location.SourceSpan.Start).First();
            context.ReportDiagnostic(Diagnostic.Create(Rule, first.Location, first.Name));
        }
    }

    private static List<Verdict> Judge(MigrationScope scope, WrittenCode code)
    {
        var others = new OtherUses(code);
        var bases = new BasePlan(code);
        List<Verdict> verdicts =
        [
            .. new CommandPlan(code, new Setbacks()).Verdicts,
            .. new ValidatorPlan(code, new Setbacks()).Verdicts,
            .. others.Unplanned(),
            .. others.IdleUsings().Select(idle => new Verdict(idle.GetLocation(), idle.NamespaceOrType.ToString(), null)),
            .. bases.TypeUses.Select(use => new Verdict(use.Name.GetLocation(), use.Text, bases.Obstacle)),
        ];

        // One offer starts the whole run, and judging every property is the costly part. So that waits until no other is left.
        bool isOffered = verdicts.Exists(verdict => verdict.Reason is null);
        var properties = CodeIndex.TypesIn(scope.Compilation.Assembly.GlobalNamespace)
            .SelectMany(type => isOffered ? [] : scope.Find(Properties, type).Take(1)).ToList();
        verdicts.AddRange(properties.Select(property => new Verdict(property.Identifier.GetLocation(), property.Name, null)));
        foreach (var root in bases.Roots)
        {
            string? needed = root.Attributes is [var first, ..] && !isOffered && properties.Count == 0
                ? $"'{first.Owner!.Name}' has an [ObservableProperty] that stays"
                : null;
            verdicts.Add(new(root.Declarations[0].Name.GetLocation(), root.Type.Name, root.Obstacle ?? bases.Obstacle ?? needed));
        }

        return verdicts;
    }
}
