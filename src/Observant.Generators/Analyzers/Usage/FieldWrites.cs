using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>Tells the uses of a field that write it from those that read it.</summary>
internal static class FieldWrites
{
    /// <summary>Whether the use replaces the field's value in a way that would work on a property too.</summary>
    public static bool IsAssignment(IOperation use) => use.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == use,
        IIncrementOrDecrementOperation => true,
        ITupleOperation tuple => IsAssignment(tuple),
        _ => false,
    };

    public static bool IsWrite(IOperation use) => IsAssignment(use) || use.Parent switch
    {
        IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } => true,
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol.RefKind: RefKind.Ref } } => true,
        ISimpleAssignmentOperation { IsRef: true, Target: ILocalReferenceOperation { Local.RefKind: RefKind.Ref } } => true,
        IMemberReferenceOperation part => part.Instance == use && use.Type is { IsValueType: true } && IsWrite(part),
        _ => false,
    };

    /// <summary>Whether the use is a write to an object that may already have listeners.</summary>
    public static bool IsPastSetter(IFieldReferenceOperation use, ISymbol? member) =>
        IsWrite(use) && !IsDuringConstruction(use, member);

    public static bool IsDuringConstruction(IFieldReferenceOperation use, ISymbol? member) => use.Instance switch
    {
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver } => true,
        IInstanceReferenceOperation =>
            member is IMethodSymbol { MethodKind: MethodKind.Constructor } or IMethodSymbol { IsInitOnly: true }
            && use.Syntax.FirstAncestorOrSelf<AnonymousFunctionExpressionSyntax>() is null,
        _ => false,
    };

    /// <summary>The reference to a field that a name is, or is the last part of.</summary>
    public static IFieldReferenceOperation? ReferenceAt(IdentifierNameSyntax name, SemanticModel model)
    {
        bool isLastPart = name.Parent is MemberBindingExpressionSyntax
            || (name.Parent is MemberAccessExpressionSyntax access && access.Name == name);
        return model.GetOperation(isLastPart ? name.Parent! : name) as IFieldReferenceOperation;
    }
}
