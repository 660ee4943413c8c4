using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>Finds [Notify] fields that can become partial properties.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class NotifyFieldAnalyzer() : MigrationAnalyzer(MigrationRules.NotifyField, NotifyFieldConversions.Find);
