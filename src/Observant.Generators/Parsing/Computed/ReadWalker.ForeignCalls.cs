using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Observant.Generators.Parsing;

// Calls into code that cannot be seen. A generic method can only pass its values along its type parameters, so its
// signature says where items go: from a source into each lambda, and from a lambda into the result. That follows
// every LINQ operator, and any like them, with no list of names.
internal sealed partial class ReadWalker
{
    private Flow Create(IObjectCreationOperation creation)
    {
        var made = creation.Constructor is null ? Flow.None : Call(creation.Constructor, null, creation.Arguments, creation);
        foreach (var initializer in creation.Initializer?.Initializers ?? [])
        {
            var added = initializer is IInvocationOperation add ? add.Arguments.Select(argument => argument.Value) : [initializer];
            made = added.Aggregate(made, (all, value) => all.Or(Flow.Of(Eval(value).Held().Reaches)));
        }

        // Only a generic type's signature says what it holds.
        if (creation is { Initializer: not null, Constructor.ContainingType.IsGenericType: false })
        {
            Escapes(made, _owner.Compilation.ObjectType, creation.Constructor, creation.Syntax);
        }

        return made.Or(Flow.Ignored);
    }

    private Flow CallForeign(IMethodSymbol method, Flow receiver, IOperation? instance, Func<int, Flow> arguments, IOperation where)
    {
        var definition = method.OriginalDefinition;
        var result = method.MethodKind == MethodKind.Constructor ? definition.ContainingType : definition.ReturnType;

        // A live view hears its source and items itself, and the lambdas of a command or an observable run later.
        if (method.Name == "Live" && method.ContainingType.IsIn("Observant")
            || result.Implements("System.Windows.Input", "ICommand") || result.Implements("System", "IObservable`1"))
        {
            return Flow.Ignored;
        }

        var carried = new Dictionary<ITypeSymbol, Flow>(SymbolEqualityComparer.Default);
        void Carry(ITypeSymbol formal, Flow value)
        {
            if (formal is ITypeParameterSymbol)
            {
                carried[formal] = Carried(formal).Or(value);
            }
            else if (IsSequence(formal) || (Holders(formal).Any() && value.Reaches.All(reach => reach.IsHeld)))
            {
                // Cast and OfType take a sequence of anything, and give its items as their own type parameter.
                var items = Items(value, where);
                (Holders(formal).Any() ? Holders(formal) : definition.TypeParameters).ToList().ForEach(inner => Carry(inner, items));
            }
        }

        Flow Carried(ITypeSymbol formal) => formal is ITypeParameterSymbol
            ? carried.TryGetValue(formal, out var flow) ? flow : Flow.None
            : Holders(formal).Aggregate(Flow.None, (all, inner) => all.Or(Carried(inner).Held()));

        if (instance is not null)
        {
            Carry(definition.ContainingType, receiver);
            Escapes(receiver with { Reaches = [.. receiver.Direct] }, definition.ContainingType, method, where.Syntax);
        }

        foreach (var parameter in definition.Parameters.Where(parameter => arguments(parameter.Ordinal).Functions.IsEmpty))
        {
            Carry(parameter.Type, arguments(parameter.Ordinal));
            Escapes(arguments(parameter.Ordinal), parameter.Type, method, where.Syntax);
            if (instance is not null && method.Name is "Add" or "AddRange" or "Insert" or "Push" or "Enqueue" or "TryAdd" or "UnionWith")
            {
                Hold(instance, IsSequence(parameter.Type) ? Items(arguments(parameter.Ordinal), where) : arguments(parameter.Ordinal));
            }
        }

        foreach (var parameter in definition.Parameters)
        {
            var signature = DelegateOf(parameter.Type);
            foreach (var function in arguments(parameter.Ordinal).Functions)
            {
                var returned = Apply(function, index => index < signature?.Parameters.Length ? Carried(signature.Parameters[index].Type) : Flow.Ignored);
                Carry(signature?.ReturnType ?? _owner.Compilation.ObjectType, returned);
            }
        }

        return Carried(result).Or(receiver.IsIgnored ? Flow.Ignored : Flow.None);
    }

    private static bool IsSequence(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Collections_IEnumerable || type.ItemType() is not null
        || (type.SpecialType == SpecialType.None && type.Implements("System.Collections", "IEnumerable"));

    private static IEnumerable<ITypeSymbol> Holders(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => [array.ElementType],
        INamedTypeSymbol { TypeKind: not TypeKind.Delegate } named => named.TypeArguments.Concat(named.ContainingType?.TypeArguments ?? []),
        _ => [],
    };

    private static IMethodSymbol? DelegateOf(ITypeSymbol type) =>
        type is INamedTypeSymbol { Name: "Expression", TypeArguments: [var inner] } ? DelegateOf(inner) : (type as INamedTypeSymbol)?.DelegateInvokeMethod;
}
