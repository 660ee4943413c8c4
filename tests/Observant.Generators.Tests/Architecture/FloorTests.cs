using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Tests.Architecture;

/// <summary>Keeps the run time in the floors that docs/architecture.md shows.</summary>
public class FloorTests
{
    private const int FeatureFloor = 2;

    private static readonly Dictionary<string, int> OtherFloors = new()
    {
        ["Attributes"] = 0,
        ["Core"] = 0,
        ["Lists"] = 1,
        ["Threads"] = 1,
        ["CompilerServices"] = 3,
    };

    [Fact]
    public void A_folder_names_only_its_own_types_and_those_of_lower_floors()
    {
        var uses = Uses(RunTimeSource.Compile()).ToHashSet();

        Assert.Contains(uses, use => use is { From: "Paths", To: "Core" });
        Assert.DoesNotContain(uses, use => use.From != use.To && FloorOf(use.From) <= FloorOf(use.To));
    }

    private static int FloorOf(string folder) => OtherFloors.GetValueOrDefault(folder, FeatureFloor);

    private static string FolderOf(SyntaxTree tree) => tree.FilePath[RunTimeSource.Prefix.Length..].Split('/', '\\')[0];

    private static IEnumerable<(string From, string To, string Name)> Uses(CSharpCompilation compilation) =>
        from tree in compilation.SyntaxTrees
        let model = compilation.GetSemanticModel(tree)
        from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
        let symbol = model.GetSymbolInfo(name).Symbol
        where symbol is not (null or INamespaceSymbol) && symbol.Locations is [{ IsInSource: true }, ..]
        select (FolderOf(tree), FolderOf(symbol.Locations[0].SourceTree), symbol.Name);
}
