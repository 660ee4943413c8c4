using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Observant.Generators.Parsing;

// Statements, and the variables that they store into.
internal sealed partial class ReadWalker
{
    private const int DeepestRehearsedLoop = 3;

    // These read nothing but what their parts read.
    private static readonly HashSet<OperationKind> Transparent =
    [
        OperationKind.Block, OperationKind.Empty, OperationKind.ExpressionStatement, OperationKind.Labeled,
        OperationKind.Branch, OperationKind.VariableDeclarationGroup, OperationKind.VariableDeclaration, OperationKind.Lock,
        OperationKind.Try, OperationKind.CatchClause, OperationKind.Using, OperationKind.UsingDeclaration,
        OperationKind.ConstructorBody, OperationKind.Increment, OperationKind.Decrement, OperationKind.IsType,
        OperationKind.Range, OperationKind.TupleBinary, OperationKind.Argument, OperationKind.DeclarationExpression,
        OperationKind.Utf8String, OperationKind.OmittedArgument, OperationKind.InterpolatedString,
        OperationKind.InterpolatedStringText, OperationKind.InterpolatedStringAddition,
        OperationKind.InterpolatedStringHandlerCreation, OperationKind.InterpolatedStringHandlerArgumentPlaceholder,
        OperationKind.InterpolatedStringAppendLiteral, OperationKind.InterpolatedStringAppendFormatted,
        OperationKind.ObjectOrCollectionInitializer, OperationKind.MemberInitializer, OperationKind.TypeParameterObjectCreation,
    ];

    private int _loopDepth;

    /// <summary>Set in the value of a cache, which is computed once and so depends on nothing afterwards.</summary>
    private bool _runsOnce;

    private static ISymbol? VariableOf(IOperation operation) => operation switch
    {
        ILocalReferenceOperation local => local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter,
        IVariableDeclaratorOperation declarator => declarator.Symbol,
        IConversionOperation { OperatorMethod: null } conversion => VariableOf(conversion.Operand),
        _ => null,
    };

    private static bool Extends(Reach longer, Reach shorter) =>
        longer.Hearing == Hearing.Path && longer.Root == shorter.Root && longer.Links.Count > shorter.Links.Count
        && longer.Links.Take(shorter.Links.Count).SequenceEqual(shorter.Links);

    private Flow Statement(IOperation operation)
    {
        switch (operation)
        {
            case IVariableDeclaratorOperation declarator:
                Store(declarator.Symbol, Eval(declarator.GetVariableInitializer()?.Value), declarator);
                return Flow.None;
            case IReturnOperation exit:
                var value = Eval(exit.ReturnedValue);
                _returns = _returns.Or(exit.Kind == OperationKind.Return ? value : Held(value).Or(Flow.Settled));
                return Flow.None;
            case ISwitchOperation choice:
                Switch(choice);
                return Flow.None;
            case ILoopOperation:
            case IBlockOperation block when block.Operations.Any(statement => statement is ILabeledOperation):
                Loop(operation);
                return Flow.None;
            case IAwaitOperation wait:
                return Eval(wait.Operation).Contents;
            case { Syntax: StackAllocArrayCreationExpressionSyntax }:
            case var _ when Transparent.Contains(operation.Kind):
                Visit(operation.ChildOperations);
                return operation.Type is null ? Flow.None : Flow.Settled;
            default:
                return NotUnderstood(operation);
        }
    }

    // What one turn stores in a local, the next turn may read, so a loop is walked twice. A goto can make one too.
    private void Loop(IOperation loop)
    {
        Flow Turn()
        {
            if (loop is not IForEachLoopOperation each)
            {
                return Visit(loop.ChildOperations);
            }

            Assign(each.LoopControlVariable, Items(Eval(each.Collection), each.Collection));
            return Eval(each.Body);
        }

        if (++_loopDepth <= DeepestRehearsedLoop)
        {
            Muted(Turn);
        }

        Turn();
        _loopDepth--;
    }

