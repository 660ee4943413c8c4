using System.ComponentModel;

namespace Observant.Tests.Live;

/// <summary>A hand-written item, which can also say how many handlers it holds and change in silence.</summary>
internal sealed class Card(int rank, bool isVisible = true) : INotifyPropertyChanged
{
    private static readonly PropertyChangedEventArgs RankChanged = new(nameof(Rank));
    private static readonly PropertyChangedEventArgs IsVisibleChanged = new(nameof(IsVisible));

    public int SilentRank = rank;

    public event PropertyChangedEventHandler? PropertyChanged;

    public static IComparer<Card> ByRank { get; } = Comparer<Card>.Create((left, right) => left.Rank.CompareTo(right.Rank));

    public int HandlerCount => PropertyChanged?.GetInvocationList().Length ?? 0;

    public int Rank
    {
        get => SilentRank;
        set
        {
            SilentRank = value;
            PropertyChanged?.Invoke(this, RankChanged);
        }
    }

    public bool IsVisible
    {
        get;
        set
        {
            field = value;
            PropertyChanged?.Invoke(this, IsVisibleChanged);
        }
    } = isVisible;

    public Card? Parent
    {
        get;
        set
        {
            field = value;
            Raise(nameof(Parent));
        }
    }

    public static ObservableList<Card> Deck(int count) => [.. Enumerable.Range(0, count).Select(n => new Card(n, n % 2 == 0))];

    public void Raise(string? name) => PropertyChanged?.Invoke(this, new(name));

    public override string ToString() => $"{Rank}{(IsVisible ? "" : " hidden")}";
}

internal sealed class CardWrapper(Card card) : IDisposable
{
    public Card Card => card;

    public int TimesDisposed { get; private set; }

    public void Dispose() => TimesDisposed++;
}
