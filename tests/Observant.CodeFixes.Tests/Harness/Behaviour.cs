using System.ComponentModel;
using System.Reflection;
using System.Windows.Input;
using Microsoft.CodeAnalysis;

namespace Observant.CodeFixes.Tests.Harness;

/// <summary>Runs a class named <c>Model</c> before and after a migration.</summary>
internal static class Behaviour
{
    /// <summary>Migrates, checks that the result is clean and does the same, and gives its text.</summary>
    public static async Task<string> KeptByAsync(string id, Project project)
    {
        var (text, before, after) = await ChangedByAsync(id, project);
        Assert.NotEmpty(before);
        Assert.Equal(before, after);
        return text;
    }

    /// <summary>Migrates, checks that the result is clean, and gives its text and what it does before and after.</summary>
    public static async Task<(string Text, List<string> Before, List<string> After)> ChangedByAsync(string id, Project project)
    {
        var migrated = await project.FixAllAsync(id);
        await migrated.AssertCleanAsync();
        return (await migrated.TextAsync(), await RecordAsync(project), await RecordAsync(migrated));
    }

    /// <summary>The names that each set raised if it raised any, in no order: what a binding can tell.</summary>
    public static List<string> RaisedBySet(List<string> log) =>
    [
        .. string.Join('\n', log).Split("\nSet ").Skip(1).Select(set => set.Split('\n')).Select(lines =>
            lines[0] + ":" + string.Concat(lines.Where(line => line.StartsWith("Changed ", StringComparison.Ordinal))
                .Select(line => line["Changed".Length..]).Order()))
            .Where(set => set.Contains(' ')),
    ];

    // Sets each property to a new value, to an equal one and to the same one, then calls Run if there is one.
    private static async Task<List<string>> RecordAsync(Project project)
    {
        var type = await project.LoadAsync("Model");
        object model = Activator.CreateInstance(
            type, [.. type.GetConstructors()[0].GetParameters().Select(parameter => Sample(parameter.ParameterType))]);
        var log = type.GetField("Log")?.GetValue(model) as List<string> ?? [];
        ((INotifyPropertyChanged)model).PropertyChanged += (_, e) => log.Add($"Changed {e.PropertyName}");
        (model as INotifyPropertyChanging)?.PropertyChanging += (_, e) => log.Add($"Changing {e.PropertyName}");
        var properties = type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .OrderBy(property => property.Name).ToList();
        foreach (var property in properties.Where(property => property.DeclaringType.Assembly == type.Assembly))
        {
            log.Add($"{property.Name} is {property.GetValue(model)}, set by {property.SetMethod?.Attributes & MethodAttributes.MemberAccessMask}");
            (property.GetValue(model) as ICommand)?.CanExecuteChanged += (_, _) => log.Add($"Refresh {property.Name}");
        }

        foreach (var property in properties.Where(property => property.CanWrite))
        {
            object value = Sample(property.PropertyType);
            foreach (object next in new[] { Sample(property.PropertyType), value, value })
            {
                log.Add($"Set {property.Name}");
                property.SetValue(model, next);
            }
        }

        type.GetMethod("Run")?.Invoke(model, null);
        return log;
    }

    private static object Sample(Type type) => (Nullable.GetUnderlyingType(type) ?? type) switch
    {
        var plain when plain == typeof(string) => new string('a', 2),
        var plain when plain == typeof(double) => double.NaN,
        { IsPrimitive: true } plain => Convert.ChangeType(7, plain, null),
        var other => Activator.CreateInstance(other),
    };
}
