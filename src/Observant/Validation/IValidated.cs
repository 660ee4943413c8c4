using System.ComponentModel;

namespace Observant;

/// <summary>An object that knows whether it is valid. <see cref="ValidateAttribute"/> implements it.</summary>
public interface IValidated : INotifyDataErrorInfo, INotifyPropertyChanged
{
    /// <summary>
    /// Whether every check passes, here and in the children, whether or not its error is shown. It is false while a rule is
    /// pending, and is raised when it flips.
    /// </summary>
    bool IsValid { get; }

    /// <summary>The errors that are shown.</summary>
    ValidationErrors Errors { get; }

    /// <summary>Runs the checks again and shows every error, here and in the children.</summary>
    /// <returns><see cref="IsValid"/>.</returns>
    bool Validate();

    /// <summary>Does what <see cref="Validate"/> does, and waits until the async rules have answered.</summary>
    /// <param name="token">Ends the wait. The rules go on.</param>
    /// <returns><see cref="IsValid"/>.</returns>
    Task<bool> ValidateAsync(CancellationToken token = default);
}
