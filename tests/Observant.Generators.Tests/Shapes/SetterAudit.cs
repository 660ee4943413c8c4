using System.ComponentModel;
using System.Reflection;

namespace Observant.Generators.Tests.Shapes;

/// <summary>Runs the setters of a built program, so that a shape is shown to work and not only to compile.</summary>
internal static class SetterAudit
{
    private const BindingFlags Instance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>Sets each number and text of each notifying class twice, expects one event, and returns how many it set.</summary>
    public static int Run(BuildResult build)
    {
        using var program = build.Load();
        var types = program.Assembly.GetTypes().Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(INotifyPropertyChanged)));
        return types.Select(Close).Where(type => type?.GetConstructor(Instance, []) is not null).Sum(Audit);
    }

    private static Type Close(Type type)
    {
        var arguments = type.GetGenericArguments().Select(parameter =>
            parameter.GenericParameterAttributes.HasFlag(GenericParameterAttributes.ReferenceTypeConstraint) ? typeof(string) : typeof(int));
        return type.IsGenericTypeDefinition ? type.MakeGenericType([.. arguments]) : type;
    }

    private static int Audit(Type type)
    {
        var properties = type.GetProperties(BindingFlags.Instance | BindingFlags.Public)
            .Where(property => property.CanWrite && property.GetIndexParameters() is [] && (property.PropertyType == typeof(int) || property.PropertyType == typeof(string)))
            .ToList();
        foreach (var property in properties)
        {
            var subject = (INotifyPropertyChanged)Activator.CreateInstance(type, nonPublic: true);
            List<string> raised = [];
            subject.PropertyChanged += (_, e) => raised.Add(e.PropertyName);
            object value = property.PropertyType == typeof(int) ? 7 : "seven";
            property.SetValue(subject, value);
            property.SetValue(subject, value);

            Assert.True(raised.Count(name => name == property.Name) == 1, $"Setting {type.Name}.{property.Name} raised [{string.Join(", ", raised)}].");
            Assert.Equal(value, property.CanRead ? property.GetValue(subject) : value);
        }

        return properties.Count;
    }
}
