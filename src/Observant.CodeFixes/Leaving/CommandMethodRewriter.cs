using Microsoft.CodeAnalysis;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Leaving;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Leaving;

/// <summary>Turns <c>[RelayCommand]</c> into <c>[Command]</c>, and writes out what that does not generate.</summary>
internal sealed class CommandMethodRewriter(FileEdits file, CommandMethod command)
{
    private readonly Mention _place = command.Mention;

    private string TypeArguments => command.Parameter is { } parameter ? $"<{_place.Spell(parameter)}>" : "";

    private string LiveType => command.IsAsync ? "AsyncLiveCommand" : "LiveCommand";

    public void Rewrite(AttributeRemovals removals)
    {
        var moved = command.IsWrittenOut
            ? command.ListsFor("property").Concat(command.ListsFor("field"))
            : command.ListsFor("field");
        moved.SelectMany(list => list.Attributes).ToList().ForEach(removals.Add);
        if (command.IsWrittenOut)
        {
            removals.Add(_place.Attribute!);
        }
        else
        {
            string options = string.Join(", ", Options());
            file.Replace(_place.Attribute!.Span, file.NameOf("Command", _place) + (options.Length == 0 ? "" : $"({options})"));
        }

        var members = Members().SelectMany(lines => lines.Prepend("")).Skip(1).ToList();
        if (members.Count > 0)
        {
            file.AddAfter(command.Declaration, members);
        }
    }

    private IEnumerable<string> Options()
    {
        if (command.Argument("CanExecute") is { } guard)
        {
            yield return guard.ToString();
        }

        if (command.WhileRunning is { } choice)
        {
            yield return $"WhileRunning = {file.NameOf("WhileRunning", _place)}.{choice}";
        }
    }

    private IEnumerable<IEnumerable<string>> Members()
    {
        if (command.IsWrittenOut)
        {
            string field = $"_{char.ToLowerInvariant(command.Name[0])}{command.Name.Substring(1)}";
            string type = file.NameOf("I" + LiveType, _place) + TypeArguments;
            string creation = $"new {file.NameOf(LiveType, _place)}{TypeArguments}({string.Join(", ", ConstructorArguments())})";
            yield return [.. Attributes("field"), $"private {type}{_place.OrNull()} {field};"];
            yield return
            [
                .. _place.Summary($"""Runs <see cref="{command.Method.Name}"/>."""),
                .. Attributes("property"),
                $"public {type} {command.Name} => {field} ??= {creation};",
            ];
        }
        else
        {
            // The generated property has the command's class for its type, and an interface asks for an exact match.
            foreach (var contract in Contracts())
            {
                string type = file.NameOf("I" + LiveType, _place) + TypeArguments;
                yield return [$"{type} {_place.Spell(contract.ContainingType)}.{command.Name} => {command.Name};"];
            }
        }

        if (command.HasCancelCommand)
        {
            yield return
            [
                .. _place.Summary($"""Cancels <see cref="{command.Name}"/>."""),
                $"public {_place.Spell("System.Windows.Input.ICommand")} {command.Stem}CancelCommand"
                    + $" => {command.Name}.CancelCommand;",
            ];
        }

        if (command.FlowsExceptions)
        {
            string task = _place.Spell("System.Threading.Tasks.Task");
            string hook = $"{MethodCalls.FailureHook(command.Stem)}({_place.Spell("System.Exception")} error)";
            yield return
            [
                "// Nothing awaits this task, so the error reaches TaskScheduler.UnobservedTaskException.",
                $"partial void {hook} => _ = {task}.FromException(error);",
            ];
        }
    }

    private IEnumerable<string> Attributes(string target) => command.ListsFor(target).Select(list => $"[{list.Attributes}]");

    private IEnumerable<ISymbol> Contracts()
    {
        var type = command.Method.ContainingType;
        return type.Interfaces.SelectMany(listed => listed.AllInterfaces.Prepend(listed)).Distinct(SymbolEqualityComparer.Default)
            .SelectMany(listed => ((INamedTypeSymbol)listed!).GetMembers(command.Name))
            .Where(contract => Toolkit.Owns(type.FindImplementationForInterfaceMember(contract)));
    }

    private IEnumerable<string> ConstructorArguments()
    {
        // The delegates may be given null, whatever the method declares.
        bool isNeverNull = command.Parameter is { IsValueType: false, NullableAnnotation: NullableAnnotation.NotAnnotated };
        string value = isNeverNull ? "value!" : "value";
        string method = DeclarationEdits.Escaped(command.Method.Name);
        yield return !isNeverNull ? method
            : command.TakesToken ? $"(value, token) => {method}({value}, token)"
            : $"value => {method}({value})";
        if (command.Guard is { } name)
        {
            var guard = Lineage.Of(command.Method.ContainingType).SelectMany(type => type.GetMembers(name)).FirstOrDefault();
            string call = guard is not IMethodSymbol test ? name : test.Parameters.IsEmpty ? $"{name}()" : $"{name}({value})";
            yield return $"{(command.Parameter is null ? "()" : "value")} => {call}";
        }

        if (command.WhileRunning is { } choice)
        {
            yield return $"whileRunning: {file.NameOf("WhileRunning", _place)}.{choice}";
        }
    }
}
