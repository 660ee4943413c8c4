using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>
/// Evaluates code abstractly: each expression gives the ways by which its value may have been reached, and each member
/// read on the way is noted. Branches are merged, so the result can only hold too much, never too little. An object of
/// which the walk cannot say where it came from is one that nobody hears, so what is not understood ends in a report.
/// </summary>
internal sealed partial class ReadWalker
{
    private readonly ProjectCode _code;
    private readonly NodeReads _reads;

    /// <summary>Null for a live query that stands by itself, and so hears nothing of the class around it.</summary>
    private readonly ClassReads? _owner;

    private readonly Dictionary<ISymbol, Flow> _variables = new(SymbolEqualityComparer.Default);
    private Flow _self = Flow.This;
    private Flow _returns = Flow.None;
    private Flow _implicitReceiver = Flow.None;

    private ReadWalker(ProjectCode code, ClassReads? owner, NodeReads reads) => (_code, _owner, _reads) = (code, owner, reads);

    /// <summary>What a getter or a method of the class reads. It is the same for every kind of dependent.</summary>
    /// <param name="arguments">The values of its parameters. Without them, a parameter is an object that nobody hears.</param>
    public static NodeReads Walk(ClassReads owner, ISymbol member, Func<NodeReads, int, Flow>? arguments = null)
    {
        var reads = new NodeReads(member.Name);
        if (owner.Code.BodyOf(member) is not { } body)
        {
            return reads;
        }

        if (PlainFormula.Operands(body, owner.Self) is { } operands)
        {
            operands.ForEach(operand => owner.Own.Read(operand.Member, operand.Where, reads));
            return reads;
        }

        var operation = owner.Code.OperationOf(body);
        new ReadWalker(owner.Code, owner, reads).Run(member, operation, arguments);
        if (reads.Stored.CarriesAnything)
        {
            // A query or an alias that was made before a store sees it too.
            reads = new NodeReads(member.Name) { Stored = reads.Stored };
            new ReadWalker(owner.Code, owner, reads).Run(member, operation, arguments);
        }

        return reads;
    }

    private void Run(ISymbol member, IOperation? body, Func<NodeReads, int, Flow>? arguments)
    {
        var type = member.ValueType()!;
        _judgesViews = IsLiveQuery(type);
        _member = member;
        if (arguments is not null && (member as IMethodSymbol ?? (member as IPropertySymbol)?.GetMethod) is { } method)
        {
            Bind(method, index => arguments(_reads, index));
        }

        var returns = Body(body);

        // A predicate that a getter hands out gives other answers once what it reads has changed.
        foreach (var function in returns.Functions
            .Where(function => function.Code is not IAnonymousFunctionOperation { Symbol.ReturnsVoid: true }))
        {
            Apply(function, _ => Flow.Settled);
        }

        _reads.Returns = Flow.MayHoldObjects(type) || returns.CarriesAnything ? returns : Flow.None;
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
        if (operation is null)
        {
            return Flow.None;
        }

        var type = operation.Type;
        _code.See(type);
        var value = Expression(operation).As(type, _code.Compilation);
        bool isOfUnknownOrigin = value.IsEmpty && type is not null && operation is not IConversionOperation
            && !Flow.IsPlain(type);
        return isOfUnknownOrigin && Flow.MayHoldObjects(type!) ? Flow.Of(Reach.Unheard(Describe(operation), type!)) : value;
    }

