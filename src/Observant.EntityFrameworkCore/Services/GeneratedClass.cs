using System.Collections.Concurrent;
using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Observant.EntityFrameworkCore;

/// <summary>
/// The private methods through which a generated class is told of writes to its fields. They are found by name, since a class
/// that only notifies has no reference to Observant.dll, and so no interface of it.
/// </summary>
internal sealed class GeneratedClass
{
    public const BindingFlags Declared =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConditionalWeakTable<Type, GeneratedClass> Known = [];

    private readonly Type[] _levels;
    private readonly MethodInvoker[] _catchUps;
    private readonly ConcurrentDictionary<string, MethodInvoker?> _raisers = new();

    private GeneratedClass(Type type)
    {
        _levels = [.. LevelsOf(type)];
        var catchUps = _levels.Reverse().Select(level => level.GetMethod("ObservantCatchUp", Declared)).OfType<MethodInfo>();
        _catchUps = [.. catchUps.Select(MethodInvoker.Create)];
        IsWatched = _catchUps.Length > 0 || type.IsAssignableTo(typeof(INotifyPropertyChanged));
        StartsAtFirstUse = type.Assembly.IsDynamic && type.GetProperties().Any(IsView);
    }

    /// <summary>Whether anything can care about a write to such an object.</summary>
    public bool IsWatched { get; }

    /// <summary>Following a path may make a view, which in a proxy must happen while its source can be lazily loaded.</summary>
    public bool StartsAtFirstUse { get; }

    public static GeneratedClass Of(object instance) =>
        Known.GetValue(instance.GetType(), static type => new GeneratedClass(type));

    public static bool IsView(PropertyInfo property) =>
        property.PropertyType.IsGenericType && property.PropertyType.GetGenericTypeDefinition() == typeof(LiveView<>);

    /// <summary>Moves the object's paths, hooks and views to what its fields hold now.</summary>
    public void CatchUp(object instance)
    {
        foreach (var method in _catchUps)
        {
            method.Invoke(instance);
        }
    }

    /// <summary>Raises a property and what reads it. No hook runs: one that resets another property would spoil a load.</summary>
    public void Raise(object instance, string name) =>
        _raisers.GetOrAdd(name, static (name, self) => self.FindRaiser(name), this)?.Invoke(instance, name);

    private static IEnumerable<Type> LevelsOf(Type type)
    {
        for (var level = type; level is not null; level = level.BaseType)
        {
            if (!level.Assembly.IsDynamic)
            {
                yield return level;
            }
        }
    }

    // The class that declares the property knows what reads it there. Derived classes hear the name.
    private MethodInvoker? FindRaiser(string name)
    {
        int declaring = Array.FindIndex(_levels, level => level.GetMember(name, MemberTypes.Property, Declared).Length > 0);
        var found = _levels.Skip(declaring)
            .Select(level => TakingName(level, "ObservantRaiseWritten") ?? TakingName(level, "OnPropertyChanged"))
            .FirstOrDefault(method => method is not null);
        return found is null ? null : MethodInvoker.Create(found);

        static MethodInfo? TakingName(Type level, string method) => level.GetMethod(method, 0, Declared, [typeof(string)]);
    }
}
