using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Leaving;

/// <summary>A method with <c>[RelayCommand]</c>, and what its options mean in Observant.</summary>
internal sealed class CommandMethod(Mention mention, MethodDeclarationSyntax declaration)
{
    // Observant's field is out of every serializer's sight as it is.
    private static readonly string[] IgnoreAttributes =
        ["JsonIgnore", "NonSerialized", "IgnoreDataMember", "XmlIgnore", "YamlIgnore", "NotMapped", "DebuggerBrowsable"];

    public Mention Mention => mention;

    public MethodDeclarationSyntax Declaration => declaration;

    public IMethodSymbol Method { get; } = (IMethodSymbol)mention.Model.GetDeclaredSymbol(declaration)!;

    public string Stem => MethodCalls.Stem(Method.Name, IsAsync);

    public string Name => Stem + "Command";

    public bool IsAsync => !Method.ReturnsVoid;

    public ITypeSymbol? Parameter => MethodCalls.Parameters(Method).FirstOrDefault()?.Type;

    public bool TakesToken => Method.Parameters.Length > MethodCalls.Parameters(Method).Count;

    public string? Guard => Option("CanExecute") as string;

    public bool HasCancelCommand => Option("IncludeCancelCommand") is true;

    public bool FlowsExceptions => Option("FlowExceptionsToTaskScheduler") is true;

    /// <summary>Null for the default. A command that starts itself, as a retry does, must not have that start ignored.</summary>
    public string? WhileRunning =>
        Option("AllowConcurrentExecutions") is true || (IsAsync && StartsItself) ? WhileRunningFor(TakesToken) : null;

    /// <summary>Whether it needs what <c>[Command]</c> cannot give, so that its field and its property are written out.</summary>
    public bool IsWrittenOut =>
        MethodCalls.WhyNot(Method) is not null
        || Method.ContainingType.IsRecord
        || ListsFor("field").SelectMany(list => list.Attributes).Any(each => !IgnoreAttributes.Contains(ClassText.NameOf(each)));

    public string? Obstacle =>
        Method.ContainingType.GetMembers(Name).IsEmpty ? "the Toolkit generates no command for it"
        : FlowsExceptions && (IsWrittenOut || !Method.ContainingType.GetMembers(MethodCalls.FailureHook(Stem)).IsEmpty)
            ? $"FlowExceptionsToTaskScheduler needs the hook '{MethodCalls.FailureHook(Stem)}', which this command cannot have"
        : null;

    private bool StartsItself => declaration.DescendantNodes().OfType<MemberAccessExpressionSyntax>()
        .Any(access => access.Name.Identifier.ValueText is "Execute" or "ExecuteAsync" && access.Expression.LastName() == Name);

    /// <summary>The Toolkit cancels the earlier run's token at each start.</summary>
    public static string WhileRunningFor(bool takesToken) => takesToken ? "Restart" : "Overlap";

    public IEnumerable<AttributeListSyntax> ListsFor(string target) =>
        declaration.AttributeLists.Where(list => list.Target?.Identifier.ValueText == target);

    public AttributeArgumentSyntax? Argument(string option) =>
        mention.Attribute!.ArgumentList?.Arguments.FirstOrDefault(each => each.NameEquals?.Name.Identifier.ValueText == option);

    /// <summary>
    /// Whether the guard's own code reads a property of the class, so that Observant follows it with no attribute.
    /// </summary>
    public bool Follows(string property) => Guard is { } guard && !IsWrittenOut && (guard == property
        || (Method.ContainingType.GetMembers(guard) is [{ IsVirtual: false, DeclaringSyntaxReferences: [var only] }]
            && only.GetSyntax().ReadingBody()?.DescendantNodes().OfType<IdentifierNameSyntax>().Any(name =>
                name.Identifier.ValueText == property && IsOwnProperty(name)) == true));

    private bool IsOwnProperty(IdentifierNameSyntax name) =>
        mention.Scope.ModelOf(name).GetOperation(name) is IPropertyReferenceOperation { Instance: IInstanceReferenceOperation };

    private object? Option(string name) => Argument(name) is null
        ? null
        : Toolkit.AttributeOf(Method, "RelayCommand")?.NamedArguments.FirstOrDefault(pair => pair.Key == name).Value.Value;
}
