using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>How far a property can be trusted to say when it changes.</summary>
internal enum Constancy
{
    /// <summary>It does not change.</summary>
    Fixed,

    Raised,

    /// <summary>It looks as if it never changes, but its class notifies, or a class that implements it may.</summary>
    Doubtful,

    /// <summary>Its class notifies, but the property's setter has no body.</summary>
    Plain,

    /// <summary>It can be set, or is computed in a class that can be changed, and its class does not notify.</summary>
    Silent,
}

/// <summary>Says what reading a member, or the items, of another object depends on.</summary>
internal sealed class ChildMembers(ClassReads owner)
{
    // Getters that build on each other can multiply paths without bound.
    private const int LongestPath = 64;
    private const int MostAlternatives = 256;

    public static Constancy ConstancyOf(IPropertySymbol property, bool classNotifies)
    {
        bool isSettable = property.SetMethod is { IsInitOnly: false };
        if (!classNotifies)
        {
            return isSettable ? Constancy.Silent
                : property.ContainingType.IsUnder("System") ? Constancy.Fixed
                : IsLeftToImplementer(property) ? Constancy.Doubtful
                : !property.OriginalDefinition.IsAutoProperty() && !HasGeneratedGetter(property) && CanBeChanged(property.ContainingType) ? Constancy.Silent
                : Constancy.Fixed;
        }

        if (property.OriginalDefinition.IsAutoProperty() && !property.IsVirtual)
        {
            return isSettable ? Constancy.Plain : Constancy.Fixed;
        }

        // Another assembly does not show its private setters.
        return !isSettable && HasGeneratedGetter(property) ? Constancy.Doubtful : Constancy.Raised;
    }

    /// <param name="receiver">The type of the expression that the member is read from.</param>
    public Flow Read(Flow source, ITypeSymbol receiver, ISymbol member, SyntaxNode where, NodeReads reads)
    {
        if (source.Reaches.IsEmpty && !source.IsIgnored && !source.IsThis && member is IPropertySymbol property
            && (ConstancyOf(property, receiver.IsNotifying()) == Constancy.Raised || receiver.IsObservableCollection()))
        {
            reads.CannotFollow(where, member.Name, $"the '{receiver.Name}' is not reached through this object's properties; keep it in one, or use [ComputedFrom]");
        }

        if (source.Reaches.Length > MostAlternatives || source.Reaches.Any(reach => reach.Links.Count >= LongestPath))
        {
            reads.CannotFollow(where, member.Name, $"its path has more than {LongestPath} links or {MostAlternatives} alternatives; move part of it into the child");
            return Flow.Ignored;
        }

        // A holder's member is something that it holds.
        var result = source with { Reaches = [.. source.Reaches.Where(reach => reach.IsHeld)], Functions = [], IsThis = false };
        return source.Direct.Aggregate(result, (all, reach) => all.Or(Read(reach, receiver, member, where, reads)));
    }

    /// <summary>Reads the membership of each collection that a value may be, and gives their items.</summary>
    public Flow Items(Flow source, SyntaxNode where, NodeReads reads) =>
        source with { Reaches = [.. source.Reaches.Select(reach => reach.IsHeld ? reach : Items(reach, where, reads)).OfType<Reach>().Distinct()], Functions = [], IsThis = false };

    private static bool IsLeftToImplementer(ISymbol member) => member.IsAbstract || member.ContainingType.TypeKind == TypeKind.Interface;

    private static bool HasGeneratedGetter(IPropertySymbol property) =>
        property.GetMethod?.GetAttributes().Any(data => data.AttributeClass?.Name == "CompilerGeneratedAttribute") == true;

    private static bool CanBeChanged(INamedTypeSymbol type) =>
        type.IsReferenceType && type.Supertypes().Where(part => part.TypeKind == TypeKind.Class).SelectMany(part => part.GetMembers()).Any(member =>
            member is { IsStatic: false, IsImplicitlyDeclared: false } and (IPropertySymbol { SetMethod.IsInitOnly: false } or IFieldSymbol { IsReadOnly: false }));

    private static bool IsCollectionMember(ISymbol member) =>
        member is IPropertySymbol { IsIndexer: true } or { Name: "Count" or "Length" or "IsEmpty" or "Keys" or "Values" } || member.ContainingType.IsUnder("System");

    private static bool IsImmutable(ITypeSymbol type) =>
        type is IArrayTypeSymbol || type.IsIn("System.Collections.Immutable") || type.IsIn("System.Collections.Frozen");

