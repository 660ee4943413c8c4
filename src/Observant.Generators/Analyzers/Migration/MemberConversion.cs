using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Analyzers.Migration.HandWritten;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>A property that can be rewritten with no change of behaviour.</summary>
/// <param name="Identifier">Where it is reported.</param>
internal abstract record MemberConversion(INamedTypeSymbol Type, string Name, SyntaxToken Identifier)
{
    /// <summary>Set where a field gives way to a partial property.</summary>
    public FieldRemoval? Removal { get; init; }

    /// <summary>Properties of the same class that must be converted if this one is.</summary>
    public ImmutableArray<string> Companions { get; init; } = [];
}

/// <param name="Uses">The names that are to mean the property.</param>
internal sealed record FieldRemoval(VariableDeclaratorSyntax Variable, ImmutableArray<IdentifierNameSyntax> Uses);

internal sealed record NotifyFieldConversion(INamedTypeSymbol Type, string Name, SyntaxToken Identifier)
    : MemberConversion(Type, Name, Identifier);

/// <param name="Attributes">The Toolkit's attributes, each with the name of the one that replaces it.</param>
internal sealed record ToolkitConversion(
    INamedTypeSymbol Type,
    string Name,
    SyntaxToken Identifier,
    ImmutableArray<(AttributeSyntax Old, string New)> Attributes) : MemberConversion(Type, Name, Identifier);

/// <param name="KeptField">The field that takes the attribute, where the property does not become a partial one.</param>
internal sealed record HandWrittenConversion(
    IPropertySymbol Property,
    PropertyDeclarationSyntax Declaration,
    SetterBehaviour Setter,
    VariableDeclaratorSyntax? KeptField) : MemberConversion(Property.ContainingType, Property.Name, Declaration.Identifier);
