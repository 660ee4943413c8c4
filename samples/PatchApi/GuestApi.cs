using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Observant;

namespace PatchApi;

public static class GuestApi
{
    private static readonly JsonTypeInfo<GuestPatch> PatchReader = GuestJson.CreatePatchReader();

    /// <summary>Takes <c>--urls</c> and <c>--database</c>. By default it listens on loopback only.</summary>
    public static WebApplication Build(string[] args)
    {
        var builder = WebApplication.CreateSlimBuilder(args);
        builder.WebHost.UseUrls(builder.Configuration["urls"] ?? "http://127.0.0.1:5080");
        builder.Logging.AddFilter("Microsoft.AspNetCore", LogLevel.Warning);
        builder.Services.ConfigureHttpJsonOptions(
            json => json.SerializerOptions.TypeInfoResolverChain.Insert(0, GuestJson.Default));

        var app = builder.Build();
        var store = new GuestStore(
            app.Configuration["database"] ?? "guests.db", app.Services.GetRequiredService<ILogger<GuestStore>>());
        store.CreateIfMissing();

        app.MapGet("/guests", store.List);
        app.MapGet("/guests/{id:long}", (long id) => Answer(id, store.Find(id)));
        app.MapPatch("/guests/{id:long}", (long id, HttpRequest request) => PatchAsync(id, request, store));
        return app;
    }

    private static async Task<IResult> PatchAsync(long id, HttpRequest request, GuestStore store)
    {
        if (!request.HasJsonContentType())
        {
            return Problem(StatusCodes.Status415UnsupportedMediaType, "The Content-Type must be application/json.");
        }

        GuestPatch? patch;
        try
        {
            patch = await JsonSerializer.DeserializeAsync(request.Body, PatchReader, request.HttpContext.RequestAborted);
        }
        catch (JsonException exception)
        {
            return Problem(StatusCodes.Status400BadRequest, $"The body cannot be read at {exception.Path}: {exception.Message}");
        }

        if (patch is null)
        {
            return Problem(StatusCodes.Status400BadRequest, "The body must be a JSON object, not null.");
        }

        return patch.Validate() ? Answer(id, store.Update(id, patch)) : Invalid(patch.Errors.All);
    }

    private static IResult Invalid(IReadOnlyList<PropertyError> errors)
    {
        var byPath = errors.GroupBy(error => JsonNamingPolicy.CamelCase.ConvertName(error.Path), error => error.Message)
            .ToDictionary(messages => messages.Key, messages => messages.ToArray());
        return Results.ValidationProblem(byPath, detail: string.Join(" ", errors));
    }

    private static IResult Answer(long id, Guest? guest) =>
        guest is null ? Problem(StatusCodes.Status404NotFound, $"There is no guest {id}.") : Results.Ok(guest);

    private static IResult Problem(int status, string detail) => Results.Problem(detail, statusCode: status);
}
