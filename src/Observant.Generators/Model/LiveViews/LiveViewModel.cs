namespace Observant.Generators.Model;

/// <param name="Query">The expression that evaluates the query.</param>
internal sealed record LiveViewModel(string Name, string ItemType, string Member, string Query, EquatableArray<string> Preamble);
