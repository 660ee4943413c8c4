using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>What commands, watchers and rules ask of their methods, and how they are named after them.</summary>
internal static class MethodCalls
{
    private const string Tasks = "System.Threading.Tasks";

    /// <summary>The method's name as the MVVM Toolkit shortens it, so that XAML survives a migration.</summary>
    public static string Stem(string method, bool isAsync)
    {
        const string Suffix = "Async";
        if (method.Length > 2 && method.StartsWith("On", StringComparison.Ordinal) && !char.IsLower(method[2]))
        {
            method = method.Substring(2);
        }

        bool hasSuffix = isAsync && method.EndsWith(Suffix, StringComparison.Ordinal);
        return hasSuffix ? method.Substring(0, method.Length - Suffix.Length) : method;
    }

    public static string FailureHook(string stem) => $"On{stem}Failed";

    /// <summary>Why generated code cannot call the method and see to what it returns. Null if it can.</summary>
    /// <param name="mayReturnValue">The method is a rule, which judges its own return type.</param>
    public static string? WhyNot(ISymbol member, bool mayReturnValue = false) => member switch
    {
        not IMethodSymbol => "it is not a method",
        IMethodSymbol { ReturnsVoid: true } method when (method.PartialImplementationPart ?? method).IsAsync =>
            "it is 'async void', so nothing can tell when it ends or fails; return Task",
        IMethodSymbol { IsGenericMethod: true } => "it is generic",
        IMethodSymbol { MethodKind: MethodKind.ExplicitInterfaceImplementation } => "it implements an interface explicitly",
        { CanBeReferencedByName: false } => "it cannot be called by name",
        IMethodSymbol method when ResultOf(method) is null && !mayReturnValue => "it must return void, Task or ValueTask",
        IMethodSymbol method when method.Parameters.Any(parameter => parameter.RefKind != RefKind.None) =>
            "it takes a parameter by reference",
        IMethodSymbol method when Parameters(method).Any(IsToken) =>
            "a CancellationToken must be the last parameter of a method that returns a task",
        _ => null,
    };

    /// <summary>The parameters other than the token.</summary>
    public static List<IParameterSymbol> Parameters(IMethodSymbol method) =>
        [.. method.Parameters.Take(method.Parameters.Length - (TakesToken(method) ? 1 : 0))];

    public static MethodCall Of(IMethodSymbol method) =>
        new(method.Name, method.IsStatic, ResultOf(method) ?? MethodResult.Void,
            Parameters(method).Count > 0, TakesToken(method));

    public static bool IsToken(IParameterSymbol parameter) => parameter.Type.Is("System.Threading", nameof(CancellationToken));

    private static bool TakesToken(IMethodSymbol method) =>
        ResultOf(method) is MethodResult.Task or MethodResult.ValueTask
        && method.Parameters is [.., var last] && IsToken(last);

    private static MethodResult? ResultOf(IMethodSymbol method) => method.ReturnType switch
    {
        { SpecialType: SpecialType.System_Void } => MethodResult.Void,
        { Name: "ValueTask" } type when type.IsIn(Tasks) => MethodResult.ValueTask,
        var type => type.Implements(Tasks, "Task") ? MethodResult.Task : null,
    };
}
