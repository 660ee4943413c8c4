using System.ComponentModel;

namespace Observant.GridScenes;

public enum Field
{
    Name,
    Rank,
}

/// <summary>Who wrote a row's <see cref="IEditableObject"/>.</summary>
public enum RowKind
{
    Generated,
    HandWritten,
    NotEditable,
}

public interface IPerson : INotifyPropertyChanged
{
    int Id { get; init; }

    string Name { get; set; }

    int Rank { get; set; }

    ObservableList<Pet> Pets { get; }
}

public sealed record Pet(string Name);

[TrackChanges]
public sealed partial class TrackedPerson : IPerson, IEditableObject
{
    public int Id { get; init; }

    public partial string Name { get; set; } = "";

    public partial int Rank { get; set; }

    [Untracked]
    public ObservableList<Pet> Pets { get; } = [];
}

[Notify]
public sealed partial class PlainPerson : IPerson
{
    public int Id { get; init; }

    public partial string Name { get; set; } = "";

    public partial int Rank { get; set; }

    public ObservableList<Pet> Pets { get; } = [];
}

/// <summary>Has no generated code, so it also serves the frameworks' own lists.</summary>
public sealed class HandWrittenPerson : IPerson, IEditableObject
{
    private (string Name, int Rank)? _saved;

    public event PropertyChangedEventHandler? PropertyChanged;

    public int Id { get; init; }

    public string Name { get; set => Set(ref field, value, nameof(Name)); } = "";

    public int Rank { get; set => Set(ref field, value, nameof(Rank)); }

    public ObservableList<Pet> Pets { get; } = [];

    public void BeginEdit() => _saved ??= (Name, Rank);

    public void EndEdit() => _saved = null;

    public void CancelEdit()
    {
        var saved = _saved ?? (Name, Rank);
        _saved = null;
        (Name, Rank) = saved;
    }

    private void Set<T>(ref T storage, T value, string name)
    {
        if (!Equals(storage, value))
        {
            storage = value;
            PropertyChanged?.Invoke(this, new(name));
        }
    }
}
