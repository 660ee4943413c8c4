using Microsoft.CodeAnalysis;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>Reads <c>[Watch]</c>.</summary>
internal sealed class WatcherParser(DeclaredClass shape, FutureMembers members)
{
    private readonly FindingsBuilder _found = new(shape, members);

    public Found<List<WatcherModel>> Parse()
    {
        List<WatcherModel> watchers = [];
        HashSet<string> names = [];
        foreach (var member in shape.Marks.Members.Where(member => member.Has(Mark.Watch)))
        {
            if (WhyNot(member, names) is { } reason)
            {
                _found.Refuse(Rules.InvalidWatcher, member.Location, member.Name, reason);
                continue;
            }

            var call = MethodCalls.Of((IMethodSymbol)member.Symbol);
            var properties = member.Texts(Mark.Watch).Where(name => CanWatch(member, name.Text, name.Syntax))
                .Select(name => name.Text);
            string hook = MethodCalls.FailureHook(MethodCalls.Stem(call.Name, call.IsAsync));
            int debounce = DebounceOf(member);
            string? clock = debounce > 0 ? Clock() : null;
            watchers.Add(new WatcherModel(call, [.. properties.Distinct()], debounce, hook) { Clock = clock });
            _found.NeedRuntime(member.Location, member.Name, "[Watch]");
        }

        return _found.Return(watchers);
    }

    private static int DebounceOf(MarkedMember member) =>
        member[Mark.Watch]!.Constant("Debounce") is (int or short or ushort or byte) and IConvertible number
            ? number.ToInt32(null)
            : 0;

    private static string? WhyNot(MarkedMember member, HashSet<string> earlier) => MethodCalls.WhyNot(member.Symbol) switch
    {
        { } reason => reason,
        _ when MethodCalls.Parameters((IMethodSymbol)member.Symbol).Count > 0 =>
            "it takes a parameter; read the properties instead",
        _ when !member.Texts(Mark.Watch).Any() => "it names no property",
        _ when DebounceOf(member) < 0 => "Debounce is negative",
        _ => earlier.Add(member.Name) ? null : "an overload of it is a watcher too; give it another name",
    };

    private static bool IsClock(ISymbol member) =>
        member is (IFieldSymbol or IPropertySymbol { GetMethod: not null } or IParameterSymbol) and { CanBeReferencedByName: true }
        && member.ValueType()!.Implements("System", "TimeProvider");

    private bool CanWatch(MarkedMember watcher, string name, SyntaxNode where)
    {
        var existing = shape.Symbol.GetMembers(name).Concat(shape.InheritedMembers(name)).FirstOrDefault();
        if ((members.Named(name) ?? shape.InheritedFutureNamed(name)) is not null || (shape.IsTracked && name == "IsChanged"))
        {
            return true;
        }

        if (existing is null && !name.Contains('.'))
        {
            _found.Report(UnknownNames.In(shape, members, "Watch", name, where));
            return false;
        }

        string? reason = existing switch
        {
            null => $"'{name}' is a path; watch a computed property that reads it",
            not IPropertySymbol { GetMethod: not null } => $"'{name}' is not a readable property",
            { IsStatic: true } => $"'{name}' is static",
            IPropertySymbol { Type: { IsRefLikeType: true } or IPointerTypeSymbol } => $"the value of '{name}' cannot be kept",
            _ => null,
        };
        return reason is null || _found.Refuse(Rules.InvalidWatcher, where.GetLocation(), watcher.Name, reason);
    }

    private string? Clock()
    {
        var inherited = shape.Bases.SelectMany(level => level.Type.GetMembers()).Where(shape.CanReach);
        var declared = shape.Symbol.GetMembers().Concat(inherited);
        if (declared.Where(IsClock).OrderBy(member => member.IsStatic).FirstOrDefault() is { } clock)
        {
            return clock.IsStatic ? CSharpText.Identifier(clock.Name) : CSharpText.OnThis(clock.Name);
        }

        var primary = shape.Marks.Parts.SelectMany(part => part.ParameterList?.Parameters ?? default)
            .Select(parameter => shape.Context.ModelOf(parameter.SyntaxTree).GetDeclaredSymbol(parameter));
        return primary.FirstOrDefault(parameter => parameter is not null && IsClock(parameter)) is { } captured
            ? CSharpText.Identifier(captured.Name)
            : null;
    }
}
