using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>What a class's code shows about one of its fields or auto-properties: when it is written, and with what.</summary>
internal sealed class StoredMembers(ProjectCode code)
{
    private static readonly HashSet<string> Mutators =
    [
        "Add", "AddRange", "TryAdd", "Insert", "InsertRange", "Remove", "RemoveAt", "RemoveAll", "RemoveRange", "RemoveWhere",
        "TryRemove", "Clear", "Push", "Pop", "TryPop", "Enqueue", "Dequeue", "TryDequeue", "Sort", "Reverse", "UnionWith",
        "ExceptWith", "IntersectWith", "SymmetricExceptWith", "AddOrUpdate", "TryUpdate", "AddFirst", "AddLast", "SetValue",
    ];

    /// <summary>The writes that can happen once the object, or for a static member its class, has been made.</summary>
    public List<SimpleNameSyntax> LaterWrites(ISymbol member)
    {
        bool isStruct = member.ValueType() is { IsValueType: true } type && !Flow.IsPlain(type);
        return [.. Mentions(member).Where(mention => CodeUsage.IsWritten(mention) || (isStruct && IsWrittenInside(mention)))
            .Where(write => !IsInConstruction(write, member))];
    }

    /// <summary>
    /// Whether the value can be replaced. One that a single getter fills on first use stays what that getter gives.
    /// </summary>
    public bool IsRewritten(ISymbol member)
    {
        var writer = member is IPropertySymbol property ? property.SetMethod : member;
        if (writer is null or IFieldSymbol { IsReadOnly: true } or IFieldSymbol { IsConst: true }
            or IMethodSymbol { IsInitOnly: true })
        {
            return false;
        }

        if (member is IFieldSymbol { AssociatedSymbol: IPropertySymbol backed })
        {
            return IsRewritten(backed);
        }

        bool isPrivate = writer is IParameterSymbol || writer.DeclaredAccessibility == Accessibility.Private;
        return !isPrivate || !code.IsInProject(member)
            || (LaterWrites(member) is { Count: > 0 } writes && CachedBy(writes) is null);
    }

    /// <summary>The property whose getter makes all these writes, each of them only to fill an empty cache.</summary>
    public static string? CachedBy(List<SimpleNameSyntax> writes) =>
        writes.Select(GetterAround).Distinct().ToList() is [{ } getter] && writes.TrueForAll(IsPlainStore) ? getter : null;

    /// <summary>A property that gives just this field, through which it can be read from outside its class.</summary>
    public IPropertySymbol? PropertyOver(ISymbol field)
    {
        if (field is IFieldSymbol { AssociatedSymbol: IPropertySymbol backed })
        {
            return backed;
        }

        var type = field.ContainingType;
        var future = code.ShapeOf(type)?.Future.Where(future => future.Source is IFieldSymbol && future.Source.Name == field.Name)
            .OrderBy(future => future.Origin == Origin.Exposure).FirstOrDefault();
        if (future is not null)
        {
            bool showsItsChanges = future.Origin != Origin.Exposure || field.ValueType()!.IsObservableCollection();
            return showsItsChanges ? type.GetMembers(future.Name).OfType<IPropertySymbol>().FirstOrDefault() : null;
        }

        return Mentions(field).Where(IsReturned).Select(GetterAround).OfType<string>()
            .SelectMany(name => type.GetMembers(name)).OfType<IPropertySymbol>().FirstOrDefault();
    }

    /// <summary>The initializer and every value that the class's code assigns.</summary>
    public IEnumerable<ExpressionSyntax> ValuesOf(ISymbol member)
    {
        if (code.CodeOf(member.ContainingType) is not { } shape)
        {
            return [];
        }

        // A generated property and its field are one store.
        var future = shape.FutureNamed(member.Name) ?? shape.Future.FirstOrDefault(future => future.Source.Name == member.Name);
        string[] names = future is null ? [member.Name] : [future.Name, future.Source.Name];
        var initializer = future?.Marked?.Initializer ?? code.SyntaxOf(member) switch
        {
            VariableDeclaratorSyntax variable => variable.Initializer?.Value,
            PropertyDeclarationSyntax property => property.Initializer?.Value,
            _ => null,
        };
        return names.Distinct().SelectMany(shape.Usage.WritesTo)
            .Select(write => (CodeUsage.WholeOf(write).Parent as AssignmentExpressionSyntax)?.Right)
            .Prepend(initializer).OfType<ExpressionSyntax>();
    }

    /// <summary>Whether the class's code is seen to change the collection or array that a member holds.</summary>
    public bool IsEdited(ISymbol member) => Mentions(member).Where(mention => !IsInConstruction(mention, member)).Any(mention =>
        CodeUsage.WholeOf(mention).Parent switch
        {
            ElementAccessExpressionSyntax element => CodeUsage.IsWritten(element),
            MemberAccessExpressionSyntax access => Mutators.Contains(access.Name.Identifier.ValueText),
            ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax callee } } =>
                callee.Expression.LastName() == nameof(Array)
                    && callee.LastName() is "Sort" or "Reverse" or "Fill" or "Clear" or "Copy",
            _ => false,
        });

    // A static member is written later by every constructor but the static one.
    private static bool IsInConstruction(SyntaxNode mention, ISymbol member) =>
        CodeUsage.IsInConstruction(mention)
        && (!member.IsStatic
            || ((ConstructorDeclarationSyntax)CodeUsage.HomeOf(mention)!).Modifiers.Any(SyntaxKind.StaticKeyword));

    private static bool IsWrittenInside(SimpleNameSyntax mention) =>
        CodeUsage.WholeOf(mention) is var whole && whole.Parent is MemberAccessExpressionSyntax access
            && access.Expression == whole
        && (CodeUsage.IsWritten(access) || access.Parent is InvocationExpressionSyntax { Parent: ExpressionStatementSyntax });

    private static bool IsPlainStore(SimpleNameSyntax write) => CodeUsage.WholeOf(write).Parent?.Kind()
        is SyntaxKind.SimpleAssignmentExpression or SyntaxKind.CoalesceAssignmentExpression or SyntaxKind.Argument;

    private static bool IsReturned(SimpleNameSyntax mention) => CodeUsage.WholeOf(mention).Parent
        is ArrowExpressionClauseSyntax
            or ReturnStatementSyntax { Parent: BlockSyntax { Statements.Count: 1, Parent: AccessorDeclarationSyntax } };

    private static string? GetterAround(SyntaxNode node) => CodeUsage.HomeOf(node) switch
    {
        PropertyDeclarationSyntax { ExplicitInterfaceSpecifier: null } property => property.Identifier.ValueText,
        AccessorDeclarationSyntax { Parent.Parent: PropertyDeclarationSyntax { ExplicitInterfaceSpecifier: null } property }
            when CodeUsage.HomeOf(node).IsKind(SyntaxKind.GetAccessorDeclaration) => property.Identifier.ValueText,
        _ => null,
    };

    private IEnumerable<SimpleNameSyntax> Mentions(ISymbol member) =>
        code.CodeOf(member.ContainingType)?.Usage.Of(member.Name) ?? [];
}
