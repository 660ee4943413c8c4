using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Observant.Generators.Analyzers.Migration;

namespace Observant.CodeFixes.Migration;

/// <summary>Turns a [Notify] field into a partial property.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class NotifyFieldFix()
    : MigrationFix(MigrationRules.NotifyField, "Make a partial property", NotifyFieldConversions.Find);
