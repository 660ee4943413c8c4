using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Observant.Generators.Parsing;

// Calls that the code only implies: operators, ToString, Deconstruct, and the comparisons that sorting and grouping make.
internal sealed partial class ReadWalker
{
    private static readonly HashSet<string> Sorting =
    [
        "Order", "OrderDescending", "OrderBy", "OrderByDescending", "ThenBy", "ThenByDescending",
        "Min", "Max", "MinBy", "MaxBy", "Sort", "BinarySearch", "Compare", "CompareTo",
    ];

    private static readonly HashSet<string> Matching =
    [
        "Contains", "ContainsKey", "IndexOf", "LastIndexOf", "Distinct", "DistinctBy", "GroupBy", "CountBy", "ToLookup", "ToDictionary",
        "ToHashSet", "Union", "UnionBy", "Except", "ExceptBy", "Intersect", "IntersectBy", "SequenceEqual", "Join", "GroupJoin",
        "Equals", "GetHashCode", "Combine", "Remove",
    ];

    private readonly HashSet<ITypeSymbol> _impliedRecords = new(SymbolEqualityComparer.Default);

    private static bool IsComparer(ITypeSymbol type) => type.Name is "IComparer" or "IEqualityComparer" && Platform.Owns(type);

    // A sum of a thousand terms is a thousand deep on its left.
    private Flow Operands(IBinaryOperation binary)
    {
        var operators = new Stack<IBinaryOperation>();
        IOperation left = binary;
        for (; left is IBinaryOperation inner; left = inner.LeftOperand)
        {
            operators.Push(inner);
        }

        var value = Eval(left);
        foreach (var step in operators)
        {
            var right = Eval(step.RightOperand);
            bool testsForNull = IsNull(step.LeftOperand) || IsNull(step.RightOperand);
            value = step is { OperatorKind: BinaryOperatorKind.Add, Type.SpecialType: SpecialType.System_String, OperatorMethod: null }
                ? Format(value, step.LeftOperand).Or(Format(right, step.RightOperand))
                : step.Type?.TypeKind == TypeKind.Delegate ? value.Or(right)
                : Operator(testsForNull ? null : step.OperatorMethod, step, value, right);
        }

        return value;
    }

    private static bool IsNull(IOperation operand) => operand.ConstantValue is { HasValue: true, Value: null };

    private Flow Operator(IMethodSymbol? method, IOperation where, params Flow[] operands)
    {
        if (method is null || (Platform.Owns(method) && !Array.Exists(operands, operand => operand.CarriesAnything)))
        {
            return Flow.Settled;
        }

        return method is { IsImplicitlyDeclared: true, ContainingType.IsRecord: true }
            ? Implied(operands[0].Or(operands[operands.Length - 1]), nameof(Equals), where, 1)
            : Invoke(new CallSite(method, Flow.None, index => operands.ElementAtOrDefault(index) ?? Flow.None, where));
    }

    // Whatever is put into a string has its ToString called.
    private Flow Format(Flow value, IOperation where)
    {
        Implied(value, nameof(ToString), where, 0);
        return Flow.None;
    }

    private Flow Deconstruct(Flow value, int count, IOperation where)
    {
        var parts = value.Contents;
        foreach (var reach in value.IsThis ? value.Direct.Append(_owner!.Own.Itself) : value.Direct)
        {
            var method = Find(reach.Type, WellKnownMemberNames.DeconstructMethodName, count);
            if (reach.Type.IsTupleType || (method is not null && Platform.Owns(method)))
            {
                parts = parts.Or(ContentsOf(Flow.Of([reach])));
            }
            else if (method is null)
            {
                _reads.CannotFollow(reach, where.Syntax, reach.Display, "what 'Deconstruct' reads cannot be seen from here; read the properties");
            }
            else if (method.IsImplicitlyDeclared)
            {
                ReadAllOf(reach, where, part => parts = parts.Or(part.Held()));
            }
            else
            {
                InvokeExactly(new CallSite(method, Flow.Of([reach]), _ => Flow.None, where));
                parts = Implementation(method).Parameters.Aggregate(parts, (all, parameter) => all.Or(Held(Known(parameter))));
            }
        }

        return parts;
    }

    private static IMethodSymbol? Find(ITypeSymbol type, string name, int parameters) =>
        type.Supertypes().SelectMany(level => level.GetMembers().OfType<IMethodSymbol>())
            .Where(method => method is { IsStatic: false, ContainingType.SpecialType: SpecialType.None } && method.Parameters.Length == parameters)
            .Where(method => method.Name == name || method.ExplicitInterfaceImplementations.Any(listed => listed.Name == name))
            .OrderBy(method => method.Parameters.Any(parameter => parameter.Type.SpecialType == SpecialType.System_Object)).FirstOrDefault();

    /// <summary>Calls a method such as <c>ToString</c> on each object that a value is or holds, if its type has its own.</summary>
    private Flow Implied(Flow value, string name, IOperation where, int parameters, Flow? other = null)
    {
        if (value.IsThis && Find(_code.Self, name, parameters) is { } own)
        {
            if (own.IsImplicitlyDeclared)
            {
                ReadAllOf(_owner!.Own.Itself, where, _ => { });
            }
            else
            {
                InvokeOnThis(new CallSite(own, Flow.This, _ => other ?? Flow.None, where));
            }
        }

        foreach (var reach in value.Reaches.Select(reach => reach with { IsHeld = false }))
        {
            var self = Flow.Of([reach]);
            if (Find(reach.Type, name, parameters) is not { } method || _code.Assumptions.Covers(reach.Type))
            {
                continue;
            }

            if (method.IsImplicitlyDeclared && reach.Type.IsRecord && _impliedRecords.Add(reach.Type))
            {
                ReadAllOf(reach, where, part => Implied(part, name, where, parameters));
                _impliedRecords.Remove(reach.Type);
            }
            else if (_code.BodyOf(method) is { } body)
            {
                InlineElsewhere(new CallSite(method, self, _ => self.Or(other ?? Flow.None), where), body);
            }
            else
            {
                Escapes(self, method, where);
            }
        }

        return Flow.Settled;
    }

