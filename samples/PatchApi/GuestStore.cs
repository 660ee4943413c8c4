using Microsoft.Data.Sqlite;

namespace PatchApi;

internal sealed partial class GuestStore(string path, ILogger<GuestStore> logger)
{
    private const string Columns = "Id, Name, Email, Vegan, Seat";
    private const string SelectOne = $"SELECT {Columns} FROM Guests WHERE Id = $Id";

    private readonly string _connectionString = new SqliteConnectionStringBuilder { DataSource = path }.ToString();

    public void CreateIfMissing() => Query("""
        CREATE TABLE IF NOT EXISTS Guests (Id INTEGER PRIMARY KEY, Name TEXT NOT NULL, Email TEXT, Vegan INTEGER, Seat INTEGER);
        INSERT OR IGNORE INTO Guests VALUES (1, 'Ada', 'ada@example.com', 1, 4), (2, 'Grace', NULL, NULL, NULL);
        """);

    public List<Guest> List() => Query($"SELECT {Columns} FROM Guests ORDER BY Id");

    public Guest? Find(long id) => Query(SelectOne, [new("$Id", id)]).SingleOrDefault();

    /// <summary>Writes only the assigned columns, so two clients that patch different ones do not undo each other.</summary>
    public Guest? Update(long id, GuestPatch patch)
    {
        var assignments = patch.GetAssignments();
        if (assignments.Count == 0)
        {
            return Find(id);
        }

        // A path is the name of a property of GuestPatch, never text from the request. Values go in as parameters.
        string setters = string.Join(", ", assignments.Select(assignment => $"{assignment.Path} = ${assignment.Path}"));
        string sql = $"UPDATE Guests SET {setters} WHERE Id = $Id";
        var values = assignments.Select(
            assignment => new SqliteParameter($"${assignment.Path}", assignment.CurrentValue ?? DBNull.Value));
        LogUpdate(logger, sql);

        // Reading the row back is a statement of its own: with RETURNING, a commit that finds the file busy is not retried.
        return Query($"{sql}; {SelectOne}", [new("$Id", id), .. values]).SingleOrDefault();
    }

    [LoggerMessage(LogLevel.Information, "{Sql}")]
    private static partial void LogUpdate(ILogger logger, string sql);

    private List<Guest> Query(string sql, SqliteParameter[]? parameters = null)
    {
        using var connection = new SqliteConnection(_connectionString);
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        command.Parameters.AddRange(parameters ?? []);
        using var row = command.ExecuteReader();

        var guests = new List<Guest>();
        while (row.Read())
        {
            guests.Add(new Guest(
                row.GetInt64(0),
                row.GetString(1),
                row.IsDBNull(2) ? null : row.GetString(2),
                row.IsDBNull(3) ? null : row.GetBoolean(3),
                row.IsDBNull(4) ? null : row.GetInt32(4)));
        }

        return guests;
    }
}
