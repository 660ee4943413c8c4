using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>A member that has one of the attributes, or a partial property, which a class-level attribute may cover.</summary>
internal sealed class MarkedMember(
    ISymbol symbol, MemberDeclarationSyntax syntax, SemanticModel model, ImmutableArray<AttributeUse> attributes)
{
    public ISymbol Symbol => symbol;

    public string Name => symbol.Name;

    public MemberDeclarationSyntax Syntax => syntax;

    public SemanticModel Model => model;

    public ImmutableArray<AttributeUse> Attributes => attributes;

    public ITypeSymbol Type => symbol.ValueType()!;

    public TypeSyntax TypeSyntax => syntax switch
    {
        BaseFieldDeclarationSyntax declaration => declaration.Declaration.Type,
        BasePropertyDeclarationSyntax declaration => declaration.Type,
        _ => ((MethodDeclarationSyntax)syntax).ReturnType,
    };

    public ExpressionSyntax? Initializer => syntax switch
    {
        FieldDeclarationSyntax declaration =>
            declaration.Declaration.Variables.First(variable => variable.Identifier.ValueText == Name).Initializer?.Value,
        PropertyDeclarationSyntax declaration => declaration.Initializer?.Value,
        _ => null,
    };

    public bool IsOblivious => !model.GetNullableContext(TypeSyntax.SpanStart).AnnotationsEnabled();

    /// <summary>No pragma lets generated code name such a member from outside its own accessors.</summary>
    public bool IsObsoleteAsError => syntax.AttributeLists.SelectMany(list => list.Attributes).Any(attribute =>
        attribute.Name.LastName() is "Obsolete" or nameof(ObsoleteAttribute)
        && attribute.ArgumentList?.Arguments.Any(argument => model.GetConstantValue(argument.Expression).Value is true) == true);

    /// <summary>
    /// Every attribute that is written on the member, whatever it is aimed at. Null for one that does not exist.
    /// </summary>
    public IEnumerable<INamedTypeSymbol?> WrittenAttributes =>
        syntax.AttributeLists.SelectMany(list => list.Attributes).Select(attribute => AttributeTypes.Resolve(attribute, model));

    public Location Location => symbol.Locations[0];

    public AttributeUse? this[Mark mark]
    {
        get
        {
            for (int i = 0; i < attributes.Length; i++)
            {
                if (attributes[i].Mark == mark)
                {
                    return attributes[i];
                }
            }

            return null;
        }
    }

    public bool Has(Mark mark) => this[mark] is not null;

    public IEnumerable<(string Text, ExpressionSyntax Syntax)> Texts(Mark mark) =>
        Has(mark) ? attributes.Where(use => use.Mark == mark).SelectMany(use => use.Texts()) : [];
}
