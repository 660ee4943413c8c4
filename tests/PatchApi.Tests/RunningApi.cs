using System.Net;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.Data.Sqlite;

namespace PatchApi.Tests;

/// <summary>The sample on a free loopback port, with a database file of its own.</summary>
public sealed class RunningApi : IAsyncLifetime
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("patch-api-");
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });
    private WebApplication _app;

    private string Database => Path.Combine(_folder.FullName, "guests.db");

    public async ValueTask InitializeAsync()
    {
        _app = GuestApi.Build(["--urls", "http://127.0.0.1:0", "--database", Database, "--Logging:LogLevel:Default", "Warning"]);
        await _app.StartAsync();
        _client.BaseAddress = new Uri(_app.Urls.Single());

        // A trigger on a column fires whenever an UPDATE names it, even with the value that it already has.
        Sql("CREATE TABLE Written (ColumnName TEXT)");
        foreach (string column in new[] { "Name", "Email", "Vegan", "Seat" })
        {
            Sql($"CREATE TRIGGER On{column} AFTER UPDATE OF {column} ON Guests "
                + $"BEGIN INSERT INTO Written VALUES ('{column}'); END");
        }
    }

    public async ValueTask DisposeAsync()
    {
        _client.Dispose();
        await _app.DisposeAsync();
        SqliteConnection.ClearAllPools();
        _folder.Delete(recursive: true);
    }

    public string StoredGuest(int id) =>
        Sql($"SELECT concat_ws(' ', quote(Name), quote(Email), quote(Vegan), quote(Seat)) FROM Guests WHERE Id = {id}");

    public string WrittenColumns() => Sql("SELECT group_concat(ColumnName, ' ' ORDER BY ColumnName) FROM Written") ?? "";

    public Task<(HttpStatusCode Status, string Body)> PatchAsync(int id, string body, string mediaType = "application/json") =>
        SendAsync(HttpMethod.Patch, $"/guests/{id}", new StringContent(body, Encoding.UTF8, mediaType));

    public async Task<(HttpStatusCode Status, string Body)> SendAsync(HttpMethod method, string path, HttpContent content = null)
    {
        using var request = new HttpRequestMessage(method, path) { Content = content };
        using var response = await _client.SendAsync(request);
        return (response.StatusCode, await response.Content.ReadAsStringAsync());
    }

    private string Sql(string sql)
    {
        using var connection = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = Database }.ToString());
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        return command.ExecuteScalar() as string;
    }
}
