using System.Net;
using System.Text.Json.Nodes;

namespace PatchApi.Tests;

public sealed class PatchTests : IAsyncLifetime
{
    private const string Untouched = "'Ada' 'ada@example.com' 1 4";

    private readonly RunningApi _api = new();

    public ValueTask InitializeAsync() => _api.InitializeAsync();

    public ValueTask DisposeAsync() => _api.DisposeAsync();

    [Theory]
    [InlineData("""{}""", Untouched, "")]
    [InlineData("""{"seat":9}""", "'Ada' 'ada@example.com' 1 9", "Seat")]
    [InlineData("""{"vegan":false}""", "'Ada' 'ada@example.com' 0 4", "Vegan")]
    [InlineData("""{"vegan":null}""", "'Ada' 'ada@example.com' NULL 4", "Vegan")]
    [InlineData("""{"email":null,"name":"Ada"}""", "'Ada' NULL 1 4", "Email Name")]
    [InlineData("""{"name":"O'Neil; $Id"}""", "'O''Neil; $Id' 'ada@example.com' 1 4", "Name")]
    public async Task The_update_names_only_the_members_that_were_sent(string body, string stored, string columns)
    {
        var (status, _) = await _api.PatchAsync(1, body);

        Assert.Equal(HttpStatusCode.OK, status);
        Assert.Equal((stored, columns), (_api.StoredGuest(1), _api.WrittenColumns()));
        Assert.Equal("'Grace' NULL NULL NULL", _api.StoredGuest(2));
    }

    [Fact]
    public async Task The_answer_and_later_reads_show_the_updated_guest()
    {
        const string Expected = """{"id":1,"name":"Ada","email":null,"vegan":false,"seat":4}""";

        var (_, answer) = await _api.PatchAsync(1, """{"vegan":false,"email":null}""", "application/merge-patch+json");

        Assert.Equal(Expected, answer);
        Assert.Equal(Expected, (await _api.SendAsync(HttpMethod.Get, "/guests/1")).Body);
        Assert.StartsWith($"[{Expected},", (await _api.SendAsync(HttpMethod.Get, "/guests")).Body);
    }

    [Theory]
    [InlineData("""{"seat":9,"colour":"red"}""", "colour")]
    [InlineData("""{"seat":9,"id":5}""", "'id'")]
    [InlineData("""{"seat":9,"isChanged":true}""", "isChanged")]
    [InlineData("""{"seat":9,"seat":8}""", "Duplicate")]
    [InlineData("""{"seat":9,"vegan":"yes"}""", "$.vegan")]
    [InlineData("""{"seat":9,"name":null}""", "'name' cannot be null")]
    [InlineData("""{"seat":0}""", "'seat' must be 1 or more")]
    [InlineData("""{"seat":9,""", "end of")]
    [InlineData("[]", "could not be converted")]
    [InlineData("null", "not null")]
    [InlineData("", "does not contain any JSON")]
    public async Task A_bad_body_gets_a_400_that_names_the_cause_and_writes_nothing(string body, string cause)
    {
        var (status, answer) = await _api.PatchAsync(1, body);

        Assert.Equal(HttpStatusCode.BadRequest, status);
        Assert.Contains(cause, (string)JsonNode.Parse(answer)["detail"]);
        Assert.Equal((Untouched, ""), (_api.StoredGuest(1), _api.WrittenColumns()));
    }

    [Fact]
    public async Task An_invalid_patch_gets_every_error_by_its_path_and_writes_nothing()
    {
        var (status, answer) = await _api.PatchAsync(1, """{"name":" ","seat":0,"vegan":false}""");

        var errors = JsonNode.Parse(answer)["errors"].AsObject().Select(pair => (pair.Key, (string)pair.Value.AsArray().Single()));
        Assert.Equal(HttpStatusCode.BadRequest, status);
        Assert.Equal([("name", "'name' cannot be null or blank."), ("seat", "'seat' must be 1 or more, or null.")], errors.Order());
        Assert.Equal((Untouched, ""), (_api.StoredGuest(1), _api.WrittenColumns()));
    }

    [Fact]
    public async Task A_body_that_is_not_declared_as_JSON_gets_a_415()
    {
        Assert.Equal(HttpStatusCode.UnsupportedMediaType, (await _api.PatchAsync(1, """{"seat":9}""", "text/plain")).Status);
        Assert.Equal(Untouched, _api.StoredGuest(1));
    }

    [Fact]
    public async Task An_unknown_guest_gets_a_404()
    {
        Assert.Equal(HttpStatusCode.NotFound, (await _api.PatchAsync(99, """{"seat":9}""")).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await _api.SendAsync(HttpMethod.Get, "/guests/99")).Status);
    }

    [Fact]
    public async Task Patches_of_different_members_at_the_same_time_keep_each_other()
    {
        string[] bodies = ["""{"name":"Eve"}""", """{"seat":9}""", """{"vegan":false}""", "{}"];

        var answers = await Task.WhenAll(Enumerable.Range(0, 40).Select(index => _api.PatchAsync(1, bodies[index % 4])));

        Assert.All(answers, answer => Assert.Equal(HttpStatusCode.OK, answer.Status));
        Assert.Equal("'Eve' 'ada@example.com' 0 9", _api.StoredGuest(1));
    }
}