    private Flow Assignment(IAssignmentOperation assignment)
    {
        var target = assignment.Target;
        var before = assignment is ISimpleAssignmentOperation or IDeconstructionAssignmentOperation ? Flow.None : Eval(target);
        bool ranOnce = _runsOnce;
        _runsOnce |= FillsCache(assignment);
        var value = _runsOnce ? Muted(() => Eval(assignment.Value)) : Eval(assignment.Value);
        _runsOnce = ranOnce;
        if (assignment is ICompoundAssignmentOperation compound)
        {
            value = compound is { OperatorMethod: null, Type.SpecialType: SpecialType.System_String } ? Format(
                value, assignment.Value)
                : compound.OperatorMethod is null ? value
                : Operator(compound.OperatorMethod, assignment, before, value);
        }

        Assign(target, value);
        return before.Or(value);
    }

    // `_cache ??= …`, or an assignment under a test of the same field.
    private static bool FillsCache(IAssignmentOperation assignment)
    {
        if (assignment.Target is not IFieldReferenceOperation { Field: var field, Instance: null or IInstanceReferenceOperation })
        {
            return false;
        }

        var guard = assignment.Parent;
        while (guard is IExpressionStatementOperation or IBlockOperation or IConversionOperation or IParenthesizedOperation)
        {
            guard = guard.Parent;
        }

        var test = (guard as IConditionalOperation)?.Condition ?? (guard as ICoalesceOperation)?.Value;
        return assignment is ICoalesceAssignmentOperation
            || (test.DescendantsAndSelf().OfType<IMemberReferenceOperation>().ToList() is [var only]
                && only.Member.SameAs(field));
    }

    private void Assign(IOperation target, Flow value)
    {
        switch (target)
        {
            case ILocalReferenceOperation { Local.IsRef: true } when !value.Reaches.IsEmpty:
                _reads.CannotFollow(
                    target.Syntax, value.Reaches[0].Display, "it is stored through a ref local; use a plain local");
                break;
            case var _ when VariableOf(target) is { } variable:
                Store(variable, value, target);
                break;
            case IDeclarationExpressionOperation declaration:
                Assign(declaration.Expression, value);
                break;
            case ITupleOperation parts:
                var inner = Deconstruct(value, parts.Elements.Length, parts);
                parts.Elements.ToList().ForEach(part => Assign(part, inner));
                break;
            case IMemberReferenceOperation { Instance: { } holder } member:
                var keys = ((member as IPropertyReferenceOperation)?.Arguments ?? []).Select(argument => Eval(argument.Value));
                PutInto(holder, keys.Aggregate(value, (all, key) => all.Or(key)));
                break;
            case IArrayElementReferenceOperation element:
                Visit(element.Indices);
                PutInto(element.ArrayReference, value);
                break;
        }
    }

    // The parts of an anonymous object are found through its own value.
    private void PutInto(IOperation holder, Flow value)
    {
        if (holder is not IInstanceReferenceOperation { Type.IsAnonymousType: true }
            && Eval(holder) is { IsSettled: true } or { IsEmpty: true })
        {
            Keep(value);
        }
    }

    /// <summary>Notes that an object of the code's own making, such as a list that is being filled, now holds a value.</summary>
    private void Keep(Flow value)
    {
        if (value.CarriesAnything && !_runsOnce)
        {
            _reads.Stored = _reads.Stored.Or(Held(value).Optional() with { IsSettled = false });
        }
    }

    private void Store(ISymbol variable, Flow value, IOperation where)
    {
        var old = Known(variable);
        value = value.As(variable.ValueType(), _code.Compilation);
        if (_loopDepth > 0 && where is not IVariableDeclaratorOperation
            && value.Direct.FirstOrDefault(reach => old.Direct.Any(known => Extends(reach, known))) is { } longer)
        {
            const string Reason =
                "the loop walks a chain of unknown length; give each link a computed property that reads the next";
            _reads.CannotFollow(where.Syntax, longer.Display, Reason);
        }

        _variables[variable] = old.Or(value);
    }

    private Flow Known(ISymbol variable) => _variables.TryGetValue(variable, out var flow) ? flow : Flow.None;

    private Flow Variable(ISymbol variable, IOperation where) =>
        _variables.TryGetValue(variable, out var flow) ? flow : _owner is null ? Captured(variable, where) : Flow.None;
}
