namespace Observant.EntityFrameworkCore.Tests;

/// <summary>Random loads, edits, rejects and saves, against a model of plain dictionaries.</summary>
public class RandomSessionTests
{
    [Theory, MemberData(nameof(LoadingTests.Modes), MemberType = typeof(LoadingTests))]
    public void The_database_holds_what_was_saved_and_nothing_else(ChangeTrackingStrategy strategy, bool proxies)
    {
        for (int seed = 0; seed < 10; seed++)
        {
            using var database = Database.OfAlbums(proxies, strategy);
            var session = new Session(database, new Random(seed), proxies);
            for (int step = 0; step < 40; step++)
            {
                session.Step();
                session.Check($"seed {seed}");
            }
        }
    }

    /// <summary>An album's title, and the length of each song. Lengths are never used twice, so they name the songs.</summary>
    private sealed record Plain(string Title, SortedSet<int> Songs)
    {
        public Plain Copy() => new(Title, [.. Songs]);

        public override string ToString() => $"{Title}:{string.Join("+", Songs)}";
    }

    private sealed class Session(Database database, Random random, bool proxies)
    {
        private readonly Dictionary<int, Plain> _stored = new() { [1] = new("Blue", [100, 700]), [2] = new("Red", [5]) };
        private readonly Dictionary<int, (Album Album, Plain Wanted)> _open = [];
        private readonly List<string> _steps = [];
        private DbContext _context = database.Open();
        private int _next = 1000;

        public void Step()
        {
            int id = random.Next(1, 3);
            if (!_open.ContainsKey(id))
            {
                _open[id] = (random.Next(3) == 0 ? _context.WholeAlbum(id) : _context.Album(id), _stored[id].Copy());
            }

            Action<int>[] actions = [Rename, Add, Add, Remove, Remove, Resize, LoadAll, LoadOne, Detect, Reject, Reject, Save,
                Save, Reload, Reopen];
            var action = actions[random.Next(actions.Length)];
            _steps.Add($"{action.Method.Name}({id})");
            action(id);
        }

        public void Check(string seed)
        {
            string history = $"{seed}: {string.Join(" ", _steps)}";
            foreach (var (id, plain) in _stored)
            {
                string songs = database.Run($"SELECT Seconds FROM Song WHERE AlbumId = {id} ORDER BY 1").Replace(' ', '+');
                string found = $"{database.Run($"SELECT Title FROM Album WHERE Id = {id}")}:{songs}";
                Assert.True(plain.ToString() == found, $"Expected {plain}, found {found} after {history}");
            }

            foreach (var (id, (album, wanted)) in _open)
            {
                bool differs = wanted.ToString() != _stored[id].ToString();
                Assert.True(album.IsChanged == differs, $"Album {id} has the changes '{album.Changes()}' after {history}");
            }
        }

        private void Rename(int id)
        {
            var (album, wanted) = _open[id];
            album.Title = $"title{_next++}";
            _open[id] = (album, wanted with { Title = album.Title });
        }

        private void Add(int id)
        {
            var songs = _open[id].Album.Songs;
            songs.Insert(random.Next(songs.Count + 1), new Song { Seconds = _next });
            _open[id].Wanted.Songs.Add(_next++);
        }

        private void Remove(int id)
        {
            if (AnySong(id) is { } song)
            {
                _open[id].Album.Songs.Remove(song);
                _open[id].Wanted.Songs.Remove(song.Seconds);
            }
        }

        private void Resize(int id)
        {
            if (AnySong(id) is { } song)
            {
                _open[id].Wanted.Songs.Remove(song.Seconds);
                _open[id].Wanted.Songs.Add(song.Seconds = _next++);
            }
        }

        private void LoadAll(int id)
        {
            if (!proxies)
            {
                _context.Entry(_open[id].Album).Collection(album => album.Songs).Load();
            }

            Assert.Equal(_open[id].Wanted.Songs, _open[id].Album.Songs.Select(song => song.Seconds).Order());
        }

        private void LoadOne(int id) =>
            _context.Set<Song>().Where(song => song.AlbumId == id).OrderBy(song => song.Id).Skip(random.Next(3)).Take(1).Load();

        private void Detect(int id) => _context.ChangeTracker.DetectChanges();

        private void Reject(int id)
        {
            _open[id].Album.RejectChanges();
            _open[id] = (_open[id].Album, _stored[id].Copy());
        }

        private void Save(int id)
        {
            _context.SaveChanges();
            foreach (var (each, (_, wanted)) in _open)
            {
                _stored[each] = wanted.Copy();
            }
        }

        private void Reload(int id)
        {
            // EF Core itself cannot reload under this strategy.
            if (_context.Entry(_open[id].Album)
                .Metadata.GetChangeTrackingStrategy() == ChangeTrackingStrategy.ChangingAndChangedNotifications)
            {
                return;
            }

            string title = $"other{_next++}";
            database.Run($"UPDATE Album SET Title = '{title}' WHERE Id = {id}");
            _context.Entry(_open[id].Album).Reload();
            _stored[id] = _stored[id] with { Title = title };
            _open[id] = (_open[id].Album, _open[id].Wanted with { Title = title });
        }

        private void Reopen(int id)
        {
            _context = database.Open();
            _open.Clear();
        }

        private Song AnySong(int id) => _open[id].Album.Songs is { Count: > 0 } songs ? songs[random.Next(songs.Count)] : null;
    }
}
