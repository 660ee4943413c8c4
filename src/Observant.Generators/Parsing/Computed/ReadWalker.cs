using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>
/// Evaluates a getter abstractly: each expression gives the paths by which its value may have been reached, and each
/// member read on the way is noted. Branches are merged, so the result can only hold too much, never too little.
/// </summary>
internal sealed partial class ReadWalker
{
    private const int DeepestRehearsedLoop = 3;

    private readonly ClassReads _owner;
    private readonly NodeReads _reads = new();
    private readonly Dictionary<ISymbol, Flow> _variables = new(SymbolEqualityComparer.Default);
    private Flow _returns = Flow.None;
    private Flow _implicitReceiver = Flow.None;
    private int _loopDepth;

    private ReadWalker(ClassReads owner) => _owner = owner;

    public static NodeReads Walk(ClassReads owner, ISymbol member)
    {
        var walker = new ReadWalker(owner);
        var body = ClassReads.BodyOf(member);
        if (body is not null && PlainFormula.Operands(body, owner.Self) is { } operands)
        {
            operands.ForEach(operand => owner.Own.Read(operand.Member, operand.Where, walker._reads));
            return walker._reads;
        }

        var returns = body is null ? Flow.None : walker.Body(owner.OperationOf(body));

        // A predicate that a getter hands out gives other answers once what it reads has changed.
        foreach (var function in returns.Functions.Where(function => function is not IAnonymousFunctionOperation { Symbol.ReturnsVoid: true }))
        {
            walker.Apply(function, _ => Flow.Ignored);
        }

        walker._reads.Returns = returns.CarriesAnything || returns.IsIgnored ? returns : Flow.None;
        return walker._reads;
    }

    private Flow Body(IOperation? body)
    {
        var outer = _returns;
        _returns = Flow.None;
        var value = Eval(body);
        (value, _returns) = (value.Or(_returns), outer);
        return value;
    }

