using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>Finds MVVM Toolkit properties that can move to [Notify].</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ToolkitPropertyAnalyzer() : MigrationAnalyzer(MigrationRules.Toolkit, ToolkitConversions.Find);
