using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>
/// The members of a class that one rule can convert, and a <see cref="LeftMember"/> for each that it cannot. The analyzer and
/// its fix both ask this.
/// </summary>
internal delegate IEnumerable<MemberConversion> FindConversions(MigrationScope scope, INamedTypeSymbol type);

/// <summary>Reports each conversion that a rule finds, and why it leaves the other members.</summary>
public abstract class MigrationAnalyzer : DiagnosticAnalyzer
{
    private readonly DiagnosticDescriptor _rule;
    private readonly FindConversions _find;

    private protected MigrationAnalyzer(DiagnosticDescriptor rule, FindConversions find) => (_rule, _find) = (rule, find);

    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [_rule, MigrationRules.Left];

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var compilation = (CSharpCompilation)start.Compilation;
            var scope = new MigrationScope(
                compilation, compilation.LanguageVersion, new CodeIndex([compilation]), start.Options, start.CancellationToken);
            start.RegisterSymbolAction(symbol => Report(symbol, scope), SymbolKind.NamedType);
        });
    }

    private void Report(SymbolAnalysisContext context, MigrationScope scope)
    {
        foreach (var member in scope.Judge(_find, (INamedTypeSymbol)context.Symbol))
        {
            var location = member.Identifier.GetLocation();
            context.ReportDiagnostic(member is LeftMember left
                ? Diagnostic.Create(MigrationRules.Left, location, left.Name, left.Reason)
                : Diagnostic.Create(_rule, location, member.Name));
        }
    }
}