    private Flow Eval(IOperation? operation)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return operation is null ? Flow.None : Expression(operation).As(operation.Type, _owner.Compilation);
    }

    private Flow Expression(IOperation operation) => operation switch
    {
        INameOfOperation or ILocalFunctionOperation or IEventAssignmentOperation => Flow.None,
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => Flow.This,
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.PatternInput } or IConditionalAccessInstanceOperation => _implicitReceiver,
        IInstanceReferenceOperation => Flow.Ignored,
        IConditionalAccessOperation access => With(Eval(access.Operation), () => Eval(access.WhenNotNull)),
        IPropertyReferenceOperation or IFieldReferenceOperation => Member((IMemberReferenceOperation)operation),
        IArrayElementReferenceOperation element => Visit(element.Indices).Or(Items(Eval(element.ArrayReference), element)),
        IImplicitIndexerReferenceOperation element => Visit([element.Argument]).Or(Items(Eval(element.Instance), element)),
        ILocalReferenceOperation local => Variable(local.Local),
        IParameterReferenceOperation { Parameter: var parameter } when IsPrimary(parameter) => _owner.Own.Read(parameter, operation.Syntax, _reads),
        IParameterReferenceOperation parameter => Variable(parameter.Parameter),
        IConversionOperation { OperatorMethod: null } conversion => Eval(conversion.Operand),
        IConversionOperation conversion => Operate(conversion.Operand, conversion.OperatorMethod),
        IUnaryOperation unary => Operate(unary.Operand, unary.OperatorMethod),
        IInterpolationOperation hole => Visit(hole.ChildOperations.Skip(1)).Or(Format(Eval(hole.Expression), hole.Expression.Syntax)),
        IDynamicMemberReferenceOperation member => Dynamic(member, member.Instance),
        IDelegateCreationOperation creation => Eval(creation.Target),
        IAnonymousFunctionOperation or IMethodReferenceOperation => Flow.Of(operation),
        ITranslatedQueryOperation query => Eval(query.Operation),
        ICoalesceOperation choice => Eval(choice.Value).Or(Eval(choice.WhenNull)),
        IConditionalOperation choice => Visit([choice.Condition]).Or(Eval(choice.WhenTrue)).Or(Eval(choice.WhenFalse)),
        IBinaryOperation binary => Operands(binary),
        ITupleOperation or IAnonymousObjectCreationOperation or IArrayCreationOperation or IArrayInitializerOperation or ICollectionExpressionOperation =>
            operation.ChildOperations.Aggregate(Flow.None, (all, child) => all.Or(Eval(child).Held())),
        ISpreadOperation spread => Items(Eval(spread.Operand), spread),
        IInvocationOperation call => Call(call.TargetMethod, call.Instance, call.Arguments, call),
        IObjectCreationOperation creation => Create(creation),
        IAssignmentOperation assignment => Assignment(assignment),
        IIsPatternOperation test => Match(test.Pattern, Eval(test.Value)),
        ISwitchExpressionOperation choice => Switch(choice),
        IInvalidOperation { Syntax: IdentifierNameSyntax name, ChildOperations.Count: 0 } => Unresolved(name),
        _ => Statement(operation),
    };

    private Flow Statement(IOperation operation)
    {
        switch (operation)
        {
            case IVariableDeclaratorOperation declarator:
                Store(declarator.Symbol, Eval(declarator.GetVariableInitializer()?.Value), declarator);
                break;
            case IReturnOperation exit:
                var value = Eval(exit.ReturnedValue);
                _returns = _returns.Or(exit.Kind == OperationKind.YieldReturn ? value.Held() : value);
                break;
            case ISwitchOperation choice:
                Switch(choice);
                break;
            case ILoopOperation:
            case IBlockOperation block when block.Operations.Any(statement => statement is ILabeledOperation):
                Loop(operation);
                break;
            default:
                Visit(operation.ChildOperations);
                break;
        }

        return Flow.None;
    }

    // What one turn stores in a local, the next turn may read, so a loop is walked twice. A goto can make one too.
    private void Loop(IOperation loop)
    {
        bool wasRehearsal = _reads.IsRehearsal;
        _loopDepth++;
        for (int turn = _loopDepth <= DeepestRehearsedLoop ? 0 : 1; turn < 2; turn++)
        {
            _reads.IsRehearsal = wasRehearsal || turn == 0;
            if (loop is IForEachLoopOperation each)
            {
                Assign(each.LoopControlVariable, Items(Eval(each.Collection), each.Collection));
                Eval(each.Body);
            }
            else
            {
                Visit(loop.ChildOperations);
            }
        }

        _loopDepth--;
        _reads.IsRehearsal = wasRehearsal;
    }

    private Flow Member(IMemberReferenceOperation reference)
    {
        var member = reference.Member;
        var arguments = (reference as IPropertyReferenceOperation)?.Arguments ?? [];
        if (reference.Instance is null)
        {
            return Static(member, reference.Syntax);
        }

        var from = Eval(reference.Instance);
        Visit(arguments);
        if (member is IPropertySymbol { GetMethod: { } getter } && IsOutsideItsObject(member, from))
        {
            Escapes(from, reference.Instance.Type ?? member.ContainingType, getter, reference.Syntax);
            return Flow.Ignored;
        }

        var own = from.IsThis ? _owner.Own.Read(member, reference.Syntax, _reads, reference.Instance.Syntax is BaseExpressionSyntax) : Flow.None;
        return own.Or(_owner.Children.Read(from, reference.Instance.Type ?? member.ContainingType, member, reference.Syntax, _reads));
    }

    private Flow Static(ISymbol member, SyntaxNode where)
    {
        bool canChange = member.ContainingType.IsUnder("System")
            ? member.Name is "Now" or "UtcNow" or "Today"
            : member is IPropertySymbol { SetMethod: not null } or IFieldSymbol { IsReadOnly: false, IsConst: false };
        if (canChange)
        {
            _reads.CannotFollow(where, $"{member.ContainingType.Name}.{member.Name}", "it is static; keep its value in a [Notify] property");
        }

        return Flow.None;
    }

    // Most likely a property that some other generator will add, and raise.
    private Flow Unresolved(IdentifierNameSyntax name)
    {
        if (name.Parent is not (InvocationExpressionSyntax or MemberBindingExpressionSyntax) && !name.IsMissing)
        {
            _reads.Add(new HeardRead(name.Identifier.ValueText) { IsOptional = true });
        }

        return Flow.Ignored;
    }

    private Flow Assignment(IAssignmentOperation assignment)
    {
        var before = assignment is ISimpleAssignmentOperation or IDeconstructionAssignmentOperation ? Flow.None : Eval(assignment.Target);
        var value = Eval(assignment.Value);
        Assign(assignment.Target, value);
        return before.Or(value);
    }

    private void Assign(IOperation target, Flow value)
    {
        switch (target)
        {
            case ILocalReferenceOperation { Local.IsRef: true } when !value.Reaches.IsEmpty:
                _reads.CannotFollow(target.Syntax, value.Reaches[0].Display, "it is stored through a ref local; use a plain local");
                break;
            case var _ when VariableOf(target) is { } variable:
                Store(variable, value, target);
                break;
            case IDeclarationExpressionOperation declaration:
                Assign(declaration.Expression, value);
                break;
            case ITupleOperation parts:
                Hides(value with { Reaches = [.. value.Direct] }, type => type.IsNotifying(), WellKnownMemberNames.DeconstructMethodName, parts.Syntax);
                parts.Elements.ToList().ForEach(part => Assign(part, value.Held()));
                break;
            case IMemberReferenceOperation { Instance: { } holder }:
                Hold(holder, value);
                break;
            case IArrayElementReferenceOperation element:
                Hold(element.ArrayReference, value);
                break;
        }
    }

    /// <summary>Notes that a variable, such as a list that is being filled, now holds a value.</summary>
    private void Hold(IOperation holder, Flow value)
    {
        if (VariableOf(holder) is { } variable && !value.Reaches.IsEmpty)
        {
            _variables[variable] = Variable(variable).Or(Flow.Of(value.Held().Reaches));
        }
    }

    private static ISymbol? VariableOf(IOperation operation) => operation switch
    {
        ILocalReferenceOperation local => local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter,
        IVariableDeclaratorOperation declarator => declarator.Symbol,
        IConversionOperation { OperatorMethod: null } conversion => VariableOf(conversion.Operand),
        _ => null,
    };

    private void Store(ISymbol variable, Flow value, IOperation where)
    {
        var old = Variable(variable);
        value = value.As(variable.ValueType(), _owner.Compilation);
        if (_loopDepth > 0 && where is not IVariableDeclaratorOperation && value.Direct.FirstOrDefault(reach => old.Direct.Any(known => Extends(reach, known))) is { } longer)
        {
            _reads.CannotFollow(where.Syntax, longer.Display, "the loop walks a chain of unknown length; give each link a computed property that reads the next");
        }

        _variables[variable] = old.Or(value);
    }

    private static bool Extends(Reach longer, Reach shorter) =>
        longer.Root == shorter.Root && longer.Links.Count > shorter.Links.Count && longer.Links.Take(shorter.Links.Count).SequenceEqual(shorter.Links);

    private bool IsPrimary(IParameterSymbol parameter) => parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor && _owner.Declares(constructor);

    private Flow Variable(ISymbol variable) => _variables.TryGetValue(variable, out var flow) ? flow : Flow.None;

    private Flow Items(Flow collection, IOperation where) => _owner.Children.Items(collection, where.Syntax, _reads);

    private Flow With(Flow receiver, Func<Flow> evaluate)
    {
        var outer = _implicitReceiver;
        _implicitReceiver = receiver;
        var result = evaluate();
        _implicitReceiver = outer;
        return result;
    }

    private Flow Visit(IEnumerable<IOperation> operations)
    {
        foreach (var operation in operations)
        {
            Eval(operation);
        }

        return Flow.None;
    }
}
