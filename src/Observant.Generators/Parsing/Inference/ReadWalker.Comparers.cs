using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Observant.Generators.Parsing;

// The comparisons that sorting, grouping and searching make.
internal sealed partial class ReadWalker
{
    private static readonly HashSet<string> Sorting =
    [
        "Order", "OrderDescending", "OrderBy", "OrderByDescending", "ThenBy", "ThenByDescending",
        "Min", "Max", "MinBy", "MaxBy", "Sort", "BinarySearch", "Compare", "CompareTo",
    ];

    private static readonly HashSet<string> Matching =
    [
        "Contains", "ContainsKey", "IndexOf", "LastIndexOf", "Distinct", "DistinctBy", "GroupBy", "CountBy", "ToLookup",
        "ToDictionary", "ToHashSet", "Union", "UnionBy", "Except", "ExceptBy", "Intersect", "IntersectBy", "SequenceEqual",
        "Join", "GroupJoin", "Equals", "GetHashCode", "Combine", "Remove",
    ];

    private static bool IsComparer(ITypeSymbol type) => type.Name is "IComparer" or "IEqualityComparer" && Platform.Owns(type);

    /// <summary>A comparer that stands for a function, or for a property's name.</summary>
    private static Flow? ComparerMadeBy(CallSite call) => call.Method switch
    {
        { Name: "Create", ContainingType.Name: "Comparer" or "EqualityComparer" } when Platform.Owns(call.Method) =>
            ArgumentsOf(call),
        { Name: Text.Names.ComparerFor, IsStatic: true } when IsComparer(call.Method.ReturnType) =>
            Flow.Of(new Closure(call.Where, Flow.None)),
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

        var selector = definition.Parameters.Select(parameter => DelegateOf(parameter.Type))
            .FirstOrDefault(found => found is not null);
        var keyType = (comparer?.Type as INamedTypeSymbol)?.TypeArguments.FirstOrDefault() ?? selector?.ReturnType
            ?? definition.TypeParameters.Concat(definition.ContainingType.TypeParameters).FirstOrDefault();
        var keys = keyType is null || definition.Name == "Combine" ? ArgumentsOf(call) : carried.ValueOf(keyType);
        if (definition.MethodKind == MethodKind.Constructor)
        {
            // A new collection goes on comparing whatever is put into it.
            keys = keys.Or(_reads.Stored).Or(Flow.Settled);
        }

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
        call.Where.ChildOperations.OfType<IArgumentOperation>()
            .FirstOrDefault(argument => argument.Parameter?.Ordinal == ordinal)?.Value;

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
            else if (method is null
                || (Platform.Owns(method) && (self.IsSettled || Platform.IsImmutable(type!)) && !IsMadeInCode(given)))
            {
                Implied(type?.Name == "ReferenceEqualityComparer" ? Flow.None : keys,
                    sorts ? nameof(IComparable.CompareTo) : name, where, 1);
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
