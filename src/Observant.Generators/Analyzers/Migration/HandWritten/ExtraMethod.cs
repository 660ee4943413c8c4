using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Migration.HandWritten;

/// <summary>
/// The method to which a setter's extra code moves. A hook runs before <c>PropertyChanged</c>, so code that ran after it
/// becomes a watcher, unless nothing can tell the difference.
/// </summary>
internal sealed record ExtraMethod(ExtraCode Code, string Name, bool IsWatcher)
{
    /// <summary>Null, with the obstacle, if no method would run the code just as the setter did.</summary>
    public static ExtraMethod? Plan(MigrationScope scope, IPropertySymbol property, SetterBehaviour setter, out string? obstacle)
    {
        var (extra, family) = (setter.Extra!, new FamilyCode(scope, property.ContainingType));
        string hook = $"On{property.Name}{(setter.Moment == ExtraMoment.BeforeChange ? "Changing" : "Changed")}";
        bool IsFree(string name) => !family.MembersNamed(name).Any() && !family.Uses(name).Any()
            && Lineage.Of(property.ContainingType).All(type => type.GetMembers(name).IsEmpty);

        bool isWatcher = setter.Moment == ExtraMoment.AfterEvents
            && !(IsFree(hook) && new QuietCode(scope, property).Is(extra));
        string name = isWatcher && !IsFree(hook) ? $"After{property.Name}Changed" : hook;
        obstacle = WhyBoundToSetter(scope, extra)
            ?? (IsFree(name) ? null : $"its setter's further code needs a method named {name}, and that name is taken");
        if (obstacle is null && isWatcher && WhyNoWatcher(scope, family, property, setter) is { } difference)
        {
            obstacle = $"its setter runs {Wording.Quote(extra.First)} after PropertyChanged, which takes a [Watch], and "
                + difference;
        }

        return obstacle is null ? new(extra, name, isWatcher) : null;
    }

    private static string? WhyBoundToSetter(MigrationScope scope, ExtraCode extra)
    {
        var model = scope.ModelOf(extra.Last);
        var bound = extra.Nodes.FirstOrDefault(node => node switch
        {
            IdentifierNameSyntax name when extra.ValueUses.Contains(name) => CodeUsage.IsWritten(name),
            IdentifierNameSyntax name => model.GetSymbolInfo(name).Symbol is { } symbol && IsLocal(symbol)
                && !extra.Contains(symbol.DeclaringSyntaxReferences[0].GetSyntax()),
            InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax =>
                model.GetOperation(node)?.ChildOperations.OfType<IArgumentOperation>().Any(IsCallerName) == true,
            ExpressionSyntax keyword => keyword.ChildTokens().Any(token => token.Text == "field"),
            _ => false,
        });
        return bound is null ? null : $"its setter has {Wording.Quote(bound)}, which would not mean the same in a hook";
    }

    private static bool IsLocal(ISymbol symbol) =>
        symbol is ILocalSymbol or IMethodSymbol { MethodKind: MethodKind.LocalFunction };

    private static bool IsCallerName(IArgumentOperation argument) => argument.ArgumentKind == ArgumentKind.DefaultValue
        && argument.Parameter!.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "CallerMemberNameAttribute");

    private static string? WhyNoWatcher(MigrationScope scope, FamilyCode family, IPropertySymbol property, SetterBehaviour setter)
    {
        var extra = setter.Extra!;
        var raise = family.Raises.Where(each => extra.Contains(each.Call) || !extra.Accessor.Contains(each.Call))
            .FirstOrDefault(each => each.MayRaiseAnyName || each.Names.Contains(property.Name))?.Call
            ?? family.AttributesNaming(property.Name)
                .FirstOrDefault(attribute => ClassText.NameOf(attribute) is "AlsoNotify" or "NotifyPropertyChangedFor");
        return setter switch
        {
            { Equality: SetterEquality.None } => "a watcher would not run for an equal value",
            _ when scope.ExcludesRuntime => "this project excludes Observant.dll",
            _ when property.IsVirtual || property.IsOverride => "a watcher would also run for what an override does",
            _ when raise is not null => $"the raise in {Wording.FileAndLine(raise)} could run a watcher too",
            _ when SetsAgainMidway(family, property.Name, extra) =>
                "that code can set the property again, which a watcher puts off",
            _ => null,
        };
    }

    // A watcher that sets itself off runs again only when it has returned. That is the same if the set was its last act.
    private static bool SetsAgainMidway(FamilyCode family, string property, ExtraCode extra)
    {
        HashSet<SyntaxNode> seen = [];
        return Search(extra.Nodes, extra.Accessor.Body!);

        bool Search(IEnumerable<SyntaxNode> code, SyntaxNode body) =>
            code.OfType<SimpleNameSyntax>().Where(FamilyCode.IsOnThis).Any(mention =>
            {
                var act = CodeUsage.WholeOf(mention).Parent!;
                bool isLast = act.Parent is ExpressionStatementSyntax or ArrowExpressionClauseSyntax
                    && ExtraCode.IsLastIn(act.Parent, body);
                if (mention.Identifier.ValueText == property)
                {
                    return CodeUsage.IsWritten(mention) && !isLast;
                }

                var run = family.RunBy(mention);
                return isLast
                    ? run.Any(next => seen.Add(next) && Search(next.DescendantNodes(), next))
                    : family.AssignedBy(run).Contains(property);
            });
    }
}
