using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Analyzers.Migration.HandWritten;

namespace Observant.CodeFixes.Migration;

/// <summary>Turns a hand-written notifying property into a generated one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class HandWrittenPropertyFix()
    : MigrationFix(MigrationRules.HandWritten, "Generate with [Notify]", HandWrittenConversions.Find);
