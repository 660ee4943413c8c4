namespace Observant.Generators.Model;

internal sealed record SortKey(string Name, string Type);
