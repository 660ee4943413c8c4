using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers;

/// <summary>
/// Silences the compiler's warning that an attribute's target is ignored, where the generator forwards the attribute.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AttributeTargetSuppressor : DiagnosticSuppressor
{
    private const string Reason = "Observant forwards the attribute to the generated property.";

    private static readonly SuppressionDescriptor PropertyTarget = new("OBS9001", "CS0657", Reason);
    private static readonly SuppressionDescriptor AccessorTarget = new("OBS9002", "CS0658", Reason);

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions => [PropertyTarget, AccessorTarget];

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is { } tree
                && tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan)
                    is AttributeTargetSpecifierSyntax { Parent.Parent: MemberDeclarationSyntax member } target
                && target.Identifier.ValueText is "property" or "get" or "set"
                && member.AttributeLists.SelectMany(list => list.Attributes)
                    .Any(attribute => Forwards(attribute, context.GetSemanticModel(tree), target)))
            {
                context.ReportSuppression(Suppression.Create(
                    diagnostic.Id == PropertyTarget.SuppressedDiagnosticId ? PropertyTarget : AccessorTarget, diagnostic));
            }
        }
    }

    private static bool Forwards(AttributeSyntax attribute, SemanticModel model, AttributeTargetSpecifierSyntax target) =>
        AttributeTypes.Resolve(attribute, model) is { } type && type.IsIn("Observant")
        && (type.Name, target.Parent?.Parent) switch
        {
            ("NotifyAttribute", FieldDeclarationSyntax) => true,
            ("ExposeReadOnlyAttribute", FieldDeclarationSyntax)
                or ("LiveViewAttribute" or "CommandAttribute", MethodDeclarationSyntax) =>
                target.Identifier.ValueText == "property",
            _ => false,
        };
}
