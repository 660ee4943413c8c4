using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>What reading a member gave.</summary>
/// <param name="Getter">A property that nothing raises, whose getter the caller must walk to learn the rest.</param>
internal readonly record struct MemberValue(Flow Value, IPropertySymbol? Getter = null);

/// <summary>Says what reading a member of another object depends on.</summary>
internal sealed class ChildMembers(ProjectCode code)
{
    /// <summary>Notes a read that the object announces: it joins a path, a view hears it, or it is reported.</summary>
    public static void Hear(Reach source, Reach next, bool isOptional, SyntaxNode where, NodeReads reads, ISymbol? culprit)
    {
        if (source.Hearing == Hearing.Path)
        {
            reads.Add(new PathRead(next.Root, next.Links) { IsOptional = isOptional || source.IsOptional });
        }
        else if (source.Hearing == Hearing.InsideItem || (source.Hearing == Hearing.Item && next.Links[0].Name is null))
        {
            string reason =
                $"a view hears only its items' own properties; read a computed property of '{source.Root.Display}' instead";
            reads.CannotFollow(source, where, source.Display, reason, culprit);
        }
        else if (source.Hearing == Hearing.None)
        {
            string reason = "it is not reached through this object's properties; keep it in one, or use [ComputedFrom]";
            reads.CannotFollow(source, where, source.Display, reason, culprit);
        }
    }

    /// <param name="receiver">The type of the expression that the member is read from.</param>
    public MemberValue Read(Reach reach, ITypeSymbol receiver, ISymbol member, SyntaxNode where, NodeReads reads)
    {
        if (code.Assumptions.Covers(reach.Type) || code.Assumptions.Covers(receiver))
        {
            return new(Flow.Settled);
        }

        if (CollectionItems.IsCollection(reach.Type) && IsCollectionMember(member))
        {
            return new(code.Items.Of(reach, where, reads));
        }

        // Following a path calls its getters, and a task's result would block whoever subscribes.
        if (member.ContainingType.IsIn("System.Threading.Tasks"))
        {
            reads.CannotFollow(
                reach, where, reach.Display, "a task does not say when it ends; await it into a [Notify] property");
            return new(Flow.Settled);
        }

        member = OnType(reach.Type, member);
        receiver = code.CanName(receiver) && receiver.Supertypes().Any(type => type.SameAs(member.ContainingType)) ? receiver
            : reach.Type.Supertypes().Any(type => type.SameAs(member.ContainingType)) ? reach.Type
            : member.ContainingType;
        bool notifies = receiver.IsNotifying() || reach.Type.IsNotifying();
        var (link, constancy) = member is IPropertySymbol property
            ? (member, code.Constancies.Of(property, notifies))
            : OfField(member, notifies);
        var next = Step(reach, receiver, link, where, reads);
        if (code.Assumptions.Marks(member) || code.Assumptions.Marks(link))
        {
            if (constancy == Constancy.Raised && reach.Hearing == Hearing.Path)
            {
                Hear(reach, next, isOptional: false, where, reads, null);
            }

            return new(Flow.Settled);
        }

        Note(reach, next, receiver, constancy, notifies, where, reads);
        return new(ValueOf(reach, next, receiver), constancy == Constancy.Walkable ? (IPropertySymbol)member : null);
    }

    private static bool IsCollectionMember(ISymbol member) =>
        member is IPropertySymbol { IsIndexer: true } or { Name: "Count" or "Length" or "IsEmpty" or "Keys" or "Values" }
        || member.ContainingType.IsUnder("System");

    // Code in a generic class names its members by their definitions, and an override may say more than what it overrides.
    private static ISymbol OnType(ITypeSymbol type, ISymbol member)
    {
        if (member is IParameterSymbol or IFieldSymbol { AssociatedSymbol: not null })
        {
            return member;
        }

        if (member.ContainingType.TypeKind == TypeKind.Interface && type.TypeKind == TypeKind.Class
            && type.FindImplementationForInterfaceMember(member) is { CanBeReferencedByName: true } implementation)
        {
            return implementation;
        }

        return member.ContainingType.IsGenericType
            ? type.Supertypes().SelectMany(level => level.GetMembers(member.Name))
                .FirstOrDefault(found => found.OriginalDefinition.SameAs(member.OriginalDefinition)) ?? member
            : member;
    }

