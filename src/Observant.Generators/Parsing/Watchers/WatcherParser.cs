using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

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
            int debounce = Debouncing.MillisecondsOf(member[Mark.Watch]!);
            string? clock = debounce > 0 ? Debouncing.ClockOf(shape) : null;
            watchers.Add(new WatcherModel(call, [.. properties.Distinct()], debounce, hook) { Clock = clock });
            _found.NeedRuntime(member.Location, member.Name, "[Watch]");
        }

        return _found.Return(watchers);
    }

    private static string? WhyNot(MarkedMember member, HashSet<string> earlier) => MethodCalls.WhyNot(member.Symbol) switch
    {
        { } reason => reason,
        _ when MethodCalls.Parameters((IMethodSymbol)member.Symbol).Count > 0 =>
            "it takes a parameter; read the properties instead",
        _ when !member.Texts(Mark.Watch).Any() => "it names no property",
        _ when Debouncing.MillisecondsOf(member[Mark.Watch]!) < 0 => "Debounce is negative",
        _ => earlier.Add(member.Name) ? null : "an overload of it is a watcher too; give it another name",
    };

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
}
