using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Says what reading the items of a collection depends on.</summary>
internal sealed class CollectionItems(ProjectCode code)
{
    private const string UseObservable = "use ObservableList<T> or ObservableCollection<T>";

    public static bool IsCollection(ITypeSymbol type) =>
        type.SpecialType != SpecialType.System_String
        && (type.ItemType() is not null || type.IsObservableCollection() || type.Implements("System.Collections", "IEnumerable"));

    /// <summary>Reads the membership of each collection that a value may be, and gives their items.</summary>
    public Flow Of(Flow source, SyntaxNode where, NodeReads reads)
    {
        var held = source.IsSettled ? source.Contents.Or(reads.Stored) : source.Contents;
        return source.Direct.Aggregate(held, (all, reach) => all.Or(Of(reach, where, reads)));
    }

    public Flow Of(Reach reach, SyntaxNode where, NodeReads reads)
    {
        var type = reach.Type;
        if (code.Assumptions.Covers(type))
        {
            return Flow.Settled;
        }

        // An object that was cast to a collection may be any collection.
        var itemType = type.ItemType() ?? code.Compilation.ObjectType;
        var items = reach.Then(new PathLink(null, null), itemType, null);
        if (type.IsObservableCollection() || Platform.IsBindingList(type))
        {
            ChildMembers.Hear(reach, items, isOptional: !type.IsObservableCollection(), where, reads, reach.Member);
        }
        else if (Platform.IsImmutableCollection(type))
        {
            if (type is IArrayTypeSymbol && reach.Member is { } member and not IMethodSymbol && code.Stored.IsEdited(member))
            {
                reads.CannotFollow(
                    reach, where, reach.Display, $"an array does not say when an item is stored; {UseObservable}", member);
            }
        }
        else if (type.TypeKind is TypeKind.Interface or TypeKind.TypeParameter || !IsCollection(type))
        {
            items = BehindInterface(reach, items, where, reads);
        }
        else if (!IsFixedTable(reach))
        {
            string reason = $"'{type.Name}' does not say when its items change; {UseObservable}";
            reads.CannotFollow(reach, where, reach.Display, reason, reach.Member);

            // Only the items that it holds at the start could be followed, which is not worth an edit of the constructors.
            items = items with { IsOptional = true };
        }

        // The values of a dictionary come in pairs, through which no path goes.
        var inner = Flow.CanLeadOn(itemType) ? [] : (itemType as INamedTypeSymbol)?.TypeArguments ?? [];
        return inner.Aggregate(Flow.Of(items), (all, part) => all.Or(Flow.Of(items.OutOfReach() with { Type = part }))).Held();
    }

    private static bool CanBeEditedThrough(ITypeSymbol type) =>
        !Platform.IsImmutableCollection(type)
        && (type.Implements(SymbolFacts.Generic, "ICollection`1") || type.Implements("System.Collections", "IList")
            || type.Implements("System.Collections", "IDictionary"));

    private static bool IsSequenceOnly(ITypeSymbol type) => type.Name is "IEnumerable" or "IOrderedEnumerable";

    private static bool IsLoop(SyntaxNode node) =>
        node is WhileStatementSyntax or DoStatementSyntax or GotoStatementSyntax or ForStatementSyntax { Condition: null };

    private bool IsFixedTable(Reach reach) =>
        reach.Member is { IsStatic: true } member
        && (reach.Type.Name.StartsWith("ReadOnly", StringComparison.Ordinal)
            || (member.DeclaredAccessibility == Accessibility.Private && !code.Stored.IsEdited(member)));

    private Reach BehindInterface(Reach reach, Reach items, SyntaxNode where, NodeReads reads)
    {
        if (WhyNotHeard(reach) is { } reason)
        {
            reads.CannotFollow(reach, where, reach.Display, reason, reach.Member);
        }

        if (reach.Hearing != Hearing.Path)
        {
            return items;
        }

        // A query is run to find its items, and again whenever its owner raises it. One that may never end is not.
        if (IsSequenceOnly(reach.Type) && IsComputed(reach.Member) && Flow.CanLeadOn(items.Type))
        {
            if (MayBeEndless(reach.Member!))
            {
                return items.OutOfReach();
            }

            items = reach.Then(new PathLink(null, null) { IsQuery = true }, items.Type, null);
        }

        reads.Add(new PathRead(items.Root, items.Links) { IsOptional = true });
        return items;
    }

    private bool IsComputed(ISymbol? member) => member switch
    {
        IMethodSymbol or { IsAbstract: true } => true,
        IPropertySymbol property when code.IsInProject(property) => code.BodyOf(property) is not null,
        IPropertySymbol property => property.SetMethod is null && !Constancies.HasGeneratedGetter(property),
        _ => false,
    };

    private bool MayBeEndless(ISymbol member)
    {
        if (code.BodyOf(member) is not { } body)
        {
            return false;
        }

        code.Read(body);
        return body.DescendantNodes().Any(node => node is YieldStatementSyntax && node.Ancestors().Any(IsLoop));
    }

    // The interface says nothing, so the values that the class stores there decide.
    private string? WhyNotHeard(Reach reach)
    {
        bool isEditable = CanBeEditedThrough(reach.Type);
        if (reach.Member is not { } member || IsFixedTable(reach) || IsOverridden(member))
        {
            return null;
        }

        var values = member is IMethodSymbol ? [] : code.Stored.ValuesOf(member).Select(ValueOf).OfType<IOperation>().ToList();
        foreach (var value in values)
        {
            if (value is IInvocationOperation { Type: { } result, Arguments.IsEmpty: false } query
                && IsSequenceOnly(result)
                && query.TargetMethod is { IsExtensionMethod: true, ContainingType.Name: nameof(Enumerable) })
            {
                return "it holds a query, which says nothing when its source changes; return the query from a getter instead";
            }

            // A new list that only a read-only interface shows cannot change.
            bool isShared = value.Kind is OperationKind.FieldReference or OperationKind.PropertyReference;
            if (IsSilentCollection(value.Type) && (isEditable || isShared) && (CanBeEditedThrough(value.Type!) || isEditable))
            {
                return $"it holds a collection that does not say when its items change; {UseObservable}";
            }
        }

        bool isKnown = values.Count > 0 && values.TrueForAll(value => value.Type?.TypeKind != TypeKind.Interface);
        return isEditable && !isKnown && !IsComputedHere(member)
            ? "only an instance that notifies is heard; declare it as ObservableList<T>, or as IReadOnlyList<T> if it is "
                + "only replaced"
            : null;
    }

    private static bool IsSilentCollection(ITypeSymbol? type) =>
        type is not null && IsCollection(type) && type.TypeKind != TypeKind.Interface
        && !type.IsObservableCollection() && !Platform.IsBindingList(type) && !Platform.IsImmutableCollection(type);

    // The getter of a class that Observant generates for is judged where it stands.
    private bool IsComputedHere(ISymbol member) =>
        code.BodyOf(member) is not null && code.ShapeOf(member.ContainingType)?.Model is not null;

    private bool IsOverridden(ISymbol member) =>
        code.ShapeOf(code.Self) is { } shape
        && (shape.FutureNamed(member.Name) ?? shape.InheritedFutureNamed(member.Name))?.Origin == Origin.CollectionOverride;

    private IOperation? ValueOf(ExpressionSyntax syntax)
    {
        var value = code.OperationOf(syntax);
        while (value is IConversionOperation conversion)
        {
            value = conversion.Operand;
        }

        code.See(value?.Type);
        return value?.Type is null ? null : value;
    }
}
