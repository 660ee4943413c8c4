using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Leaving;

/// <summary>A class that derives straight from <c>ObservableValidator</c>, with the classes below it.</summary>
/// <param name="IsAskedBlindly">Whether some code asks for the errors of an object whose class it does not know.</param>
internal sealed record ValidatorClass(RootClass Root, bool IsAskedBlindly)
{
    public string? Obstacle =>
        ClassObstacle ?? Root.Calls.Select(ObstacleTo).Concat(Root.Family.Select(ObstacleIn))
            .FirstOrDefault(reason => reason is not null);

    /// <summary>
    /// Whether code may ask for errors that only a setter has found. Observant shows none for a change from before the first such
    /// question, unless a binding has come first.
    /// </summary>
    public bool IsAskedAfterSets => IsAskedBlindly || Root.Calls.Exists(call => call.Text is "HasErrors" or "GetErrors"
        && !ValidatesAll(call.Name.FirstAncestorOrSelf<MemberDeclarationSyntax>()!));

    /// <summary>The methods that do what the generated <c>Validate</c> does, and give way to it.</summary>
    public IEnumerable<MethodDeclarationSyntax> Wrappers => Root.Family.SelectMany(type => type.GetMembers("Validate"))
        .Select(WrapperOf).OfType<MethodDeclarationSyntax>();

    private string? ClassObstacle =>
        !WrittenCode.CanChange(Root.Type) ? Verdict.NoObservant
        : Root.Declarations[0].Scope.ExcludesRuntime ? "validation needs Observant.dll, which its project excludes"
        : Root.HasInactiveUse ? "inactive #if code uses the base class"
        : Lineage.WrittenParts(Root.Type).Any(PassesContext) ? "it gives its base a validation context, services or items"
        : null;

    public static bool ValidatesAll(SyntaxNode code) =>
        code.DescendantTokens().Any(token => token.ValueText == "ValidateAllProperties");

    public static bool HasChecks(INamedTypeSymbol type) =>
        type.GetMembers().SelectMany(member => member.GetAttributes()).Any(KnownAttributes.IsValidation);

    /// <summary>What a call gives for one of the Toolkit's parameters, written or not.</summary>
    public static IArgumentOperation? ArgumentOf(Mention call, string parameter) =>
        (call.Model.GetOperation(call.Whole.Parent!) as IInvocationOperation)?.Arguments
            .FirstOrDefault(argument => argument.Parameter?.Name == parameter);

    private static bool PassesContext(TypeDeclarationSyntax part) =>
        part.BaseList?.Types[0] is PrimaryConstructorBaseTypeSyntax { ArgumentList.Arguments.Count: > 0 }
        || part.Members.OfType<ConstructorDeclarationSyntax>().Any(constructor =>
            constructor.Initializer is { ArgumentList.Arguments.Count: > 0 } call
                && call.IsKind(SyntaxKind.BaseConstructorInitializer));

    private static string? ObstacleTo(Mention call) => call.Text switch
    {
        "TrySetProperty" => "Observant stores an invalid value, so it has nothing in the place of TrySetProperty",
        "SetProperty" when ArgumentOf(call, "validate")?.Value.ConstantValue.HasValue != true =>
            "a call of SetProperty decides at run time whether to validate",
        "ClearErrors" when ArgumentOf(call, "propertyName")?.Value.ConstantValue is not { HasValue: true, Value: null or "" } =>
            "Observant hides all errors or none, and ClearErrors is given a name",
        "ValidateProperty" when ArgumentOf(call, "value")?.Syntax
            is not ArgumentSyntax { Expression: IdentifierNameSyntax or MemberAccessExpressionSyntax } =>
            "ValidateProperty is given another value than the property's",
        _ => null,
    };

    private static string? ObstacleIn(INamedTypeSymbol type)
    {
        var names = type.GetMembers().Where(member => !Toolkit.Owns(member) || member is IPropertySymbol)
            .Where(member =>
                member is not IMethodSymbol { Parameters: [{ IsOptional: false }, ..] } && WrapperOf(member) is null);
        return names.FirstOrDefault(member => member.Name is "IsValid" or "Errors" or "Validate" or "ValidateAsync") is { } taken
            ? $"'{type.Name}' has a member '{taken.Name}', which [Validate] generates; rename it first"
            : HasChecks(type) && !WrittenCode.CanChange(type) ? $"'{type.Name}' is in a project that does not reference Observant"
            : null;
    }

    private static MethodDeclarationSyntax? WrapperOf(ISymbol member) =>
        member is IMethodSymbol { Name: "Validate", Parameters: [], IsVirtual: false, DeclaringSyntaxReferences: [var only] }
        && only.GetSyntax() is MethodDeclarationSyntax { AttributeLists.Count: 0 } method
        && Regex.IsMatch(
            string.Concat(method.ReadingBody()?.DescendantTokens().Select(token => token.Text) ?? []),
            @"^(=>|\{)(this\.|base\.)?ValidateAllProperties\(\)(;(return!(this\.)?HasErrors;)?\})?$")
        && !member.ContainingType.AllInterfaces.Any(listed => !listed.GetMembers("Validate").IsEmpty)
            ? method
            : null;
}