    private Flow Expression(IOperation operation) => operation switch
    {
        INameOfOperation or ILocalFunctionOperation or IEventAssignmentOperation => Flow.None,
        ILiteralOperation or IDefaultValueOperation or ITypeOfOperation or ISizeOfOperation or IDiscardOperation => Flow.Settled,
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => _self,
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.PatternInput } => _implicitReceiver,
        IConditionalAccessInstanceOperation => _implicitReceiver,
        IInstanceReferenceOperation => Flow.Settled,
        IConditionalAccessOperation access => With(Eval(access.Operation), () => Eval(access.WhenNotNull)),
        IPropertyReferenceOperation or IFieldReferenceOperation => Member((IMemberReferenceOperation)operation),
        IArrayElementReferenceOperation element => Visit(element.Indices).Or(Items(Eval(element.ArrayReference), element)),
        IImplicitIndexerReferenceOperation element => Visit([element.Argument]).Or(Items(Eval(element.Instance), element)),
        ILocalReferenceOperation local => Variable(local.Local, local),
        IParameterReferenceOperation parameter => Parameter(parameter),
        IConversionOperation { OperatorMethod: null } conversion => Eval(conversion.Operand),
        IConversionOperation conversion => Operator(conversion.OperatorMethod, conversion.Operand, Eval(conversion.Operand)),
        IUnaryOperation unary => Operator(unary.OperatorMethod, unary.Operand, Eval(unary.Operand)),
        IBinaryOperation binary => Operands(binary),
        IInterpolationOperation hole => Visit(hole.ChildOperations.Skip(1)).Or(Format(Eval(hole.Expression), hole.Expression)),
        IDelegateCreationOperation creation => Eval(creation.Target),
        IAnonymousFunctionOperation => Flow.Of(new Closure(operation, _self)),
        IMethodReferenceOperation group => Flow.Of(new Closure(group, group.Instance is null ? _self : Eval(group.Instance))),
        ITranslatedQueryOperation query => Eval(query.Operation),
        IParenthesizedOperation inner => Eval(inner.Operand),
        ICoalesceOperation choice => Eval(choice.Value).Or(Eval(choice.WhenNull)),
        IConditionalOperation choice => Visit([choice.Condition]).Or(Eval(choice.WhenTrue)).Or(Eval(choice.WhenFalse)),
        ITupleOperation or IAnonymousObjectCreationOperation or IArrayCreationOperation or IArrayInitializerOperation
            or ICollectionExpressionOperation =>
                operation.ChildOperations.Aggregate(Flow.Settled, (all, part) => all.Or(Held(Eval(part)))),
        ISpreadOperation spread => Items(Eval(spread.Operand), spread),
        IInvocationOperation call => Call(call.TargetMethod, call.Instance, call.Arguments, call),
        IObjectCreationOperation creation => Create(creation),
        IWithOperation copy => Copy(copy),
        IAssignmentOperation assignment => Assignment(assignment),
        IIsPatternOperation test => Match(test.Pattern, Eval(test.Value)),
        ISwitchExpressionOperation choice => Switch(choice),
        IThrowOperation => Flow.Settled,
        IInvalidOperation => Unbound(operation),
        IDynamicMemberReferenceOperation or IDynamicIndexerAccessOperation or IDynamicInvocationOperation => Dynamic(operation),
        _ => Statement(operation),
    };

    private static string Describe(IOperation operation)
    {
        const int Longest = 40;
        string text = operation.Syntax.ToString().Split('\r', '\n')[0];
        return text.Length > Longest ? text.Substring(0, Longest) + "…" : text;
    }

    /// <summary>What is left of an operation that the walk has no rule for.</summary>
    private Flow NotUnderstood(IOperation operation)
    {
        Visit(operation.ChildOperations);
        _reads.CannotFollow(operation.Syntax, Describe(operation), "Observant cannot tell what this reads; use [ComputedFrom]");
        return Flow.Settled;
    }

    // Most likely a member that some other generator will add, and raise.
    private Flow Unbound(IOperation operation)
    {
        var parts = operation.ChildOperations.Aggregate(Flow.None, (all, child) => all.Or(Eval(child)));
        string? name = (operation.Syntax as ExpressionSyntax)?.LastName();
        bool isProperty = !string.IsNullOrEmpty(name) && operation.Syntax.Parent is not InvocationExpressionSyntax;
        if (isProperty && _self.IsThis
            && (parts.IsThis || operation is { Syntax: IdentifierNameSyntax, ChildOperations.Count: 0 }))
        {
            _reads.Add(new HeardRead(name!) { IsOptional = true });
        }

        foreach (var reach in isProperty ? parts.Direct.Where(reach => reach.Hearing == Hearing.Path) : [])
        {
            _reads.Add(new PathRead(reach.Root, [.. reach.Links, new PathLink(name, "object")]) { IsOptional = true });
        }

        foreach (var function in parts.Functions)
        {
            Apply(function, _ => Flow.Settled);
        }

        if (!isProperty && !parts.Reaches.IsEmpty && operation.Parent is not IExpressionStatementOperation)
        {
            _reads.CannotFollow(
                operation.Syntax, Describe(operation), "it uses code that is yet to be generated; use [ComputedFrom]");
        }

        return Flow.Settled;
    }

    private Flow Dynamic(IOperation operation)
    {
        if (operation.ChildOperations.Aggregate(Flow.None, (all, child) => all.Or(Eval(child)))
            is not { IsSettled: true, CarriesAnything: false })
        {
            _reads.CannotFollow(operation.Syntax, Describe(operation), "it is dynamic; cast the object to its type");
        }

        return Flow.Settled;
    }

    private Flow Items(Flow collection, IOperation where)
    {
        var items = _code.Items.Of(collection, where.Syntax, _reads);
        if (!collection.IsThis)
        {
            return items;
        }

        // A class with an enumerator of its own says there what its items are.
        var enumerator = _code.Self.GetMembers(WellKnownMemberNames.GetEnumeratorMethodName).OfType<IMethodSymbol>()
            .FirstOrDefault();
        return items.Or(enumerator is not null && _code.BodyOf(enumerator) is not null
            ? Invoke(new CallSite(enumerator, Flow.This, _ => Flow.None, where)).Contents
            : _code.Items.Of(_owner!.Own.Itself, where.Syntax, _reads));
    }

    private Flow Held(Flow value) => (value.IsThis ? value.Or(Flow.Of(_owner!.Own.Itself)) : value).Held();

    private Flow With(Flow receiver, Func<Flow> evaluate)
    {
        var outer = _implicitReceiver;
        _implicitReceiver = receiver;
        var result = evaluate();
        _implicitReceiver = outer;
        return result;
    }

    /// <summary>Walks code that this place only leads to. What that code reads is optional, and is reported here.</summary>
    private Flow Through(SyntaxNode site, Func<Flow> evaluate)
    {
        var outer = _reads.Site;
        _reads.Site ??= site;
        var result = evaluate();
        _reads.Site = outer;
        return result;
    }

    private Flow Muted(Func<Flow> evaluate)
    {
        bool wasMuted = _reads.IsMuted;
        _reads.IsMuted = true;
        var result = evaluate();
        _reads.IsMuted = wasMuted;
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
