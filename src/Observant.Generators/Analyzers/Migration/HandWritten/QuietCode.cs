using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Analyzers.Usage;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Migration.HandWritten;

/// <summary>
/// Decides whether code could as well run before <c>PropertyChanged</c>: it only stores into fields of the object, and no
/// handler can be seen to read them.
/// </summary>
internal sealed class QuietCode(MigrationScope scope, IPropertySymbol property)
{
    private readonly HashSet<SyntaxNode> _methods = [];
    private readonly HashSet<string> _stored = [];

    public bool Is(ExtraCode extra)
    {
        var model = scope.ModelOf(extra.Last);
        var family = new FamilyCode(scope, property.ContainingType);
        return extra.Statements.All(statement => model.GetOperation(statement) is { } code && IsQuiet(code, extra.Contains))
            && !_stored.Any(scope.Index.ListenersMention)
            && _stored.SelectMany(family.Uses).All(use => extra.Contains(use) || use.Ancestors().Any(_methods.Contains));
    }

    private bool IsQuiet(IOperation code, Func<SyntaxNode, bool> counts) =>
        code.DescendantsAndSelf().Where(operation => counts(operation.Syntax)).All(IsQuiet);

    private bool IsQuiet(IOperation operation) => operation switch
    {
        IMethodBodyOperation or IBlockOperation or IExpressionStatementOperation or IConditionalOperation or IReturnOperation
            or ILiteralOperation or IDefaultValueOperation or IParameterReferenceOperation or IInstanceReferenceOperation
            or IArgumentOperation or ISimpleAssignmentOperation or IIsPatternOperation or IConstantPatternOperation
            or INegatedPatternOperation or IUnaryOperation { OperatorMethod: null }
            or IConversionOperation { OperatorMethod: null, IsImplicit: true }
            or IIncrementOrDecrementOperation { OperatorMethod: null } => true,
        IBinaryOperation binary => CannotThrow(binary.OperatorKind, binary.OperatorMethod),
        ICompoundAssignmentOperation compound => CannotThrow(compound.OperatorKind, compound.OperatorMethod),
        IFieldReferenceOperation { Field.IsConst: true } => true,
        IMemberReferenceOperation { Instance: IInstanceReferenceOperation } use => IsQuiet(use),
        IInvocationOperation { Instance: IInstanceReferenceOperation, IsVirtual: false } call => IsQuiet(call.TargetMethod),
        _ => false,
    };

    private bool IsQuiet(IMethodSymbol method) =>
        !method.IsAsync && scope.BodyOf(method) is { Syntax: MethodDeclarationSyntax } body
        && (!_methods.Add(body.Syntax) || IsQuiet(body, _ => true));

    private static bool CannotThrow(BinaryOperatorKind kind, IMethodSymbol? userDefined) =>
        userDefined is null && kind is not (BinaryOperatorKind.Divide or BinaryOperatorKind.Remainder);

    private bool IsQuiet(IMemberReferenceOperation use)
    {
        bool isPlain = use.Member is IFieldSymbol
            || (use.Member is IPropertySymbol { IsVirtual: false } other && other.IsAutoProperty());
        if (!FieldWrites.IsWrite(use))
        {
            return isPlain || use.Member.SameAs(property);
        }

        _stored.Add(use.Member.Name);
        return isPlain && use.Member.GetAttributes().IsEmpty;
    }
}
