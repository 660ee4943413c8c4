namespace Observant.GridScenes;

public abstract partial class Scenes
{
    [Theory]
    [InlineData(RowKind.Generated, 1), InlineData(RowKind.Generated, 2), InlineData(RowKind.HandWritten, 3)]
    [InlineData(RowKind.NotEditable, 4)]
    public Task A_random_sequence_of_actions_agrees_at_every_step(RowKind kind, int seed) => Run(kind, play =>
    {
        // GRID_STEPS asks for a longer run.
        int steps = int.TryParse(Environment.GetEnvironmentVariable("GRID_STEPS"), out int asked) ? asked : 30;
        var user = new RandomUser(play, seed, canEscape: kind != RowKind.NotEditable && play.Screen.EditsRows);
        for (int step = 0; step < steps; step++)
        {
            user.Act();
        }
    });

    /// <summary>No two names or ranks are equal, since each framework breaks ties in its own way.</summary>
    private sealed class RandomUser(Play play, int seed, bool canEscape)
    {
        private readonly Random _random = new(seed);
        private readonly HashSet<object> _used = ["ann", "bob", "cat", "dan", 1, 2, 3, 4];
        private string _search = "";
        private bool _hasSorted;

        private Screen Screen => play.Screen;

        private Store Store => play.Store;

        public void Act()
        {
            int rows = Screen.Rows.Count();
            int action = _random.Next(10);
            if (rows > 0 && action < 5)
            {
                play.Select(_random.Next(rows));
            }

            switch (action)
            {
                case 0 or 1 when rows > 0:
                    Edit();
                    play.Commit();
                    break;
                case 2 when rows > 0 && canEscape:
                    play.TypeAndEscape(NewName(), NewRank());
                    break;
                case 3 when rows > 2:
                    play.Do("delete", Screen.Delete);
                    break;
                case 5 when _search == "":
                    Screen.NewRow();
                    Edit();
                    play.Commit();
                    break;
                case 6 when rows > 0 && Screen.HasHeaders:
                    // The frameworks' own lists know that they start by name, and a grid over a view does not.
                    var field = _hasSorted ? (Field)_random.Next(2) : Field.Rank;
                    _hasSorted = true;
                    play.Do($"sort by {field}", () => Screen.ClickHeader(field));
                    break;
                case 7 when Store.Filters:
                    _search = _search == "" ? Letters(1) : "";
                    play.Search(_search);
                    break;
                case 8:
                    play.OnWorker("add", () => Store.Add(NewName(), NewRank()));
                    break;
                case 9:
                    ChangeAnotherRecord();
                    break;
            }
        }

        private void Edit()
        {
            // Without a row edit, a field that takes the row out of the filter has to come last.
            play.Fill(Field.Name, Screen.EditsRows ? NewName() : NewName(_search));
            play.Fill(Field.Rank, NewRank());
        }

        private void ChangeAnotherRecord()
        {
            var others = Store.Records.Where(record => Store.Describe(record) != play.Selected).ToList();
            if (others.Count > 0)
            {
                object record = others[_random.Next(others.Count)];
                var (field, value) = _random.Next(2) == 0 ? (Field.Name, (object)NewName()) : (Field.Rank, NewRank());
                play.OnWorker($"give {Store.Describe(record)} {value}", () => Store.Change(record, field, value));
            }
        }

        private string Letters(int count) => new(_random.GetItems<char>("abcdno", count));

        private string NewName(string ending = "") => Unused(() => Letters(4) + ending);

        private int NewRank() => Unused(() => _random.Next(5, Store.HiddenRank * 5 / 4));

        private T Unused<T>(Func<T> make) =>
            Enumerable.Repeat(make, int.MaxValue).Select(next => next()).First(v => _used.Add(v));
    }
}
