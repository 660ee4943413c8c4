using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Tests.Architecture;

/// <summary>Under AOT, C#/WinRT adds a part to each type that WinUI may call, and so to every type around it.</summary>
public class WinRTTests
{
    // Each list and dictionary interface that WinRT maps extends IEnumerable, and IEnumerator<T> extends IDisposable.
    private static readonly string[] MappedInterfaces =
    [
        "System.Collections.IEnumerable",
        "System.Collections.Specialized.INotifyCollectionChanged",
        "System.ComponentModel.INotifyDataErrorInfo",
        "System.ComponentModel.INotifyPropertyChanged",
        "System.IDisposable",
        "System.IServiceProvider",
        "System.Windows.Input.ICommand",
    ];

    [Theory]
    [InlineData("NET")]
    [InlineData("NETSTANDARD")]
    public void A_type_with_a_mapped_interface_is_partial_and_so_is_each_type_around_it(string target)
    {
        var mapped = RunTimeSource.Compile(target)
            .GetSymbolsWithName(_ => true, SymbolFilter.Type, TestContext.Current.CancellationToken)
            .OfType<INamedTypeSymbol>()
            .Where(type => type.TypeKind != TypeKind.Interface && type.AllInterfaces.Any(IsMapped))
            .ToList();

        var closed = mapped.SelectMany(type => type.DeclaringSyntaxReferences)
            .SelectMany(reference => reference.GetSyntax().AncestorsAndSelf().OfType<TypeDeclarationSyntax>())
            .Where(declaration => !declaration.Modifiers.Any(SyntaxKind.PartialKeyword))
            .Select(declaration => $"{declaration.SyntaxTree.FilePath}: {declaration.Identifier}")
            .Distinct()
            .ToList();

        Assert.Contains(mapped, type => type.Name == "ObservableList");
        Assert.True(closed.Count == 0, "These must be partial:\n" + string.Join('\n', closed));
    }

    private static bool IsMapped(INamedTypeSymbol type) => MappedInterfaces.Contains(type.ToDisplayString());
}
