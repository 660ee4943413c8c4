using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>A validation attribute or a <c>[Display]</c>, from source or from a compiled base.</summary>
/// <param name="Values">The values of its positional arguments: a type, a text, or null for any other.</param>
/// <param name="Syntax">Null in a compiled base.</param>
internal sealed record Annotation(
    INamedTypeSymbol Type, AttributeText Text, IReadOnlyList<object?> Values, AttributeSyntax? Syntax)
{
    public bool IsDisplay => Type.Is(Annotations.Namespace, "DisplayAttribute");

    /// <summary>Its name without the suffix, if it is one of the BCL's own.</summary>
    public string? BuiltIn => Type.IsIn(Annotations.Namespace) ? Name : null;

    public string Name => Type.Name.Replace(nameof(Attribute), "");

    /// <summary>Why generated code cannot make it.</summary>
    public string? Mistake { get; init; }
}

/// <summary>Reads DataAnnotations attributes, as the class that checks them must spell them.</summary>
internal static class Annotations
{
    public const string Namespace = "System.ComponentModel.DataAnnotations";

    /// <param name="level">The class that has them: the one that checks, or a base.</param>
    public static List<Annotation> OnClass(DeclaredClass shape, DeclaredClass level) =>
        [.. level.Marks.Parts.SelectMany(part => On(shape, part)).Where(annotation => !annotation.IsDisplay)];

    public static IEnumerable<Annotation> On(DeclaredClass shape, MemberDeclarationSyntax declaration) =>
        from list in declaration.AttributeLists
        where list.Target?.Identifier.ValueText is null or "property" or "type"
        from attribute in list.Attributes
        where !attribute.ContainsDiagnostics && !TypeMarks.IsMarkName(attribute.Name.LastName())
        let model = shape.Context.ModelOf(attribute.SyntaxTree)
        let type = AttributeTypes.Resolve(attribute, model)
        where Includes(type)
        select FromSource(shape, attribute, type, model);

    public static IEnumerable<Annotation> OnCompiled(DeclaredClass shape, ISymbol member) =>
        member.GetAttributes().Where(data => Includes(data.AttributeClass)).Select(data => FromMetadata(shape, data));

    private static bool Includes(INamedTypeSymbol? type) =>
        type is { IsAbstract: false }
        && (type.Is(Namespace, "DisplayAttribute") || type.Implements(Namespace, "ValidationAttribute"));

    private static Annotation FromSource(
        DeclaredClass shape, AttributeSyntax attribute, INamedTypeSymbol type, SemanticModel model)
    {
        object? ValueOf(ExpressionSyntax value) => value is TypeOfExpressionSyntax named
            ? model.GetTypeInfo(named.Type).Type
            : AttributeUse.NameOf(value) ?? model.GetConstantValue(value).Value as string;

        var speller = new AttributeArguments(shape, model);
        var all = attribute.ArgumentList?.Arguments ?? default;
        var positional = all.Where(argument => argument.NameEquals is null).ToList();
        var text = new AttributeText(
            speller.NameOf(attribute, type),
            [.. positional.Select(speller.Spell)],
            [.. all.Where(argument => argument.NameEquals is not null).Select(speller.Spell)]);
        return new Annotation(type, text, [.. positional.Select(argument => ValueOf(argument.Expression))], attribute)
        {
            Mistake = WhyNotNamed(shape, type) ?? speller.Mistake
                ?? (speller.HasUnknownName ? null : ForwardingRules.WhyNotCalled(attribute, model)),
        };
    }

    private static Annotation FromMetadata(DeclaredClass shape, AttributeData data)
    {
        var type = data.AttributeClass!;
        var text = new AttributeText(
            TypeText.Bare(type),
            [.. data.ConstructorArguments.Select(ConstantText.Of)],
            [.. data.NamedArguments.Select(option => $"{CSharpText.Identifier(option.Key)} = {ConstantText.Of(option.Value)}")]);
        var constants = data.ConstructorArguments.Concat(data.NamedArguments.Select(option => option.Value));
        var named = constants.Where(each => each.Kind == TypedConstantKind.Type).Select(each => each.Value).OfType<ITypeSymbol>();
        var values = data.ConstructorArguments.Select(each => each.Kind == TypedConstantKind.Array ? null : each.Value);
        return new Annotation(type, text, [.. values], null)
        {
            Mistake = named.Prepend(type).Select(each => WhyNotNamed(shape, each)).FirstOrDefault(reason => reason is not null),
        };
    }

    private static string? WhyNotNamed(DeclaredClass shape, ITypeSymbol type) => ForwardingRules.WhyNotNamed(type)
        ?? (shape.CanReach(type) ? null : $"'{type.Name}' is not accessible here; give the base class [Validate]");
}
