namespace Observant.GridScenes;

/// <summary>Scenes with so many changes that a view would raise a Reset, which ends a grid's edit.</summary>
public static class Flood
{
    public static void WhileTyping(Play play)
    {
        play.Screen.Type(Field.Rank, "77");
        play.Store.OnWorker(() =>
        {
            for (int number = 0; number < 600; number++)
            {
                play.Store.Add($"x{number:000}", number);
            }
        });
        play.Screen.Settle();
        play.Commit();

        Assert.StartsWith("ann77 bob2 cat3 dan4 x0000 x0011", play.Records);
        Assert.Equal(play.Records, play.Rows);
    }

    public static void SearchedWhileTyping(Play play)
    {
        for (int number = 0; number < 150; number++)
        {
            play.Store.Add($"x{number:000}", number);
        }

        play.Fill(Field.Rank, 77);
        play.Screen.Search("bob");
        play.Screen.Settle();
        Assert.Equal(2, play.Screen.Rows.Count());

        play.Commit();
        Assert.StartsWith("ann77 bob2", play.Records);
        Assert.Equal("bob2", play.Rows);
    }
}