    private Reach Step(Reach reach, ITypeSymbol receiver, ISymbol link, SyntaxNode where, NodeReads reads)
    {
        string name = link is IPropertySymbol { IsIndexer: true } ? "Item[]" : link.Name;
        var step = new PathLink(name, TypeText.Bare(receiver)) { IsOwnSender = code.IsOwnSender(receiver) };
        var next = reach.Then(step, link.ValueType()!, link);
        return reach.Hearing == Hearing.Item ? next with { Departure = reads.Site ?? where } : next;
    }

    private (ISymbol Link, Constancy Constancy) OfField(ISymbol field, bool notifies)
    {
        bool isRewritten = field.ContainingType.IsReferenceType && code.Stored.IsRewritten(field);
        bool isWritable = field is IFieldSymbol { IsReadOnly: false, IsConst: false };
        bool needsProperty = isWritable || (!code.CanRead(field) && Flow.CanLeadOn(field.ValueType()!));
        if (!needsProperty || !code.IsInProject(field) || code.Stored.PropertyOver(field) is not { } property)
        {
            return (field, isRewritten ? Constancy.Silent : Constancy.Fixed);
        }

        // The getter is the field, so there is nothing in it to walk.
        var constancy = code.Constancies.Of(property, notifies);
        bool isGenerated = property.IsExtern && property.SetMethod is not null;
        return (property,
            !isRewritten && !isGenerated ? Constancy.Fixed : constancy == Constancy.Walkable ? Constancy.Plain : constancy);
    }

    private void Note(
        Reach reach, Reach next, ITypeSymbol receiver, Constancy constancy, bool notifies, SyntaxNode where, NodeReads reads)
    {
        var member = next.Member!;
        bool isOpen = Constancies.IsLeftToImplementer(member) || Constancies.IsOverridable(member);
        if (constancy is Constancy.Silent or Constancy.Plain)
        {
            string reason = notifies || member is not IPropertySymbol ? "it does not notify; make it a [Notify] property"
                : Constancies.IsLeftToImplementer(member)
                    ? $"only an instance that notifies is heard; let '{receiver.Name}' extend INotifyPropertyChanged"
                : code.IsInProject(member) ? $"'{receiver.Name}' does not notify; give it [Notify]"
                : $"'{receiver.Name}' does not notify; keep the value in a [Notify] property";
            bool isOneMember = notifies && code.IsInProject(member);
            string what = reach.Links.Count == next.Links.Count ? $"{receiver.Name}.{member.Name}" : next.Display;
            reads.CannotFollow(reach, where, what, reason, isOneMember ? member : member.ContainingType);
        }

        if (member is IPropertySymbol { IsAbstract: false, ContainingType.TypeKind: TypeKind.Interface }
            && !code.IsInProject(member))
        {
            reads.CannotFollow(
                reach, where, next.Display, "an interface computes it, and nothing raises it; read what it is computed from");
        }

        bool mayBeRaised = constancy switch
        {
            Constancy.Fixed => false,
            Constancy.Silent => isOpen && !Platform.Owns(member),
            Constancy.Walkable => notifies || isOpen,
            _ => true,
        };

        // Where no path leads, a property that is only perhaps raised is worth a report if it is left to another class.
        if (mayBeRaised && (reach.Hearing == Hearing.Path || constancy == Constancy.Raised || member.IsAbstract
            || (constancy == Constancy.Doubtful && member is IPropertySymbol { SetMethod.IsInitOnly: false })))
        {
            Hear(reach, next, isOptional: constancy != Constancy.Raised, where, reads, reach.Member);
        }
    }

    private Flow ValueOf(Reach reach, Reach next, ITypeSymbol receiver)
    {
        var member = next.Member!;
        if (reach.Hearing == Hearing.Item && next.Type.SameAs(reach.Wraps))
        {
            return Flow.Of(Reach.ViewItem(next.Type));
        }

        if (!Flow.MayHoldObjects(next.Type))
        {
            return Flow.None;
        }

        // What an immutable object of the platform holds is immutable too, unless it is a type argument.
        if (Platform.Owns(member) && Platform.IsImmutable(member.ContainingType) && !member.ContainingType.IsGenericType)
        {
            return Flow.Settled;
        }

        bool canBeRead = member is not IParameterSymbol && code.CanName(receiver) && code.CanRead(member, receiver);
        return Flow.Of(canBeRead ? next : next.OutOfReach());
    }
}