    /// <summary>A comparer that stands for a function, or for a property's name.</summary>
    private static Flow? ComparerMadeBy(CallSite call) => call.Method switch
    {
        { Name: "Create", ContainingType.Name: "Comparer" or "EqualityComparer" } when Platform.Owns(call.Method) => ArgumentsOf(call),
        { Name: Text.Names.ComparerFor, IsStatic: true } when IsComparer(call.Method.ReturnType) => Flow.Of(new Closure(call.Where, Flow.None)),
        _ => null,
    };

    // The keys are what a key selector gives, or else the items.
    private void Compare(CallSite call, TypeArguments carried)
    {
        var definition = call.Method.OriginalDefinition;
        var comparer = definition.Parameters.FirstOrDefault(parameter => IsComparer(parameter.Type));
        bool isOnComparer = !definition.IsStatic && IsComparer(definition.ContainingType);
        bool sorts = comparer is null ? Sorting.Contains(definition.Name) : comparer.Type.Name == "IComparer";
        if (comparer is null && !sorts && !Matching.Contains(definition.Name))
        {
            return;
        }

        var selector = definition.Parameters.Select(parameter => DelegateOf(parameter.Type)).FirstOrDefault(found => found is not null);
        var keyType = (comparer?.Type as INamedTypeSymbol)?.TypeArguments.FirstOrDefault() ?? selector?.ReturnType
            ?? definition.TypeParameters.Concat(definition.ContainingType.TypeParameters).FirstOrDefault();
        var keys = keyType is null || definition.Name == "Combine" ? ArgumentsOf(call) : carried.ValueOf(keyType);
        if (isOnComparer || comparer is not null)
        {
            var given = isOnComparer ? call.Instance : ArgumentFor(call, comparer!.Ordinal);
            CompareWith(isOnComparer ? call.Receiver : call.Argument(comparer!.Ordinal), given, keys, sorts, call.Where);
        }
        else
        {
            Implied(keys, sorts ? nameof(IComparable.CompareTo) : nameof(Equals), call.Where, 1);
        }
    }

    private static IOperation? ArgumentFor(CallSite call, int ordinal) =>
        call.Where.ChildOperations.OfType<IArgumentOperation>().FirstOrDefault(argument => argument.Parameter?.Ordinal == ordinal)?.Value;

    /// <param name="given">The expression that gave the comparer, whose type may say which code it runs.</param>
    private void CompareWith(Flow comparer, IOperation? given, Flow keys, bool sorts, IOperation where)
    {
        while (given is IConversionOperation conversion)
        {
            given = conversion.Operand;
        }

        foreach (var function in comparer.Functions)
        {
            Through(where.Syntax, () => function.Code is IInvocationOperation byName
                ? CompareByName(byName, keys, where)
                : Apply(function, _ => keys, where));
        }

        string name = sorts ? nameof(IComparer<>.Compare) : nameof(Equals);
        var types = comparer.Direct.Select(reach => (Type: (ITypeSymbol?)reach.Type, Self: Flow.Of([reach])))
            .Concat(comparer.IsThis ? [(_code.Self, Flow.This)] : [])
            .Concat(comparer is { IsSettled: true, Functions.IsEmpty: true } ? [(given?.Type, Flow.Settled)] : []);
        foreach (var (type, self) in types)
        {
            var method = type is null ? null : Find(type, name, 2);
            if (method is not null && _code.BodyOf(method) is not null)
            {
                Through(where.Syntax, () => InvokeExactly(new CallSite(method, self, _ => keys, where)));
            }
            else if (method is null || (Platform.Owns(method) && (self.IsSettled || Platform.IsImmutable(type!)) && !IsMadeInCode(given)))
            {
                Implied(type?.Name == "ReferenceEqualityComparer" ? Flow.None : keys, sorts ? nameof(IComparable.CompareTo) : name, where, 1);
            }
            else if (!_code.Assumptions.Covers(type!))
            {
                Unseen(new CallSite(method, self, _ => keys, where));
            }
        }
    }

    // A comparer that the code has made and holds as an interface is not the default one.
    private static bool IsMadeInCode(IOperation? given) =>
        given is { Type.TypeKind: TypeKind.Interface } and not (IDefaultValueOperation or ILiteralOperation);

    // [Sortable]'s comparer reads the named property, or any of them if the name is not a constant.
    private Flow CompareByName(IInvocationOperation made, Flow keys, IOperation where)
    {
        var type = made.TargetMethod.ContainingType;
        string? name = made.Arguments.FirstOrDefault()?.Value.ConstantValue.Value as string;
        var properties = _code.AllMembersOf(type).OfType<IPropertySymbol>()
            .Where(property => property is { IsStatic: false, IsIndexer: false, DeclaredAccessibility: Accessibility.Public })
            .Where(property => name is null ? SortableParser.IsComparable(property.Type) : property.Name == name);
        foreach (var property in properties)
        {
            Read(keys.As(type, _code.Compilation), property, new MemberUse(where, type, []));
        }

        return Flow.None;
    }
}
