using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>
/// Finds the facts that a project must pass on to those that reference it, and reads them back from a reference.
/// </summary>
internal static class LibraryFactsParser
{
    private static readonly ConditionalWeakTable<IAssemblySymbol, HashSet<LibraryFact>> Known = new();

    public static EquatableArray<LibraryFact> Parse(string kind, GeneratorAttributeSyntaxContext found)
    {
        var subjects = found.TargetSymbol is IAssemblySymbol assembly
            ? found.Attributes.SelectMany(data => data.ConstructorArguments).Select(argument => argument.Value).OfType<ISymbol>()
                .Where(type => type.ContainingAssembly.SameAs(assembly))
            : [found.TargetSymbol];
        return [.. subjects.SelectMany(VisibleNames).Select(name => new LibraryFact(kind, name))];
    }

    public static bool Holds(string kind, ISymbol symbol) =>
        symbol.ContainingAssembly is { } assembly
        && Known.GetValue(assembly, Read) is { Count: > 0 } facts
        && facts.Contains(new LibraryFact(kind, NameOf(symbol.OriginalDefinition, symbol.Name)));

    // A private field is seen from outside as the property that is generated from it.
    private static IEnumerable<string> VisibleNames(ISymbol symbol)
    {
        if ((symbol as INamedTypeSymbol ?? symbol.ContainingType) is not { DeclaredAccessibility: not Accessibility.Private })
        {
            return [];
        }

        if (symbol.DeclaredAccessibility != Accessibility.Private)
        {
            return [NameOf(symbol.OriginalDefinition, symbol.Name)];
        }

        return symbol.GetAttributes()
            .Where(data => symbol is IFieldSymbol && data.AttributeClass?.Name is "NotifyAttribute" or "ExposeReadOnlyAttribute")
            .Select(data => data.NamedArguments.FirstOrDefault(option => option.Key == "Name").Value.Value as string)
            .Select(given => NameOf(symbol, given ?? PropertyNames.FromField(symbol.Name)));
    }

    private static string NameOf(ISymbol symbol, string name) =>
        symbol is ITypeSymbol
            ? symbol.GetDocumentationCommentId() ?? name
            : $"{symbol.ContainingType?.GetDocumentationCommentId()}.{name}";

    private static HashSet<LibraryFact> Read(IAssemblySymbol assembly)
    {
        HashSet<LibraryFact> facts = [];
        foreach (var data in assembly.GetAttributes().Where(data => data.AttributeClass?.Name == "AssemblyMetadataAttribute"))
        {
            if (data.ConstructorArguments
                is [{ Value: LibraryFact.Constant or LibraryFact.Unraised } kind, { Value: string subject }])
            {
                facts.Add(new LibraryFact((string)kind.Value!, subject));
            }
        }

        return facts;
    }
}
