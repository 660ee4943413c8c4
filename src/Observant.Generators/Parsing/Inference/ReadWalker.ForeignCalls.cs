using Microsoft.CodeAnalysis;

namespace Observant.Generators.Parsing;

// Calls into code that cannot be seen. A generic method of the platform can only pass its values along its type
// parameters, so its signature says where items go: from a source into each lambda, and from a lambda into the result.
// That follows every LINQ operator, and any like them, with no list of names. Other unseen code is reported.
internal sealed partial class ReadWalker
{
    private const string IsAmbient = "nothing says when it changes; keep its value in a [Notify] property";

    // The lambdas of a command or an observable.
    private static bool RunsLater(ITypeSymbol result) =>
        result.Implements("System.Windows.Input", "ICommand") || result.Implements("System", "IObservable`1");

    private static bool IsSequence(ITypeSymbol type) =>
        CollectionItems.IsCollection(type) || type.Name is "ReadOnlySpan" or "Span";

    private static IEnumerable<ITypeSymbol> Holders(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => [array.ElementType],
        INamedTypeSymbol { TypeKind: not TypeKind.Delegate } named =>
            named.TypeArguments.Concat(named.ContainingType?.TypeArguments ?? []),
        _ => [],
    };

    private static IMethodSymbol? DelegateOf(ITypeSymbol type) =>
        type is INamedTypeSymbol { Name: "Expression", TypeArguments: [var inner] }
            ? DelegateOf(inner)
            : (type as INamedTypeSymbol)?.DelegateInvokeMethod;

    // An operator over a sequence of any type cannot look inside the items.
    private static bool IsSequenceOperator(IMethodSymbol definition) =>
        definition is { IsStatic: true, Parameters: [var source, ..] }
            && source.Type.ItemType() is ITypeParameterSymbol { ConstraintTypes.IsEmpty: true };

    private Flow CallForeign(CallSite call)
    {
        var (method, definition) = (call.Method, call.Method.OriginalDefinition);
        bool isConstructor = method.MethodKind == MethodKind.Constructor;
        var result = isConstructor ? definition.ContainingType : definition.ReturnType;

        // A live view hears its source and items itself.
        if ((method.Name == "Live" && method.ContainingType.IsIn("Observant")) || (!Flow.IsPlain(result) && RunsLater(result)))
        {
            return Flow.Settled;
        }

        if (ComparerMadeBy(call) is { } comparer)
        {
            return comparer;
        }

        bool isKnown = Platform.Owns(method.ContainingType) || IsSequenceOperator(definition);
        if (isKnown)
        {
            CheckPlatformCall(call);
        }
        else
        {
            Unseen(call);
        }

        var carried = Carry(call);
        foreach (var parameter in definition.Parameters.Where(parameter => parameter.RefKind is RefKind.Out or RefKind.Ref))
        {
            _variables[parameter] = carried.ValueOf(parameter.Type);
        }

        // A collection of the code's own making may have been given something to keep.
        if (call.Receiver.IsSettled && !method.IsStatic)
        {
            Keep(method.ContainingType.IsGenericType ? carried.ValueOf(definition.ContainingType) : ArgumentsOf(call));
        }
        else if (method.IsStatic && call.Argument(0).IsSettled
            && result.SpecialType is SpecialType.System_Void or SpecialType.System_Boolean
            && definition.Parameters is [var first, _, ..] && first.Type.Name != "IEnumerable")
        {
            Keep(carried.ValueOf(first.Type));
        }

        return isConstructor && !method.ContainingType.IsGenericType ? ArgumentsKeptBy(call) : carried.ValueOf(result);
    }

    private static Flow ArgumentsOf(CallSite call) =>
        call.Method.Parameters.Aggregate(Flow.None, (all, parameter) => all.Or(call.Argument(parameter.Ordinal)));

    private Flow ArgumentsKeptBy(CallSite call)
    {
        Keep(ArgumentsOf(call) with { Functions = [] });
        return Flow.Settled;
    }

    private TypeArguments Carry(CallSite call)
    {
        var (definition, where) = (call.Method.OriginalDefinition, call.Where);
        var carried = new TypeArguments();
        void Put(ITypeSymbol formal, Flow value)
        {
            if (formal is ITypeParameterSymbol)
            {
                carried.Add(formal, value.IsThis ? Flow.Of(_owner!.Own.Itself).Or(value with { IsThis = false }) : value);
            }
            else if (!value.IsEmpty && (IsSequence(formal) || Holders(formal).Any()))
            {
                // Cast and OfType take a sequence of anything, and give its items as their own type parameter.
                var items = IsSequence(formal) ? Items(value, where) : ContentsOf(value);
                (Holders(formal).Any() ? Holders(formal) : definition.TypeParameters).ToList()
                    .ForEach(inner => Put(inner, items));
            }
        }

        if (!definition.IsStatic)
        {
            Put(definition.ContainingType, call.Receiver);
        }

        foreach (var parameter in definition.Parameters
            .Where(parameter => DelegateOf(parameter.Type) is null && !IsComparer(parameter.Type)))
        {
            Put(parameter.Type, call.Argument(parameter.Ordinal));
        }

        foreach (var parameter in definition.Parameters)
        {
            if (DelegateOf(parameter.Type) is { } signature)
            {
                Flow Given(int index) =>
                    index < signature.Parameters.Length ? carried.ValueOf(signature.Parameters[index].Type) : Flow.Settled;
                Put(signature.ReturnType, ApplyAll(call.Argument(parameter.Ordinal), Given, where, parameter.Name));
            }
        }

        Compare(call, carried);
        return carried;
    }

