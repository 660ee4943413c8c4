using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>
/// Checks an attribute before it is forwarded. The compiler ignores one that is aimed past its field, so without this
/// a mistake in it would first show in generated code.
/// </summary>
internal static class ForwardingRules
{
    public static (AttributeTargets Targets, bool AllowsMultiple) UsageOf(INamedTypeSymbol type)
    {
        var usage = type.Bases().Prepend(type).SelectMany(level => level.GetAttributes())
            .FirstOrDefault(data => data.AttributeClass?.Name == nameof(AttributeUsageAttribute));
        return usage is { ConstructorArguments: [{ Value: int targets }] }
            ? ((AttributeTargets)targets,
                usage.NamedArguments.Any(option => option is { Key: "AllowMultiple", Value.Value: true }))
            : (AttributeTargets.All, false);
    }

    public static string? WhyNot(AttributeSyntax attribute, INamedTypeSymbol? type, AttributeTargets target)
    {
        if (type is null)
        {
            return AttributeTypes.MayBePolyfilled(attribute)
                ? null
                : "there is no attribute of that name; check its spelling and the using directives";
        }

        var unknown = attribute.ArgumentList?.Arguments.Select(argument => argument.NameEquals?.Name.Identifier.ValueText)
            .FirstOrDefault(name => name is not null && type.Supertypes().All(level => level.GetMembers(name).IsEmpty));
        string place = target == AttributeTargets.Property ? "a property" : "an accessor";
        return type.IsAbstract || !type.Implements("System", nameof(Attribute)) ? "it is not an attribute that can be applied"
            : (UsageOf(type).Targets & target) == 0 ? $"it is not valid on {place}"
            : unknown is not null ? $"it has no property named '{unknown}'"
            : WhyNotNamed(type);
    }

    /// <summary>Why an argument cannot mention this name.</summary>
    public static string? WhyNot(ExpressionSyntax name, ISymbol? symbol, SemanticModel model) => symbol switch
    {
        ITypeSymbol type => WhyNotNamed(type),
        IFieldSymbol { IsConst: true } constant => WhyNotNamed(constant.ContainingType),
        not null => $"'{name}' is not a constant",

        // A type that does not exist may be another generator's, and so may its constants.
        _ when SyntaxFacts.IsInTypeOnlyContext(name) => null,
        _ when name is MemberAccessExpressionSyntax access
            && model.GetSymbolInfo(access.Expression).Symbol is not ITypeSymbol { TypeKind: TypeKind.Enum } => null,
        _ => $"'{name}' does not exist",
    };

    /// <summary>The arguments can be judged only if every name in them exists already.</summary>
    public static string? WhyNotCalled(AttributeSyntax attribute, SemanticModel model) =>
        model.GetSymbolInfo(attribute) is { Symbol: null, CandidateReason: CandidateReason.OverloadResolutionFailure }
        && attribute.DescendantNodes().OfType<InvocationExpressionSyntax>()
            .All(call => model.GetSymbolInfo(call.ArgumentList.Arguments[0].Expression).Symbol is not null)
            ? "none of its constructors takes these arguments"
            : null;

    public static string? WhyNotNamed(ITypeSymbol type) =>
        type.Components().FirstOrDefault(part => part is INamedTypeSymbol { IsFileLocal: true }) is { } local
            ? $"'{local.Name}' is file-local, so a generated file cannot name it"
            : null;
}
