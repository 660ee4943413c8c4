using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Observant.Generators.Analyzers.Migration.HandWritten;

/// <summary>
/// Runs a setter on symbols instead of values, into the methods that it calls, and lists what it does. Running it once
/// for an equal value and once for another covers every way to write the guard. Anything unknown fails the run.
/// </summary>
internal sealed partial class SetterInterpreter(
    MigrationScope scope, INamedTypeSymbol owner, IPropertySymbol? property = null,
    IFieldSymbol? backing = null, bool valueIsEqual = false)
{
    private readonly List<Step> _steps = [];
    private bool _failed;

    private enum Symbolic
    {
        Nothing,
        Null,
        This,
        Storage,
        OldValue,
        NewValue,
        DefaultComparer,
    }

    public SetterEquality Equality { get; private set; } = SetterEquality.None;

    /// <summary>Code that counts as one step, and is not run.</summary>
    public ExtraCode? Extra { get; init; }

    /// <summary>Why the run failed, in words for the user.</summary>
    public string? Failure { get; private set; }

    private bool HasStored => _steps.Exists(step => step.Kind == StepKind.Store);

    /// <summary>Null if the setter does something that a generated one would not.</summary>
    public List<Step>? Run(IOperation setter)
    {
        Evaluate(setter, new Frame([Symbolic.NewValue], 0));
        return _failed ? null : _steps;
    }

    /// <summary>The steps of a statement that does not depend on its method's arguments. Null if they are not known.</summary>
    public List<Step>? RunStatement(IOperation statement)
    {
        Evaluate(statement, new Frame([], 0));
        return _failed ? null : _steps;
    }

    // A value is a Symbolic, a bool, a name (or event args that hold it), an array of values, an event or a command.
    private object Evaluate(IOperation? operation, Frame frame)
    {
        if (_failed || operation is null || frame.Result is not null)
        {
            return Symbolic.Nothing;
        }

        bool isExtra = operation.Syntax is StatementSyntax statement && Extra?.Statements.Contains(statement) == true;
        object value = isExtra ? PassOver(operation, frame) : Interpret(operation, frame);
        if (_failed && frame.Depth == 0)
        {
            Failure ??= Explain(operation.Syntax);
        }

        return value;
    }

    private static string Explain(SyntaxNode failed)
    {
        var whole = failed.AncestorsAndSelf().TakeWhile(node => node is not (StatementSyntax or ArrowExpressionClauseSyntax));
        return $"a generated setter cannot do what {Wording.Quote(whole.LastOrDefault() ?? failed)} does";
    }

    private Symbolic PassOver(IOperation statement, Frame frame)
    {
        var guard = Extra!.Guarded?.Left;
        object isReached = guard is null ? true : Read(statement.SemanticModel!.GetOperation(guard), frame);
        if (isReached is true && statement.Syntax == Extra.Last)
        {
            Add(StepKind.Extra, "", "");
        }

        return isReached is bool ? Symbolic.Nothing : Fail();
    }

    private object Interpret(IOperation operation, Frame frame) => operation switch
    {
        { ConstantValue: { HasValue: true, Value: var constant } } =>
            constant is null ? Symbolic.Null : constant is string or bool ? constant : Fail(),
        IMethodBodyOperation or IBlockOperation or IExpressionStatementOperation or IEmptyOperation
            or IVariableDeclarationGroupOperation or IVariableDeclarationOperation => EvaluateChildren(operation, frame),
        IVariableDeclaratorOperation { Symbol.IsRef: false, Initializer: { } initializer } local =>
            frame.Locals[local.Symbol] = Read(initializer.Value, frame),
        IReturnOperation result => frame.Result = Read(result.ReturnedValue, frame),
        IConditionalOperation choice =>
            Read(choice.Condition, frame) is bool holds
                ? Evaluate(holds ? choice.WhenTrue : choice.WhenFalse, frame)
                : Fail(),
        IConversionOperation { OperatorMethod: null } conversion
            when conversion.IsImplicit || conversion.Conversion.IsImplicit => Read(conversion.Operand, frame),
        IInstanceReferenceOperation => Symbolic.This,
        IParameterReferenceOperation use
            when use.Parameter.ContainingSymbol is IMethodSymbol { MethodKind: not MethodKind.Constructor }
                && use.Parameter.Ordinal < frame.Arguments.Length =>
            frame.Arguments[use.Parameter.Ordinal],
        ILocalReferenceOperation use => frame.Locals.TryGetValue(use.Local, out object? value) ? value : Fail(),
        IPropertyReferenceOperation use when EqualityTests.IsDefaultComparer(use.Property, property?.Type ?? owner) =>
            Symbolic.DefaultComparer,
        IMemberReferenceOperation use when Read(use.Instance, frame) is Symbolic.This => Member(use.Member),
        IObjectCreationOperation { Arguments: [var name] } creation
            when creation.Type?.Name is "PropertyChangedEventArgs" or "PropertyChangingEventArgs" => Read(name.Value, frame),
        IArrayCreationOperation { Initializer: { } items } => items.ElementValues.Select(item => Read(item, frame)).ToArray(),
        IForEachLoopOperation { Locals: [var item] } loop => Repeat(loop, item, frame),
        ICoalesceOperation either => Coalesce(either.Value, either.WhenNull, frame),
        ICoalesceAssignmentOperation { Target: IParameterReferenceOperation { Parameter.RefKind: RefKind.None } use } fill =>
            frame.Arguments[use.Parameter.Ordinal] = Coalesce(use, fill.Value, frame),
        IIsPatternOperation test => Match(Read(test.Value, frame), test.Pattern, frame),
        IConditionalAccessOperation access => AccessIfNotNull(access, frame),
        IConditionalAccessInstanceOperation => frame.Receiver!,
        ISimpleAssignmentOperation assignment => Assign(assignment, frame),
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not =>
            Read(not.Operand, frame) is bool holds ? !holds : Fail(),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr } both =>
            Read(both.LeftOperand, frame) is not bool first ? Fail()
            : first == (both.OperatorKind == BinaryOperatorKind.ConditionalOr) ? first
            : Read(both.RightOperand, frame),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals } test =>
            Compare(test.LeftOperand, test.RightOperand, EqualityTests.Of(test, property?.Type ?? owner), frame) is bool equal
                ? equal == (test.OperatorKind == BinaryOperatorKind.Equals)
                : Fail(),
        IInvocationOperation call => Invoke(call, frame),
        _ => Fail(),
    };

    private Symbolic EvaluateChildren(IOperation operation, Frame frame)
    {
        foreach (var child in operation.ChildOperations)
        {
            Evaluate(child, frame);
        }

        return Symbolic.Nothing;
    }

    private Symbolic Repeat(IForEachLoopOperation loop, ILocalSymbol item, Frame frame)
    {
        if (Read(loop.Collection, frame) is not object[] items)
        {
            return Fail();
        }

        foreach (object next in items)
        {
            frame.Locals[item] = next;
            Evaluate(loop.Body, frame);
        }

        return Symbolic.Nothing;
    }

    private object Coalesce(IOperation first, IOperation otherwise, Frame frame) =>
        Read(first, frame) is var value && IsNull(value) is bool isNull ? (isNull ? Read(otherwise, frame) : value) : Fail();

    private object Match(object value, IPatternOperation pattern, Frame frame)
    {
        switch (pattern)
        {
            case INegatedPatternOperation negated:
                return Match(value, negated.Pattern, frame) is bool matches ? !matches : Fail();
            case IConstantPatternOperation { Value.ConstantValue: { HasValue: true, Value: null } }:
                return IsNull(value);
            case IRecursivePatternOperation { PropertySubpatterns: [], DeconstructionSubpatterns: [] } any
                when SymbolEqualityComparer.Default.Equals(any.InputType, any.MatchedType):
                if (any.DeclaredSymbol is { } local)
                {
                    frame.Locals[local] = value;
                }

                return IsNull(value) is bool isNull ? !isNull : Fail();
            default:
                return Fail();
        }
    }

    // An event is taken to have a subscriber, so a store that waits on that test may not happen.
    private object IsNull(object value) => value switch
    {
        Symbolic.Null => true,
        IEventSymbol { Name: "PropertyChanged" } when backing is not null && !HasStored => Fail(),
        IEventSymbol or string or object[] or Symbolic.DefaultComparer => false,
        _ => Fail(),
    };

    private object AccessIfNotNull(IConditionalAccessOperation access, Frame frame) =>
        (frame.Receiver = Read(access.Operation, frame)) switch
        {
            Symbolic.Null => Symbolic.Nothing,
            ISymbol => Evaluate(access.WhenNotNull, frame),
            _ => Fail(),
        };

    private object Read(IOperation? operation, Frame frame) => Evaluate(operation, frame) switch
    {
        Symbolic.Storage => HasStored ? Symbolic.NewValue : Symbolic.OldValue,
        var value => value,
    };

    private object Member(ISymbol member) => member switch
    {
        IEventSymbol { Name: "PropertyChanged" or "PropertyChanging" } => member,
        IPropertySymbol { IsOverride: false, IsVirtual: false } when SymbolEqualityComparer.Default.Equals(member, property) =>
            Symbolic.Storage,
        _ when SymbolEqualityComparer.Default.Equals(member, backing) => Symbolic.Storage,
        IFieldSymbol or IPropertySymbol { IsIndexer: false } => member,
        _ => Fail(),
    };

    private object Assign(ISimpleAssignmentOperation assignment, Frame frame)
    {
        object value = Read(assignment.Value, frame);
        if (assignment.Target is IDiscardOperation)
        {
            return value;
        }

        if (value is not Symbolic.NewValue || assignment.Target is IPropertyReferenceOperation
            || Evaluate(assignment.Target, frame) is not Symbolic.Storage)
        {
            return Fail();
        }

        _steps.Add(new Step(StepKind.Store, ""));
        return value;
    }

    private object Compare(IOperation left, IOperation right, SetterEquality? equality, Frame frame) =>
        (Read(left, frame), Read(right, frame)) switch
        {
            (Symbolic.OldValue, Symbolic.NewValue) or (Symbolic.NewValue, Symbolic.OldValue) => Guard(equality),
            (var value, Symbolic.Null) => IsNull(value),
            (Symbolic.Null, var value) => IsNull(value),
            (bool first, bool second) => first == second,
            _ => Fail(),
        };

    private object Guard(SetterEquality? equality)
    {
        if (equality is null)
        {
            Failure ??= "its setter compares in a way that no Equality option matches for every value; compare with Equals";
        }

        if (equality is null || Equality != SetterEquality.None || _steps.Count > 0)
        {
            return Fail();
        }

        Equality = equality.Value;
        return valueIsEqual;
    }

    private Symbolic Fail()
    {
        _failed = true;
        return Symbolic.Nothing;
    }

    private sealed record Frame(object[] Arguments, int Depth)
    {
        public Dictionary<ISymbol, object> Locals { get; } = new(SymbolEqualityComparer.Default);

        public object? Receiver { get; set; }

        public object? Result { get; set; }
    }
}
