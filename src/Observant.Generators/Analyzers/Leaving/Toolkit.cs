using Microsoft.CodeAnalysis;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Leaving;

/// <summary>What is known of the MVVM Toolkit.</summary>
internal static class Toolkit
{
    /// <summary>The name of its assembly, and of the namespace above its own.</summary>
    public const string Name = "CommunityToolkit.Mvvm";

    public static readonly ImmutableArray<string> CommandTypes =
        ["IRelayCommand", "RelayCommand", "IAsyncRelayCommand", "AsyncRelayCommand"];

    public static IAssemblySymbol? In(Compilation compilation) =>
        compilation.SourceModule.ReferencedAssemblySymbols.FirstOrDefault(assembly => assembly.Name == Name);

    /// <summary>Whether it is in the Toolkit's assembly, or is what the Toolkit's generator added to a class.</summary>
    public static bool Owns(ISymbol? symbol) =>
        symbol?.ContainingAssembly?.Name == Name
        || (symbol?.Locations is [{ SourceTree: { } tree }] && tree.FilePath.Contains(Name + ".SourceGenerators"));

    public static bool IsCommand(ISymbol? symbol) =>
        symbol is INamedTypeSymbol && CommandTypes.Contains(symbol.Name) && Owns(symbol);

    /// <summary>Whether a command type is spelled anywhere inside the type.</summary>
    public static bool HoldsCommand(ITypeSymbol? type) => type?.Components().Any(IsCommand) == true;

    public static string LiveNameOf(string commandType) => commandType.Replace("Relay", "Live");

    public static AttributeData? AttributeOf(ISymbol symbol, string name) => symbol.GetAttributes()
        .FirstOrDefault(attribute =>
            attribute.AttributeClass?.Name == name + nameof(Attribute) && Owns(attribute.AttributeClass));

    /// <summary>The property that the Toolkit generates for a member, if it does.</summary>
    public static string? GeneratedNameOf(ISymbol member) => member switch
    {
        IMethodSymbol method when AttributeOf(method, "RelayCommand") is not null =>
            MethodCalls.Stem(method.Name, isAsync: !method.ReturnsVoid) + "Command",
        IFieldSymbol when AttributeOf(member, "ObservableProperty") is not null => PropertyNames.FromField(member.Name),
        _ => null,
    };

    /// <summary>The types of all its namespaces, without those that only its generator uses.</summary>
    public static IEnumerable<INamedTypeSymbol> TypesOf(IAssemblySymbol assembly) =>
        CodeIndex.TypesIn(assembly.GlobalNamespace)
            .Where(type =>
                type.DeclaredAccessibility == Accessibility.Public && !type.Name.StartsWith("__", StringComparison.Ordinal));
}