    private Flow Read(Reach reach, ITypeSymbol receiver, ISymbol member, SyntaxNode where, NodeReads reads)
    {
        if (IsCollection(reach.Type) && IsCollectionMember(member))
        {
            return Items(reach, where, reads) is { } items ? Flow.Of([items]) : Flow.None;
        }

        // Following a path calls its getters, and this one would block whoever subscribes.
        if (member.Name == "Result" && member.ContainingType.IsIn("System.Threading.Tasks"))
        {
            reads.CannotFollow(where, reach.Display, "a task does not say when it ends; await it into a [Notify] property");
            return Flow.Ignored;
        }

        if (receiver.Components().Any(part => part is ITypeParameterSymbol { DeclaringMethod: not null } || part.IsAnonymousType || part.TypeKind == TypeKind.Error))
        {
            receiver = reach.Type.Supertypes().Any(type => type.SameAs(member.ContainingType)) ? reach.Type : member.ContainingType;
        }

        var constancy = member is IPropertySymbol property ? ConstancyOf(property, receiver.IsNotifying() || reach.Type.IsNotifying())
            : member is IFieldSymbol { IsReadOnly: false, IsConst: false } ? Constancy.Silent
            : Constancy.Fixed;
        string name = member is IPropertySymbol { IsIndexer: true } ? "Item[]" : member.Name;
        if (member is IFieldSymbol { IsReadOnly: false } && owner.Declares(member)
            && owner.Shape.Future.Find(future => future.Source is IFieldSymbol && future.Source.Name == name && future.Origin != Origin.Exposure) is { } backed)
        {
            (name, constancy) = (backed.Name, Constancy.Raised);
        }

        var link = new PathLink(name, TypeText.Bare(receiver)) { IsOwnSender = OwnSenders.Includes(receiver) };
        var next = reach.Then(link, member.ValueType()!);
        if (constancy is Constancy.Silent or Constancy.Plain)
        {
            reads.CannotFollow(where, next.Display, constancy == Constancy.Plain || member is IFieldSymbol
                ? "it does not notify; make it a [Notify] property"
                : $"'{receiver.Name}' does not implement INotifyPropertyChanged{(IsLeftToImplementer(member) ? ", so only an instance that does is heard" : "")}");
        }

        if (member is IPropertySymbol { IsAbstract: false, ContainingType.TypeKind: TypeKind.Interface }
            && reach.Type.FindImplementationForInterfaceMember(member) is null or { ContainingType.TypeKind: TypeKind.Interface })
        {
            reads.CannotFollow(where, next.Display, "an interface computes it, and nothing raises it; read what it is computed from");
        }

        if (constancy is not (Constancy.Fixed or Constancy.Silent) || (constancy == Constancy.Silent && IsLeftToImplementer(member)))
        {
            reads.Add(new PathRead(next.Root, next.Links) { IsOptional = reach.IsOptional || constancy != Constancy.Raised });
        }

        bool canBeRead = member is not IPropertySymbol { IsIndexer: true }
            && !receiver.Components().Any(part => part is ITypeParameterSymbol { DeclaringMethod: not null });
        return canBeRead && Flow.CanLeadOn(next.Type) ? Flow.Of([next]) : Flow.None;
    }

    private static bool IsCollection(ITypeSymbol type) =>
        type.ItemType() is not null || type.IsObservableCollection() || type.SpecialType == SpecialType.System_Collections_IEnumerable
        || (type.SpecialType == SpecialType.None && type.Implements("System.Collections", "IEnumerable"));

    private Reach? Items(Reach reach, SyntaxNode where, NodeReads reads)
    {
        // An object that was cast to a collection may be any collection.
        var type = reach.Type;
        var itemType = type.ItemType() ?? owner.Compilation.ObjectType;
        var items = reach.Then(new PathLink(null, null), itemType);
        if (type.IsObservableCollection() || (type.TypeKind is TypeKind.Interface or TypeKind.TypeParameter && !IsImmutable(type)) || !IsCollection(type))
        {
            reads.Add(new PathRead(items.Root, items.Links) { IsOptional = reach.IsOptional || !type.IsObservableCollection() });
        }
        else if (!IsImmutable(type))
        {
            reads.CannotFollow(where, reach.Display, $"'{type.Name}' does not say when its items change; use ObservableList<T> or ObservableCollection<T>");
        }

        return Flow.CanLeadOn(itemType) ? items with { IsHeld = true } : null;
    }
}
