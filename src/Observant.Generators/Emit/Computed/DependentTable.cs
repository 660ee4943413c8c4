using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>
/// Names the objects through which the run time raises a class's dependents, and writes the class that holds them. A class
/// that raises all of them itself asks for none, and so needs no run time.
/// </summary>
internal sealed class DependentTable(Emission file)
{
    private const string Holder = "ObservantDependents";
    private const string DependentType = Names.Services + "Dependent";

    private readonly HashSet<string> _fields = ["All"];
    private readonly Dictionary<EquatableArray<Run>, string> _sets = [];
    private string[]? _members;

    private string[] Members => _members ??= [.. file.Plan.Dependents.Select(NameOf)];

    /// <summary>Arguments for a <c>params</c> parameter.</summary>
    public string Arguments(EquatableArray<Run> runs, string purpose) =>
        IsLong(runs) ? Set(runs, purpose) : string.Join(", ", Run.IndexesOf(runs).Select(index => $"{Holder}.{Members[index]}"));

    /// <summary>A static array, which is named for the first purpose that it serves.</summary>
    public string Set(EquatableArray<Run> runs, string purpose)
    {
        _ = Members;
        if (!_sets.TryGetValue(runs, out string? field))
        {
            _sets[runs] = field = Unique("After", purpose);
        }

        return $"{Holder}.{field}";
    }

    public void Emit()
    {
        if (_members is null)
        {
            return;
        }

        var writer = file.Writer;
        string list = $"{Names.Services}DependentList<{file.Self}>";
        writer.Gap();
        using (writer.Block($"private static class {Holder}"))
        {
            writer.Line($"private static readonly {list} All =");
            writer.Line($"    new {list}({string.Join(", ", KnownProperties().Select(CSharpText.Literal))});");
            writer.Gap();
            for (int index = 0; index < _members.Length; index++)
            {
                EmitMember(_members[index], file.Plan.Dependents[index]);
            }

            writer.Gap();
            foreach (var set in _sets)
            {
                writer.Line($"public static readonly {DependentType}[] {set.Value} = {Contents(set.Key)};");
            }
        }
    }

    private static bool IsLong(EquatableArray<Run> runs) => runs.Any(run => run.Count > ComputedEmitter.LongestSpelledRun);

    private void EmitMember(string field, Dependent dependent)
    {
        string name = dependent.Kind == DependentKind.Property ? CSharpText.Literal(dependent.Name) : "null";
        string raise = ComputedEmitter.Statement(file, dependent, "owner").TrimEnd(';');
        file.Writer.Line($"public static readonly {DependentType} {field} =");
        file.Writer.Line($"    All.Add({name}, owner => {raise});");
    }

    private string Contents(EquatableArray<Run> runs) => IsLong(runs)
        ? $"All.Runs({string.Join(", ", runs.Select(run => $"{run.First}, {run.Last}"))})"
        : $"{{ {string.Join(", ", Run.IndexesOf(runs).Select(index => Members[index]))} }}";

    // They only matter where a derived class may raise names of its own.
    private IEnumerable<string> KnownProperties() => file.Type.Header.IsSealed
        ? []
        : file.Type.Properties.Select(property => property.Name).Union(file.Plan.OnHeard.Select(reaction => reaction.Name));

    private string NameOf(Dependent dependent) => dependent.Kind switch
    {
        DependentKind.Property => Unique("Raise", dependent.Name),
        DependentKind.LiveView => Unique("Update", dependent.Name),
        DependentKind.Watcher => Unique("Check", dependent.Name),
        DependentKind.Check => Unique("Mark", dependent.Name),
        DependentKind.Verdict => Unique("Announce", dependent.Name),
        _ => Unique("Refresh", dependent.Name),
    };

    private string Unique(string verb, string subject)
    {
        string wanted = CSharpText.IsIdentifier(verb + subject) ? verb + subject : verb;
        string name = wanted;
        for (int number = 2; !_fields.Add(name); number++)
        {
            name = wanted + number;
        }

        return name;
    }
}
