using Xunit.v3;

namespace Observant.GridScenes;

/// <summary>One run of a scene on one screen. It writes down the records, the order and the selection as it goes.</summary>
public sealed class Play
{
    private readonly List<string> _transcript = [];

    private Play(Screen screen) => Screen = screen;

    public Screen Screen { get; }

    public Store Store => Screen.Store;

    public string Records => string.Join(" ", Store.Records.Select(Store.Describe));

    public string Rows => string.Join(" ", Screen.Rows);

    public string Selected => Store.Describe(Screen.Selected);

    /// <summary>Plays a scene on the framework's own list and on Observant's, which must agree at every step.</summary>
    public static void Both(Action<Play> scene, Func<Store> framework, Func<Store> observant, Func<Store, Screen> open)
    {
        var expected = Alone(scene, framework(), open);
        var actual = Alone(scene, observant(), open);
        int same = expected.Zip(actual).TakeWhile(pair => pair.First == pair.Second).Count();
        Assert.True(same == expected.Count && same == actual.Count, $"""
            {string.Join('\n', expected.Take(same).TakeLast(8))}
            framework: {expected.ElementAtOrDefault(same)}
            Observant: {actual.ElementAtOrDefault(same)}
            """);
    }

    /// <summary>Plays a scene over ann1, bob2, cat3 and dan4, with the first selected.</summary>
    public static List<string> Alone(Action<Play> scene, Store store, Func<Store, Screen> open)
    {
        foreach (var (index, name) in new[] { "ann", "bob", "cat", "dan" }.Index())
        {
            store.Add(name, index + 1);
        }

        using var screen = open(store);
        var play = new Play(screen);
        play.Select(0);
        try
        {
            scene(play);
        }
        catch (Exception exception) when (!exception.Message.StartsWith(DynamicSkipToken.Value, StringComparison.Ordinal))
        {
            throw new InvalidOperationException($"On {store.GetType().Name}, after {play._transcript[^1]}", exception);
        }

        return play._transcript;
    }

    public void Select(int row) => Do($"select {row}", () => Screen.SelectRow(row));

    /// <summary>Types into a field and leaves it. The row's edit stays open.</summary>
    public void Fill(Field field, object value)
    {
        Screen.Type(field, $"{value}");
        Screen.Tab();
        Screen.Settle();
    }

    /// <summary>Types a name and a rank, and undoes them.</summary>
    public void TypeAndEscape(string name, int rank)
    {
        if (Screen.TabCommits)
        {
            Screen.Type(Field.Name, name);
        }
        else
        {
            Fill(Field.Name, name);
            Fill(Field.Rank, rank);
        }

        Do("escape", Screen.Escape);
    }

    public void Commit() => Do("commit", Screen.Commit);

    /// <summary>Where the selection goes from a row that is no longer shown is each framework's own choice.</summary>
    public void Search(string text) => Do($"search '{text}'", () =>
    {
        string selected = Selected;
        Screen.Search(text);
        Screen.Settle();
        if (Screen.Rows.Any() && !Screen.Rows.Contains(selected))
        {
            Screen.SelectRow(0);
        }
    });

    public void OnWorker(string step, Action changes) => Do($"a worker: {step}", () => Screen.OnWorker(changes));

    public void Do(string step, Action action)
    {
        action();
        Screen.Settle();
        string pets = string.Join(" ", Screen.Details);
        _transcript.Add($"{step}: records [{Records}] rows [{Rows}] selected {Selected} pets [{pets}]");
    }
}
