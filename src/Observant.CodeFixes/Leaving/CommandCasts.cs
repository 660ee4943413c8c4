using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers.Leaving;

namespace Observant.CodeFixes.Leaving;

/// <summary>
/// The Toolkit's generated commands have an interface for their type, and Observant's a class. Where the compiler must find
/// one type for commands of different kinds, as in <c>new[] { SaveCommand, LoadCommand }</c>, a cast gives it the interface
/// back.
/// </summary>
internal sealed class CommandCasts(WrittenCode code, IReadOnlyList<CommandMethod> commands)
{
    private readonly ILookup<string, string> _owners = commands.Where(command => !command.IsWrittenOut)
        .ToLookup(command => command.Name, command => BasePlan.IdOf(command.Method.ContainingType));

    public void AddTo(SolutionEdits edits)
    {
        var choices = from use in code.Named(_owners.Select(named => named.Key))
                      let choice = ChoiceAround(use.Whole)
                      where choice is not null && IsConverted(use)
                      group use by choice;
        foreach (var choice in choices)
        {
            var model = choice.First().Model;
            var widest = choice.FirstOrDefault(use => choice.All(other => Converts(model, other.Whole, use.Whole)));
            bool mixesKinds = widest is not null && choice.Any(other => !Converts(model, widest.Whole, other.Whole));
            if (mixesKinds || (widest is not null && IsReassigned(choice.Key)))
            {
                Cast(edits.For(widest!.Name), widest);
            }
        }
    }

    private static bool Converts(SemanticModel model, ExpressionSyntax value, ExpressionSyntax other) =>
        model.Compilation.HasImplicitConversion(model.GetTypeInfo(value).Type, model.GetTypeInfo(other).Type);

    private static SyntaxNode? ChoiceAround(ExpressionSyntax value) => value.Parent switch
    {
        ParenthesizedExpressionSyntax outer => ChoiceAround(outer),
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => ChoiceAround(tuple),
        ConditionalExpressionSyntax choice => ChoiceAround(choice) ?? choice,
        BinaryExpressionSyntax pair when pair.Kind() is not (SyntaxKind.IsExpression or SyntaxKind.AsExpression) => pair,
        SwitchExpressionArmSyntax arm => arm.Parent,
        InitializerExpressionSyntax { Parent: ImplicitArrayCreationExpressionSyntax array } => array,
        EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax local }
            when local.Parent is VariableDeclarationSyntax { Type.IsVar: true } =>
            local,
        _ => null,
    };

    private static bool IsReassigned(SyntaxNode choice) => choice is VariableDeclaratorSyntax local
        && local.Parent!.Parent!.Parent!.DescendantNodes().OfType<AssignmentExpressionSyntax>()
            .Any(assignment => assignment.Left is IdentifierNameSyntax name && name.Identifier.Text == local.Identifier.Text);

    private static void Cast(FileEdits file, Mention use)
    {
        var type = (INamedTypeSymbol)((IPropertySymbol)use.Symbol!).Type;
        string arguments = type.TypeArguments is [var parameter] ? $"<{use.Spell(parameter)}>" : "";
        file.Insert(use.Whole.SpanStart, $"({file.NameOf(Toolkit.LiveNameOf(type.Name), use)}{arguments})");
    }

    private bool IsConverted(Mention use) =>
        use.Symbol is IPropertySymbol property && _owners[use.Text].Contains(BasePlan.IdOf(property.ContainingType));
}
