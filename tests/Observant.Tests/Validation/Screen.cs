using System.ComponentModel;

namespace Observant.Tests.Validation;

/// <summary>What a binding would show of an object: it reads only when it is told to.</summary>
internal sealed class Screen
{
    private readonly Dictionary<string, string> _errors = [];

    public Screen(IValidated source)
    {
        source.ErrorsChanged += (_, e) =>
        {
            Events.Add($"!{e.PropertyName}");
            _errors[e.PropertyName] = string.Join("|", source.GetErrors(e.PropertyName).Cast<object>());
        };
        source.PropertyChanged += (_, e) =>
        {
            Events.Add(e.PropertyName);
            IsValid = e.PropertyName == nameof(IsValid) ? source.IsValid : IsValid;
        };
        source.Errors.PropertyChanged += (_, e) => All = e.PropertyName == nameof(All) ? Paths(source) : All;
        (IsValid, All) = (source.IsValid, Paths(source));
    }

    /// <summary>Raised names, with a mark before those of <see cref="INotifyDataErrorInfo.ErrorsChanged"/>.</summary>
    public List<string> Events { get; } = [];

    public bool IsValid { get; private set; }

    public string All { get; private set; }

    public string this[string name] => _errors.GetValueOrDefault(name, "");

    public static string Paths(IValidated source) => string.Join(" ", source.Errors.All.Select(error => error.Path));

    public string During(Action action)
    {
        Events.Clear();
        action();
        return string.Join(" ", Events);
    }
}
