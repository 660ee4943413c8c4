using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators.Analyzers.Migration.HandWritten;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>Finds hand-written notifying properties that [Notify] can generate.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class HandWrittenPropertyAnalyzer() : MigrationAnalyzer(MigrationRules.HandWritten, HandWrittenConversions.Find);
