using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace Observant.EntityFrameworkCore.Tests;

/// <summary>A SQLite database in memory, and contexts on it.</summary>
internal sealed class Database : IDisposable
{
    private readonly SqliteConnection _connection = new("Data Source=:memory:");
    private readonly List<DbContext> _contexts = [];
    private readonly Action<ModelBuilder> _model;
    private readonly bool _proxies;
    private readonly ChangeTrackingStrategy _strategy;

    public Database(Action<ModelBuilder> model, bool proxies = false, ChangeTrackingStrategy strategy = default)
    {
        (_model, _proxies, _strategy) = (model, proxies, strategy);
        _connection.Open();
        Open().Database.EnsureCreated();
    }

    /// <summary>Album 1 is "Blue" by Ann, with songs of 100 and 700 seconds. Album 2 is "Red", with one of 5.</summary>
    public static Database OfAlbums(bool proxies = false, ChangeTrackingStrategy strategy = default)
    {
        var database = new Database(AlbumModel, proxies, strategy);
        database.Run("""
            INSERT INTO Artist (Id, Name) VALUES (1, 'Ann'), (2, 'Bob');
            INSERT INTO Album (Id, Title, ArtistId, Cover_Colour) VALUES (1, 'Blue', 1, 'blue'), (2, 'Red', NULL, 'red');
            INSERT INTO Song (Id, AlbumId, Seconds) VALUES (1, 1, 100), (2, 1, 700), (3, 2, 5);
            """);
        return database;
    }

    public DbContext Open(params IInterceptor[] interceptors)
    {
        var options = new DbContextOptionsBuilder().UseObservant().UseSqlite(_connection).UseLazyLoadingProxies(_proxies)
            .ReplaceService<IModelCacheKeyFactory, ModelKeys>().AddInterceptors(interceptors);
        _contexts.Add(new Context(options.Options, this));
        return _contexts[^1];
    }

    /// <summary>Runs SQL past EF Core, and gives the rows as "1,a 2,b".</summary>
    public string Run(string sql)
    {
        using var command = _connection.CreateCommand();
        command.CommandText = sql;
        using var reader = command.ExecuteReader();
        var rows = new List<string>();
        while (reader.Read())
        {
            rows.Add(string.Join(",", Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)));
        }

        return string.Join(" ", rows);
    }

    public void Dispose()
    {
        _contexts.ForEach(context => context.Dispose());
        _connection.Dispose();
    }

    private static void AlbumModel(ModelBuilder model)
    {
        model.Entity<Album>().OwnsOne(album => album.Cover);
        model.Entity<Song>().ToTable(table => table.HasCheckConstraint("Length", "Seconds >= 0"));
    }

    private sealed class Context(DbContextOptions options, Database database) : DbContext(options)
    {
        public Database Owner => database;

        protected override void OnModelCreating(ModelBuilder modelBuilder) =>
            database._model(modelBuilder.HasChangeTrackingStrategy(database._strategy));
    }

    private sealed class ModelKeys : IModelCacheKeyFactory
    {
        public object Create(DbContext context, bool designTime) =>
            (((Context)context).Owner._model, ((Context)context).Owner._strategy, designTime);
    }
}
