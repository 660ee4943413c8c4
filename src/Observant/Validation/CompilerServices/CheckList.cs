using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>For generated code: the checks of a class and its bases, and how an object of it tells of their results.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class CheckList
{
    private protected CheckList(CheckList? inherited, Action<object, PropertyChangedEventArgs> raise)
    {
        Raise = raise;
        (Checks, Followers) = (inherited?.Checks ?? [], inherited?.Followers ?? []);
        (Starts, ValidityReaders) = (inherited?.Starts, inherited?.ValidityReaders ?? []);
        ChannelOf = inherited?.ChannelOf;
    }

    internal Check[] Checks { get; private set; }

    /// <summary>The attributes that read other properties than their own.</summary>
    internal AttributeCheck[] Followers { get; private set; }

    internal Action<object, PropertyChangedEventArgs> Raise { get; }

    /// <summary>Makes the subscriptions through which an object's checks are told of changes.</summary>
    internal Action<object>? Starts { get; private protected set; }

    /// <summary>For each class, what tells the dependents that read <c>IsValid</c>.</summary>
    internal Action<object>[] ValidityReaders { get; private protected set; }

    /// <summary>Null unless the class dispatches.</summary>
    internal Func<object, UiChannel>? ChannelOf { get; private protected set; }

    private protected Check Add(Check check)
    {
        check.Index = Checks.Length;
        Checks = [.. Checks, check];
        if (check is AttributeCheck { Reads.Length: > 0 } follower)
        {
            Followers = [.. Followers, follower];
        }

        return check;
    }
}
