using Microsoft.CodeAnalysis;

namespace Observant.Generators.Analyzers.Leaving;

/// <summary>What earlier attempts of a fix have shown must stay with the Toolkit. Classes are known by their ids.</summary>
internal sealed class Setbacks
{
    /// <summary>Stands for every class, and for code outside any.</summary>
    public const string Everything = "*";

    /// <summary>The classes whose commands stay, with those that they use.</summary>
    public HashSet<string> Commands { get; } = [];

    /// <summary>The classes that keep <c>ObservableObject</c>.</summary>
    public HashSet<string> Bases { get; } = [];

    /// <summary>The classes that keep <c>ObservableValidator</c>.</summary>
    public HashSet<string> Validators { get; } = [];

    public int Count => Commands.Count + Bases.Count + Validators.Count;

    public bool KeepsCommands => Commands.Count > 0;

    public bool KeepsCommandsOf(INamedTypeSymbol? type) => Has(Commands, type);

    public bool KeepsBaseOf(INamedTypeSymbol type) => Has(Bases, type);

    public bool KeepsValidatorOf(INamedTypeSymbol type) => Has(Validators, type);

    private static bool Has(HashSet<string> ids, INamedTypeSymbol? type) =>
        ids.Count > 0 && (ids.Contains(Everything) || (type is not null && ids.Contains(BasePlan.IdOf(type))));
}
