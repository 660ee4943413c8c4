using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Observant.Generators.Analyzers.Migration;

namespace Observant.CodeFixes.Migration;

/// <summary>Moves an MVVM Toolkit property to Observant.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class ToolkitPropertyFix() : MigrationFix(MigrationRules.Toolkit, "Move to [Notify]", ToolkitConversions.Find);
