using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Reads <c>[Rule]</c>.</summary>
internal sealed class RuleParser(DeclaredClass shape, FutureMembers members, FindingsBuilder found)
{
    public IEnumerable<ParsedCheck> Parse()
    {
        HashSet<string> earlier = [];
        foreach (var member in shape.Marks.Members.Where(member => member.Has(Mark.Rule)))
        {
            var use = member[Mark.Rule]!;
            if (WhyNot(member, earlier) is { } reason)
            {
                found.Refuse(Rules.InvalidRule, member.Location, member.Name, reason);
                continue;
            }

            var method = (IMethodSymbol)member.Symbol;
            List<string> names = [.. use.Texts().Where(name => IsProperty(name.Text, name.Syntax)).Select(name => name.Text)];
            int debounce = Debouncing.MillisecondsOf(use);
            string? clock = debounce > 0 ? Debouncing.ClockOf(shape) : null;
            var model = new RuleModel(MethodCalls.Of(method), names.Count == 0 ? [""] : [.. names.Distinct()], debounce, clock);
            var source = new CheckSource(model.Key, member.Name, CheckUse.Call, use.Syntax);
            yield return new ParsedCheck(model, source with { ParameterCount = method.Parameters.Length });
        }
    }

    private static string? WhyNot(MarkedMember member, HashSet<string> earlier) => member.Symbol switch
    {
        IMethodSymbol method when !GivesMessage(method) => "it must return a message or null: string?, or a task of that",
        var symbol when MethodCalls.WhyNot(symbol, mayReturnValue: true) is { } reason => reason,
        IMethodSymbol method when MethodCalls.Parameters(method).Count > 0 => "it takes a parameter; read the properties instead",
        _ when Debouncing.MillisecondsOf(member[Mark.Rule]!) < 0 => "Debounce is negative",
        _ => earlier.Add(member.Name) ? null : "an overload of it is a rule too; give it another name",
    };

    private static bool GivesMessage(IMethodSymbol method) => method.ReturnType switch
    {
        { SpecialType: SpecialType.System_String } => true,
        INamedTypeSymbol { Name: "Task" or "ValueTask", TypeArguments: [{ SpecialType: SpecialType.System_String }] } task =>
            task.IsIn("System.Threading.Tasks"),
        _ => false,
    };

    private bool IsProperty(string name, SyntaxNode where)
    {
        bool exists = name.Length == 0 || (members.Named(name) ?? shape.InheritedFutureNamed(name)) is not null
            || shape.Symbol.GetMembers(name).Concat(shape.InheritedMembers(name)).Any(member => member is IPropertySymbol);
        if (!exists)
        {
            var unknown = UnknownNames.In(shape, members, nameof(Mark.Rule), name, where);
            found.Report(unknown with { MayBeMendedByAnotherGenerator = true });
        }

        return exists || Text.CSharpText.IsIdentifier(name);
    }
}
