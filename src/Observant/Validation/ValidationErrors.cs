using System.ComponentModel;
using Observant.CompilerServices;

namespace Observant;

/// <summary>The errors that an <see cref="IValidated"/> object shows.</summary>
public sealed partial class ValidationErrors : INotifyPropertyChanged
{
    private readonly ObjectValidator _validator;

    internal ValidationErrors(ObjectValidator validator) => _validator = validator;

    /// <inheritdoc/>
    public event PropertyChangedEventHandler? PropertyChanged;

    /// <summary>A snapshot of what the object and its children show. A child that is held twice is listed once.</summary>
    public IReadOnlyList<PropertyError> All => GraphWalks.ShownErrors(_validator);

    /// <summary>Whether an async rule, here or in a child, has yet to answer.</summary>
    public bool IsPending => _validator.Settled().Node.IsPending;

    /// <summary>The first message that a property shows, or null.</summary>
    /// <param name="name">The property. The empty name stands for the object.</param>
    public string? this[string name] => _validator.Shown(name) is [var first, ..] ? first : null;

    /// <summary>
    /// Shows errors that come from elsewhere, such as a server. They make the object invalid until the property next changes.
    /// </summary>
    /// <param name="name">The property. The empty name stands for the object, whose errors clear at any change.</param>
    /// <param name="messages">They replace those that were set before. With none, the errors are cleared.</param>
    /// <exception cref="ArgumentException">A message is null.</exception>
    public void Set(string name, params string[] messages)
    {
        if (messages is null || Array.IndexOf(messages, null) >= 0)
        {
            throw new ArgumentException("A message is null. To clear the errors, give no messages.", nameof(messages));
        }

        _validator.SetErrors(name ?? "", [.. messages]);
    }

    /// <summary>Hides every error, here and in the children, as on a new form. What is invalid stays so.</summary>
    public void Hide() => GraphWalks.Hide(_validator);

    internal void Raise(PropertyChangedEventArgs e) => PropertyChanged?.Invoke(this, e);
}
