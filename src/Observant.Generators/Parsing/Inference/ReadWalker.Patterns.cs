using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Observant.Generators.Parsing;

// Patterns: a property pattern reads properties, a list pattern reads items, and a designation names what was matched.
internal sealed partial class ReadWalker
{
    private Flow Match(IPatternOperation pattern, Flow input)
    {
        _code.See(pattern.NarrowedType);
        input = input.As(pattern.NarrowedType, _code.Compilation);
        switch (pattern)
        {
            case IDeclarationPatternOperation declaration:
                Designate(declaration.DeclaredSymbol, input, pattern);
                break;
            case IRecursivePatternOperation recursive:
                Designate(recursive.DeclaredSymbol, input, pattern);
                Positional(recursive, input);
                foreach (var property in recursive.PropertySubpatterns)
                {
                    Match(property.Pattern, With(input, () => Eval(property.Member)));
                }

                break;
            case IListPatternOperation list:
                Designate(list.DeclaredSymbol, input, pattern);
                var items = Items(input, list);
                list.Patterns.ToList().ForEach(item => Match(item, items));
                break;
            default:
                foreach (var child in pattern.ChildOperations)
                {
                    _ = child is IPatternOperation inner ? Match(inner, input) : Eval(child);
                }

                break;
        }

        return Flow.None;
    }

    private void Positional(IRecursivePatternOperation pattern, Flow input)
    {
        if (!pattern.DeconstructionSubpatterns.IsEmpty)
        {
            var parts = Deconstruct(input, pattern.DeconstructionSubpatterns.Length, pattern);
            pattern.DeconstructionSubpatterns.ToList().ForEach(part => Match(part, parts));
        }
    }

    private void Designate(ISymbol? variable, Flow value, IOperation where)
    {
        if (variable is not null)
        {
            Store(variable, value, where);
        }
    }

    private Flow Switch(ISwitchExpressionOperation choice)
    {
        var input = Eval(choice.Value);
        return choice.Arms.Aggregate(Flow.None, (all, arm) =>
        {
            Match(arm.Pattern, input);
            Eval(arm.Guard);
            return all.Or(Eval(arm.Value));
        });
    }

    private void Switch(ISwitchOperation choice)
    {
        var input = Eval(choice.Value);
        foreach (var section in choice.Cases)
        {
            foreach (var clause in section.Clauses.OfType<IPatternCaseClauseOperation>())
            {
                Match(clause.Pattern, input);
                Eval(clause.Guard);
            }

            Visit(section.Body);
        }
    }
}
