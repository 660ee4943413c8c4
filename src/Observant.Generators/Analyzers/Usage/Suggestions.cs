namespace Observant.Generators.Analyzers.Usage;

/// <summary>The properties through which a diagnostic tells its fix which name to write.</summary>
internal static class Suggestions
{
    public static ImmutableDictionary<string, string?> Of(string? name) =>
        name is null ? ImmutableDictionary<string, string?>.Empty
            : ImmutableDictionary<string, string?>.Empty.Add(Rules.SuggestionProperty, name);
}
