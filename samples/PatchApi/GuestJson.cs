using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc;

namespace PatchApi;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    AllowDuplicateProperties = false)]
[JsonSerializable(typeof(GuestPatch))]
[JsonSerializable(typeof(List<Guest>))]
[JsonSerializable(typeof(ProblemDetails))]
[JsonSerializable(typeof(HttpValidationProblemDetails))]
internal sealed partial class GuestJson : JsonSerializerContext
{
    // The serializer silently skips a member that it knows but cannot set. Without those, they are unknown like any other.
    public static JsonTypeInfo<GuestPatch> CreatePatchReader()
    {
        var options = new JsonSerializerOptions(Default.Options) { TypeInfoResolver = Default.WithAddedModifier(KeepSettable) };
        return (JsonTypeInfo<GuestPatch>)options.GetTypeInfo(typeof(GuestPatch));
    }

    private static void KeepSettable(JsonTypeInfo type)
    {
        foreach (var property in type.Properties.Where(property => property.Set is null).ToList())
        {
            type.Properties.Remove(property);
        }
    }
}
