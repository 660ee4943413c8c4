using System.ComponentModel;
using Observant.CompilerServices;

namespace Observant;

/// <summary>Raises one object's validation events, for what differs from what it last announced.</summary>
internal sealed class Announcer(ObjectValidator validator)
{
    private static readonly PropertyChangedEventArgs IsValidArgs = new(nameof(IValidated.IsValid));
    private static readonly PropertyChangedEventArgs ErrorArgs = new(nameof(IDataErrorInfo.Error));
    private static readonly PropertyChangedEventArgs AllArgs = new(nameof(ValidationErrors.All));
    private static readonly PropertyChangedEventArgs IsPendingArgs = new(nameof(ValidationErrors.IsPending));

    // WPF and WinUI wait for the first name, Avalonia and MAUI for the second.
    private static readonly PropertyChangedEventArgs[] IndexerArgs = [new("Item[]"), new("Item")];

    private readonly object _gate = new();
    private List<(string Name, string Message)>? _shown;
    private ValidationErrors? _errors;
    private bool _wasValid;
    private bool _wasPending;
    private bool _hasGraphChanged;

    public event EventHandler<DataErrorsChangedEventArgs>? ErrorsChanged;

    public ValidationErrors Errors =>
        _errors ?? Interlocked.CompareExchange(ref _errors, new ValidationErrors(validator), null) ?? _errors;

    /// <summary>Takes the present state for announced.</summary>
    public void Start()
    {
        (_wasValid, _wasPending) = (!validator.Node.IsInvalid, validator.Node.IsPending);
        _shown = validator.Node.IsInvalidItself ? validator.Results.Shown() : null;
    }

    /// <summary>Says that an error is shown or no longer shown, here or in a child, or has another path.</summary>
    public void NoteGraphChange() => Volatile.Write(ref _hasGraphChanged, true);

    public void Publish(ref FirstFailure failure)
    {
        if (!Deferrals.TryHold(validator.Owner, PostErrors))
        {
            failure.Run(this, static self => self.PostErrors());
        }

        // The class's own raise method defers and dispatches.
        if (Flips(ref _wasValid, !validator.Node.IsInvalid))
        {
            failure.Run(validator, static self => self.Checks.Raise(self.Owner, IsValidArgs));
            foreach (var tell in validator.Checks.ValidityReaders)
            {
                failure.Run(validator.Owner, tell);
            }
        }

        validator.Node.ReleaseWaitersIfAnswered();
    }

    private static IEnumerable<string> Under(string name, List<(string Name, string Message)> errors) =>
        errors.Where(error => error.Name == name).Select(error => error.Message);

    private bool Flips(ref bool announced, bool value)
    {
        lock (_gate)
        {
            bool flips = announced != value;
            announced = value;
            return flips;
        }
    }

    private void PostErrors()
    {
        var pump = validator.Checks.ChannelOf?.Invoke(validator.Owner).PumpIfNeeded();
        if (pump?.TryPost(new Delivery(static (object self) => ((Announcer)self).RaiseErrors(), this, null)) != true)
        {
            RaiseErrors();
        }
    }

    private void RaiseErrors()
    {
        var failure = default(FirstFailure);
        bool hasGraphChanged = Flips(ref _hasGraphChanged, false);
        string[] names = hasGraphChanged ? TakeChangedNames() : [];
        foreach (string name in names)
        {
            failure.Run(name, RaiseErrorsChanged);
        }

        List<PropertyChangedEventArgs> changed = names.Length > 0 ? [.. IndexerArgs] : [];
        if (hasGraphChanged)
        {
            changed.Add(AllArgs);
        }

        if (Flips(ref _wasPending, validator.Node.IsPending))
        {
            changed.Add(IsPendingArgs);
        }

        foreach (var e in changed)
        {
            failure.Run((Errors: _errors, Args: e), static each => each.Errors?.Raise(each.Args));
        }

        // WinForms has no event for errors, and reads them again when any property is raised.
        if (names.Length > 0 && validator.Owner is IDataErrorInfo)
        {
            failure.Run(validator, static self => self.Checks.Raise(self.Owner, ErrorArgs));
        }

        failure.ThrowIfAny();
    }

    private void RaiseErrorsChanged(string name) => ErrorsChanged?.Invoke(validator.Owner, new DataErrorsChangedEventArgs(name));

    private string[] TakeChangedNames()
    {
        lock (_gate)
        {
            var (before, now) = (_shown ?? [], validator.Results.Shown());
            _shown = now;
            var names = now.Concat(before).Select(error => error.Name).Distinct();
            return [.. names.Where(name => !Under(name, before).SequenceEqual(Under(name, now)))];
        }
    }
}
