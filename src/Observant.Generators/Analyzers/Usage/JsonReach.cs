using Microsoft.CodeAnalysis;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Usage;

/// <summary>The types of a project that its <c>JsonSerializerContext</c>s write or read member by member.</summary>
internal sealed class JsonReach(Compilation compilation)
{
    private const string Namespace = "System.Text.Json.Serialization";

    private readonly Lazy<Dictionary<ISymbol, INamedTypeSymbol>> _contexts = new(() => Walk(compilation));

    /// <summary>A context that reaches the type, if there is one.</summary>
    public INamedTypeSymbol? ContextOf(INamedTypeSymbol type) =>
        _contexts.Value.TryGetValue(type.OriginalDefinition, out var context) ? context : null;

    private static Dictionary<ISymbol, INamedTypeSymbol> Walk(Compilation compilation)
    {
        var reached = new Dictionary<ISymbol, INamedTypeSymbol>(SymbolEqualityComparer.Default);
        var contexts = CodeIndex.TypesIn(compilation.Assembly.GlobalNamespace)
            .Where(type => type.BaseType?.Is(Namespace, "JsonSerializerContext") == true);
        foreach (var context in contexts)
        {
            bool includesFields = Attributes(context, "JsonSourceGenerationOptions")
                .SelectMany(attribute => attribute.NamedArguments)
                .Any(option => option is { Key: "IncludeFields", Value.Value: true });
            var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
            var pending = new Stack<ITypeSymbol>(TypesNamedBy(context, "JsonSerializable"));
            while (pending.Count > 0)
            {
                // By definition, with the arguments taken apart: a generic type can hold ever larger versions of itself.
                foreach (var type in pending.Pop().Components().OfType<INamedTypeSymbol>()
                    .Select(part => part.OriginalDefinition))
                {
                    if (seen.Add(type) && type.ContainingAssembly.SameAs(compilation.Assembly)
                        && !Attributes(type, "JsonConverter").Any())
                    {
                        reached[type] = context;
                        Next(type, includesFields).ToList().ForEach(pending.Push);
                    }
                }
            }
        }

        return reached;
    }

    private static IEnumerable<ITypeSymbol> Next(INamedTypeSymbol type, bool includesFields) =>
        type.GetMembers().Where(member => IsSerialized(member, includesFields)).Select(member => member.ValueType()!)
            .Concat(TypesNamedBy(type, "JsonDerivedType"))
            .Concat(new[] { type.BaseType, type.ItemType() }.OfType<ITypeSymbol>());

    private static bool IsSerialized(ISymbol member, bool includesFields) =>
        member is IPropertySymbol { IsStatic: false, IsIndexer: false }
            or IFieldSymbol { IsStatic: false, IsImplicitlyDeclared: false }
        && !member.DeclaringSyntaxReferences.All(part => part.SyntaxTree.IsGenerated())
        && (IsIncluded(member)
            || (member.DeclaredAccessibility == Accessibility.Public && (includesFields || member is IPropertySymbol)))
        && !IsIgnored(member)
        && !Attributes(member, "JsonConverter").Any();

    public static bool IsIncluded(ISymbol member) => Attributes(member, "JsonInclude").Any();

    // 1 is JsonIgnoreCondition.Always, which is also the default.
    public static bool IsIgnored(ISymbol member) =>
        Attributes(member, "JsonIgnore").Any(attribute => attribute.NamedArguments.All(option => option.Value.Value is 1));

    private static IEnumerable<ITypeSymbol> TypesNamedBy(ISymbol symbol, string attribute) =>
        Attributes(symbol, attribute).Select(data => data.ConstructorArguments.FirstOrDefault())
            .Where(argument => argument.Kind == TypedConstantKind.Type)
            .Select(argument => argument.Value).OfType<ITypeSymbol>();

    private static IEnumerable<AttributeData> Attributes(ISymbol symbol, string name) =>
        symbol.GetAttributes().Where(attribute => attribute.AttributeClass?.Implements(Namespace, name + "Attribute") == true);
}