    // No path goes through a holder that is no sequence, such as a weak reference or a pair.
    private static Flow ContentsOf(Flow holder) => holder.Direct
        .SelectMany(reach => Holders(reach.Type).Select(inner => Flow.Of(reach.OutOfReach() with { Type = inner }).Held()))
        .Aggregate(holder.Contents, (all, inner) => all.Or(inner));

    private void CheckPlatformCall(CallSite call)
    {
        var (method, type, where) = (call.Method, call.Method.ContainingType, call.Where);
        if (method.IsStatic && Platform.IsAmbient(method) && !method.ReturnsVoid && !_code.Assumptions.Covers(type))
        {
            _reads.CannotFollow(where.Syntax, $"{type.Name}.{method.Name}", IsAmbient);
        }
        else if (Platform.Inspects(method) && !method.Name.StartsWith("GetCustomAttribute", StringComparison.Ordinal))
        {
            Escapes(ArgumentsOf(call), method, where);
        }
        else if (type.Name is nameof(String) or "StringBuilder" or nameof(Convert)
            || type.Name.EndsWith("InterpolatedStringHandler", StringComparison.Ordinal))
        {
            foreach (var parameter in method.Parameters.Where(parameter => parameter.Type.Name != nameof(IFormatProvider)))
            {
                var value = call.Argument(parameter.Ordinal);
                Format(IsSequence(parameter.Type) ? Items(value, where) : value, where);
            }
        }

        // A collection's methods read its items, which the signature shows. Any other object answers from its own state.
        bool readsState = !method.IsStatic && !method.ReturnsVoid && method.Name != nameof(GetType) && !IsSequence(type)
            && !Platform.IsImmutable(type);
        if (readsState && !IsComparer(type) && method.Name != nameof(IComparable.CompareTo))
        {
            ReportReceiver(call, $"'{type.Name}' does not say when its answer changes; keep that in a [Notify] property");
        }
    }

    /// <summary>
    /// Code that the project does not have, or that an override may replace. It may read whatever it can get at.
    /// </summary>
    private void Unseen(CallSite call)
    {
        var (method, type) = (call.Method, call.Method.ContainingType);
        bool MayBeFilled(IParameterSymbol parameter) =>
            parameter is { IsParams: false, IsOptional: false, Type.SpecialType: SpecialType.None }
            && Flow.CanLeadOn(parameter.Type) && call.Argument(parameter.Ordinal).IsSettled;

        bool givesBack = method.Parameters.Any(each => each.RefKind is RefKind.Out or RefKind.Ref || MayBeFilled(each));
        if (method is { ReturnsVoid: true, MethodKind: not MethodKind.Constructor } && !givesBack)
        {
            return;
        }

        string name = (method.AssociatedSymbol ?? method).Name;
        bool isOpen = Constancies.IsOverridable(method) || Constancies.IsLeftToImplementer(method);
        bool isValue = type.IsValueType || (type.IsRecord && !method.IsAbstract && !_code.Constancies.CanChange(type));
        string reason = isOpen
            ? $"what an implementation of '{name}' reads cannot be seen from here; read a property instead, or use [ComputedFrom]"
            : $"what '{name}' reads cannot be seen from here; read a computed property instead, or use [ComputedFrom]";
        if (!method.IsStatic && !isValue)
        {
            ReportReceiver(call, reason);
        }

        Escapes(ArgumentsOf(call).Or(call.Receiver with { IsThis = false }), method, call.Where);

        // A generated regular expression is a partial method that has no body yet.
        bool mayReadStatics =
            method is { IsStatic: true, MethodKind: MethodKind.Ordinary or MethodKind.PropertyGet, IsPartialDefinition: false };
        if (mayReadStatics && !isValue && !_code.Assumptions.Covers(type))
        {
            reason =
                $"what '{name}' reads cannot be seen from here; if it reads only its arguments, say so with [AssumeConstant]";
            _reads.CannotFollow(call.Where.Syntax, $"{type.Name}.{name}", reason, type);
        }
    }

    private void ReportReceiver(CallSite call, string reason)
    {
        if (call.Receiver.IsThis)
        {
            _reads.CannotFollow(call.Where.Syntax, "this", reason);
        }

        foreach (var reach in call.Receiver.Direct.Take(1))
        {
            _reads.CannotFollow(reach, call.Where.Syntax, reach.Display, reason, reach.Type.IsNotifying() ? null : reach.Type);
        }
    }

    private void Escapes(Flow value, IMethodSymbol method, IOperation where)
    {
        string callee = method.MethodKind == MethodKind.Constructor
            ? method.ContainingType.Name
            : (method.AssociatedSymbol ?? method).Name;
        string reason =
            $"what '{callee}' reads cannot be seen from here; read a computed property instead, or use [ComputedFrom]";
        if (value.IsThis)
        {
            _reads.CannotFollow(where.Syntax, "this", reason);
        }
        else if (value.Reaches.FirstOrDefault(reach => _code.Constancies.CanChange(reach.Type)) is { } reach)
        {
            _reads.CannotFollow(reach, where.Syntax, reach.Display, reason, reach.Member);
        }
    }

    /// <summary>The values that each type parameter of one call stands for.</summary>
    private sealed class TypeArguments
    {
        private readonly Dictionary<ITypeSymbol, Flow> _values = new(SymbolEqualityComparer.Default);

        public void Add(ITypeSymbol parameter, Flow value) => _values[parameter] = ValueOf(parameter).Or(value);

        /// <summary>Any other type is an object that the call has made, which holds the values of its type arguments.</summary>
        public Flow ValueOf(ITypeSymbol formal) => formal is ITypeParameterSymbol
            ? _values.TryGetValue(formal, out var value) ? value : Flow.None
            : Holders(formal).Aggregate(Flow.Settled, (all, inner) => all.Or(ValueOf(inner).Held()));
    }
}
