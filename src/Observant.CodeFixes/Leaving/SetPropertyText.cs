using Microsoft.CodeAnalysis;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers.Leaving;

namespace Observant.CodeFixes.Leaving;

/// <summary>Writes the overloads of <c>SetProperty</c> that setters which stay hand-written still call.</summary>
internal static class SetPropertyText
{
    public static List<string> For(FileEdits file, RootClass root, List<Mention> calls, bool raisesChanging) =>
    [
        .. calls.Where(call => call.Text == "SetProperty").Select(call => call.Symbol).OfType<IMethodSymbol>()
            .Select(method => method.Parameters.Select(parameter => parameter.Name).ToList())
            .GroupBy(names => string.Join(" ", names), (_, same) => same.First()).OrderBy(names => names.Count)
            .SelectMany(names => Overload(file, root, names, raisesChanging).Prepend("")).Skip(1),
    ];

    /// <param name="names">
    /// The Toolkit's names for the parameters, which tell its overloads apart and which a call may use.
    /// </param>
    private static IEnumerable<string> Overload(FileEdits file, RootClass root, List<string> names, bool raisesChanging)
    {
        var place = root.Declarations[0];
        string value = FreeName(root.Type, "T");
        string model = FreeName(root.Type, "TModel");
        bool hasModel = names.Contains("model");
        string comparer = names.Contains("comparer")
            ? "comparer"
            : $"{file.Import(place, "System.Collections.Generic.EqualityComparer`1")}<{value}>.Default";
        string callerName = file.Import(place, "System.Runtime.CompilerServices.CallerMemberNameAttribute");
        string store =
            names[0] == "field" ? "field = newValue;" : hasModel ? "callback(model, newValue);" : "callback(newValue);";
        string typeParameters = hasModel ? $"{model}, {value}" : value;
        string parameters = string.Join(", ", names.Select(name => $"{TypeOf(name)} {name}"));
        return
        [
            .. place.Summary("Stores a value that differs, and notifies."),
            $"{(root.Type.IsSealed ? "private" : "protected")} bool SetProperty<{typeParameters}>({parameters} = null)",
            "{",
            $"\tif ({comparer}.Equals({names[0]}, newValue))",
            "\t{",
            "\t\treturn false;",
            "\t}",
            "",
            .. raisesChanging ? ["\tOnPropertyChanging(propertyName);"] : Array.Empty<string>(),
            "\t" + store,
            "\tOnPropertyChanged(propertyName);",
            "\treturn true;",
            "}",
        ];

        string TypeOf(string parameter) => parameter switch
        {
            "field" => "ref " + value,
            "comparer" => $"{file.Import(place, "System.Collections.Generic.IEqualityComparer`1")}<{value}>",
            "model" => model,
            "callback" => $"{place.Spell("System.Action`1")}<{typeParameters}>",
            "propertyName" => $"[{callerName}] string{place.OrNull()}",
            _ => value,
        };
    }

    private static string FreeName(INamedTypeSymbol? type, string name) =>
        type is null ? name
        : type.TypeParameters.Any(parameter => parameter.Name == name) ? FreeName(type, name + "Field")
        : FreeName(type.ContainingType, name);
}
