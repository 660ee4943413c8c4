using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using CommunityToolkit.Mvvm.ComponentModel;
using FluentValidation;

namespace Observant.Benchmarks.Validation;

/// <summary>A form that checks a property when it is set.</summary>
internal interface IEntry : INotifyPropertyChanged
{
    string Name { get; set; }

    int Age { get; set; }

    /// <summary>Checks everything, in the library's own way.</summary>
    bool IsRight();
}

[Validate]
internal sealed partial class ObservantEntry : IEntry
{
    [Required, MaxLength(40)] public partial string Name { get; set; } = "a";

    [Range(0, 120)] public partial int Age { get; set; }

    public bool IsRight() => IsValid;
}

[Validate]
internal sealed partial class ObservantBook
{
    [ValidateDeep] public ObservableList<ObservantEntry> Entries { get; } = [];
}

internal sealed partial class ToolkitEntry : ObservableValidator, IEntry
{
    [ObservableProperty, NotifyDataErrorInfo, Required, MaxLength(40)] public partial string Name { get; set; } = "a";

    [ObservableProperty, NotifyDataErrorInfo, Range(0, 120)] public partial int Age { get; set; }

    public bool IsRight() => !HasErrors;
}

/// <summary>FluentValidation has no setter of its own, so this one asks for the rules of the property that was set.</summary>
internal sealed partial class FluentEntry : ObservableObject, IEntry
{
    private static readonly InlineValidator<FluentEntry> Rules = MakeRules();

    private bool _isNameRight = true;
    private bool _isAgeRight = true;

    [ObservableProperty] public partial string Name { get; set; } = "a";

    [ObservableProperty] public partial int Age { get; set; }

    public bool IsRight() => _isNameRight && _isAgeRight;

    private static InlineValidator<FluentEntry> MakeRules()
    {
        InlineValidator<FluentEntry> rules = [];
        rules.RuleFor(entry => entry.Name).NotEmpty().MaximumLength(40);
        rules.RuleFor(entry => entry.Age).InclusiveBetween(0, 120);
        return rules;
    }

    partial void OnNameChanged(string value) =>
        _isNameRight = Rules.Validate(this, static options => options.IncludeProperties(nameof(Name))).IsValid;

    partial void OnAgeChanged(int value) =>
        _isAgeRight = Rules.Validate(this, static options => options.IncludeProperties(nameof(Age))).IsValid;
}
