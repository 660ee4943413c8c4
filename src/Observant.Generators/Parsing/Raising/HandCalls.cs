using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>
/// How a class's own code calls <c>OnPropertyChanged</c> or <c>OnPropertyChanging</c>, which decides what can safely be added
/// to it.
/// </summary>
internal sealed class HandCalls(DeclaredClass shape, string eventName)
{
    private readonly string _method = "On" + eventName;

    /// <summary>A bare <c>null</c> would be ambiguous between a name and event args.</summary>
    public bool PassesNull =>
        Calls.Any(call => call.ArgumentList.Arguments is [{ NameColon: null, Expression: var argument }] && IsNull(argument));

    private IEnumerable<InvocationExpressionSyntax> Calls => shape.Usage.Of(_method).Select(CodeUsage.WholeOf)
        .Where(callee => callee is IdentifierNameSyntax or MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax })
        .Select(callee => callee.Parent).OfType<InvocationExpressionSyntax>();

    /// <summary>
    /// Whether one of the class's own raise methods ends in <c>On…</c>, so that a generated <c>On…</c> must not call it back.
    /// </summary>
    public bool ComeFrom(RaiseMethod own) =>
        Calls.Any(call => CodeUsage.HomeOf(call) is MethodDeclarationSyntax home && home.Identifier.ValueText == own.Call.Method);

    /// <summary>Gives a class that does not own its event the overloads that it calls and that no base has.</summary>
    public EventModel AddMissing(EventModel model, List<RaiseMethod> own, List<RaiseMethod> inherited)
    {
        var declared = shape.Symbol.GetMembers(_method).Concat(shape.InheritedMembers(_method)).ToList();
        bool Has(RaiseStyle style) => own.Concat(inherited).Any(method => method.Call.Is(style, _method));
        bool hasArgs = Has(RaiseStyle.Args);
        bool hasName = Has(RaiseStyle.Name) || declared
            .Exists(member => member is IMethodSymbol { Parameters: [] or [{ Type.SpecialType: SpecialType.System_Object }] })
            || shape.Bases.Any(level => level.Shape is { } source
                && (RaisingParser.ModelOf(source, eventName) is { AddsNameMethod: true }
                    || ToolkitParser.WillDeclare(source.Marks, eventName)));
        if (hasName && own.Count == 0 && InheritsGeneratedNameMethod(declared)
            && Calls.Any(call => StyleOf(call) == RaiseStyle.Name))
        {
            model = model with { HidesNameMethod = !model.Call.Is(RaiseStyle.Name, _method) };
        }

        if ((hasArgs && hasName) || model.Call.Style == RaiseStyle.Impossible || shape.Symbol.Name == _method
            || declared.Exists(member => member is not IMethodSymbol))
        {
            return model;
        }

        var styles = Calls.Select(StyleOf).ToList();
        var (lendsArgs, lendsName) = (!hasArgs && styles.Contains(RaiseStyle.Args), !hasName && styles.Contains(RaiseStyle.Name));
        var target = model.Call is { Style: RaiseStyle.Extension } or { Interface: not null }
            ? model.Call
            : own.Where(method => !ComeFrom(method)).Concat(inherited).FirstOrDefault()?.Call;
        return target is null || !(lendsArgs || lendsName) ? model
            : model with
            {
                LendsArgsMethod = lendsArgs,
                LendsNameMethod = lendsName,
                Detour = target == model.Call ? null : target
            };
    }

    private static bool TakesName(ISymbol member) =>
        member is IMethodSymbol { Parameters: [{ Type.SpecialType: SpecialType.System_String }] };

    private static bool IsNull(ExpressionSyntax value) => value is PostfixUnaryExpressionSyntax suppressed
        ? IsNull(suppressed.Operand)
        : value.Kind() is SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression;

    private bool InheritsGeneratedNameMethod(List<ISymbol> declared) =>
        declared.Exists(TakesName)
            ? declared.Where(TakesName).All(RaisingParser.IsGeneratedByUs)
            : shape.Bases.Any(
                level => level.Shape is { } source && RaisingParser.ModelOf(source, eventName) is { AddsNameMethod: true });

    private RaiseStyle StyleOf(InvocationExpressionSyntax call) => call.ArgumentList.Arguments switch
    {
        [] => RaiseStyle.Name,
        [{ Expression: var argument }] when AttributeUse.NameOf(argument) is not null => RaiseStyle.Name,
        [{ Expression: var argument }] => shape.Context.ModelOf(call.SyntaxTree).GetTypeInfo(argument).Type switch
        {
            { SpecialType: SpecialType.System_String } => RaiseStyle.Name,
            { } type when type.Implements(SymbolFacts.ComponentModel, eventName + "EventArgs") => RaiseStyle.Args,
            _ => RaiseStyle.Impossible,
        },
        _ => RaiseStyle.Impossible,
    };
}
