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

    /// <summary>What a set raises after the property's own name, in order.</summary>
    public ImmutableArray<string> FurtherNames { get; init; } = [];

    public LeftMember Left(string reason) => new(Type, Name, Identifier, reason);
}

/// <summary>A member that a rule is about and does not convert.</summary>
internal sealed record LeftMember(INamedTypeSymbol Type, string Name, SyntaxToken Identifier, string Reason)
    : MemberConversion(Type, Name, Identifier);

/// <param name="Uses">The names that are to mean the property.</param>
internal sealed record FieldRemoval(VariableDeclaratorSyntax Variable, ImmutableArray<IdentifierNameSyntax> Uses)
{
    /// <summary>Null also where the field's only spells out the default, and the language allows the property none.</summary>
    public EqualsValueClauseSyntax? Initializer { get; init; }
}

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
    VariableDeclaratorSyntax? KeptField) : MemberConversion(Property.ContainingType, Property.Name, Declaration.Identifier)
{
    /// <summary>Where the setter's extra code goes, if it has any.</summary>
    public ExtraMethod? Method { get; init; }

    /// <summary>Whether some code goes away with the accessors.</summary>
    public bool Replaces(SyntaxNode code) => Declaration.Contains(code) && Method?.Code.Contains(code) != true;
}
