using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Analyzers;
using Observant.Generators.Model;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Migration;

/// <summary>
/// To follow a path, Observant calls the getters on it, often from the constructor. One that makes its value, or waits for
/// it, would then run before the program asked.
/// </summary>
internal sealed class ActiveGetters(ConvertedClass converted)
{
    private readonly TypeDeclarationSyntax _place = Lineage.WrittenParts(converted.Type).First();

    // The last link is only listened for.
    public bool AreOn(PathRead path) =>
        IsActive(converted.Type, path.Root.Display)
        || path.Links.Take(path.Links.Count - 1)
            .Any(link => link is { Name: { } name, Receiver: { } receiver } && IsActive(TypeNamed(receiver), name));

    private static bool Defers(ITypeSymbol type, string name) =>
        name is "Result" or "Value" or "CurrentValue" && type.IsReferenceType && !type.IsNotifying();

    // Making a generated command or wrapper runs none of the program's code.
    private static bool IsWrittenAndActive(PropertyDeclarationSyntax property) =>
        !property.SyntaxTree.IsGenerated() && CodeIndex.HasActiveGetter(property);

    private ITypeSymbol? TypeNamed(string text) => converted.Scope.ModelOf(_place).GetSpeculativeTypeInfo(
        _place.OpenBraceToken.SpanStart, SyntaxFactory.ParseTypeName(text), SpeculativeBindingOption.BindAsTypeOrNamespace).Type;

    private bool IsActive(ITypeSymbol? type, string name)
    {
        if (type?.Supertypes().SelectMany(level => level.GetMembers(name)).OfType<IPropertySymbol>().FirstOrDefault()
            is not { } property)
        {
            return false;
        }

        var declarations = property.DeclaringSyntaxReferences.Select(part => part.GetSyntax()).ToList();
        bool isReplaceable = property.IsAbstract || property.IsVirtual || property.IsOverride;
        return (declarations.Count == 0 && Defers(type, name))
            || (isReplaceable && converted.Scope.Index.HasActiveGetter(name))
            || declarations.OfType<PropertyDeclarationSyntax>().Any(IsWrittenAndActive);
    }
}
