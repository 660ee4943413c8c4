using Microsoft.CodeAnalysis;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>Says what reading a field or a property of the object itself depends on, and which paths start there.</summary>
internal sealed partial class OwnMembers(ClassReads owner)
{
    private readonly ClassShape _shape = owner.Shape;
    private readonly ProjectCode _code = owner.Code;
    private readonly ILookup<string, FutureMember> _futureBySource = owner.Shape.Future.ToLookup(member => member.Source.Name);

    private readonly HashSet<string> _overridable =
        [.. (owner.Shape.Model?.Properties ?? []).Where(property => property.IsOverridable).Select(property => property.Name)];

    /// <summary>The object itself as the start of a path.</summary>
    public Reach Itself => new(new PathRoot(PathRoot.This, [], null), [], _code.Self) { IsOptional = true };

    public static Flow Answer(TrackedAnswer answer, string name, NodeReads reads)
    {
        reads.Add(new AnswerRead(answer, name));
        return Flow.Settled;
    }

    public MemberValue Read(ISymbol member, SyntaxNode where, NodeReads reads, bool throughBase = false)
    {
        if (member.ContainingType is { TypeKind: TypeKind.Interface })
        {
            member = _code.Self.FindImplementationForInterfaceMember(member) ?? member;
        }

        if (!_code.Assumptions.Marks(member)
            && !(member is IFieldSymbol { AssociatedSymbol: { } backed } && _code.Assumptions.Marks(backed)))
        {
            return Resolve(member, where, reads, throughBase);
        }

        // It is still heard when it is replaced, if it says so.
        bool wasMuted = reads.IsMuted;
        reads.IsMuted = true;
        if (member is not IPropertySymbol || _code.BodyOf(member) is null || _shape.HandRaising.IsRaised(member.Name))
        {
            Resolve(member, where, reads, throughBase);
        }

        reads.IsMuted = wasMuted;
        return new(Flow.Settled);
    }

    /// <summary>
    /// Notes that a derived class may put its own code in the place of a member, and will say when that changes.
    /// </summary>
    public void MayBeOverridden(string name, IEnumerable<string> arguments, NodeReads reads)
    {
        if (!owner.Overridable.TryGetValue(name, out var known))
        {
            owner.Overridable[name] = known = new(StringComparer.Ordinal);
        }

        known.UnionWith(arguments);
        reads.Add(new NodeRead(OverridableMember.SourceKey(name)));
    }

    /// <summary>What an override of a method without parameters returns can be found only by calling it.</summary>
    public Flow ResultOf(IMethodSymbol method) => method is { Parameters.IsEmpty: true, IsGenericMethod: false }
        ? Root(method, CSharpText.OnThis(method.Name) + "()", [OverridableMember.SourceKey(method.Name)], isOptional: true)
        : Flow.Of(Reach.Unheard(method.Name + "()", method.ReturnType));

    private static FutureMember? Generated(IEnumerable<FutureMember> candidates) =>
        candidates.FirstOrDefault(future => future.Source is IFieldSymbol);

    private MemberValue Resolve(ISymbol member, SyntaxNode where, NodeReads reads, bool throughBase)
    {
        if (member is IFieldSymbol { AssociatedSymbol: IPropertySymbol backed })
        {
            return new(ReadBackingField(backed, where, reads));
        }

        if (member is IPropertySymbol { IsIndexer: false } && !throughBase)
        {
            if (_shape.FutureNamed(member.Name) is { } future && (_code.Declares(member) || future.Origin == Origin.Override))
            {
                return new(ReadFuture(future, member, where, reads));
            }

            member = Overriding.MostDerived(_code.Self, member);
        }

        return member switch
        {
            IPropertySymbol { Name: "IsChanged" } when _shape.IsTracked => new(Answer(TrackedAnswer.IsChanged, "", reads)),
            IPropertySymbol property when _code.Declares(property) => new(ReadProperty(property, where, reads)),
            IPropertySymbol { Name: ValidationModel.IsValidName or ValidationModel.ErrorsName } when _shape.IsValidated =>
                new(ReadValidation(member, reads)),
            IPropertySymbol property => ReadInherited(property, where, reads, throughBase),
            IFieldSymbol { IsConst: true } => new(Flow.None),
            IFieldSymbol field when _code.Declares(field) && Generated(_futureBySource[field.Name]) is { } future =>
                new(ReadFuture(future, field, where, reads)),
            IFieldSymbol or IParameterSymbol when _code.Declares(member) => new(ReadVariable(member, where, reads)),
            IFieldSymbol or IParameterSymbol => ReadInheritedVariable(member, where, reads),
            _ => new(Flow.None),
        };
    }

    // A primary constructor's parameter is in scope, but is no member of `this`.
    private Flow Root(ISymbol member, EquatableArray<string> triggers, bool isOptional = false) =>
        Root(member, member is IParameterSymbol ? CSharpText.Identifier(member.Name) : CSharpText.OnThis(member.Name), triggers,
            null, isOptional);

    private Flow Root(
        ISymbol member, string expression, EquatableArray<string> triggers, string? gatekeeper = null, bool isOptional = false)
    {
        var type = member.ValueType()!;
        if (!Flow.MayHoldObjects(type))
        {
            return Flow.None;
        }

        var reach =
            new Reach(new PathRoot(expression, triggers, gatekeeper), [], type) { IsOptional = isOptional, Member = member };
        bool canBeRead = member.ContainingType.TypeKind != TypeKind.Interface && _code.CanRead(member);
        return Flow.Of(canBeRead ? reach : reach.OutOfReach());
    }

    private EquatableArray<string> LateTriggers(ISymbol member) =>
        Flow.CanLeadOn(member.ValueType()!) && _shape.Usage.IsSetByInitializer(member) ? [PathRoot.ObjectInitializer] : [];

    /// <param name="member">The generated property, or the field behind it.</param>
    private Flow ReadFuture(FutureMember future, ISymbol member, SyntaxNode where, NodeReads reads)
    {
        string property = CSharpText.OnThis(future.Name);
        reads.Add(new NodeRead(future.Name));
        switch (future.Origin)
        {
            case Origin.Field or Origin.PartialProperty or Origin.Override when future.Marked?.Has(Mark.DoNotNotify) == true:
                reads.CannotFollow(where, future.Name, "it is marked [DoNotNotify]; take that away, or mark what reads it too");
                return Flow.Settled;
            case Origin.Field or Origin.PartialProperty or Origin.Override:
                var triggers = TriggersOf(future.Name, reads);
                return Root(member, future.Origin == Origin.Field ? CSharpText.OnThis(future.Source.Name) : property,
                    triggers, future.Name);
            case Origin.Exposure when member is IFieldSymbol || _shape.Model!.Dispatch == Feature.Absent
                || !member.ValueType()!.IsObservableCollection():
                return ReadExposed(future, where, reads);
            case Origin.ToolkitProperty:
                reads.Add(new HeardRead(future.Name));
                return Root(member, property, [future.Name]);
            case Origin.CollectionOverride:
                var model = _shape.Model!.CollectionOverrides.First(candidate => candidate.Name == future.Source.Name);
                return Root(member, property, model.Setter is null ? [] : [future.Name]);
            default:
                return Root(member, property, []);
        }
    }

    // The run time tells each class of the hierarchy when IsValid flips, so a base's need not be heard.
    private Flow ReadValidation(ISymbol property, NodeReads reads)
    {
        reads.Add(new NodeRead(property.Name));
        return Root(property, []);
    }

    // A derived class may override a generated property and raise the name itself.
    private EquatableArray<string> TriggersOf(string property, NodeReads reads)
    {
        if (!_overridable.Contains(property))
        {
            return [property];
        }

        if (_shape.Model!.Raising!.HasGate)
        {
            reads.Add(new HeardRead(property) { IsOptional = true });
            return [property];
        }

        MayBeOverridden(property, [], reads);
        return [property, OverridableMember.SourceKey(property)];
    }

    private Flow ReadExposed(FutureMember future, SyntaxNode where, NodeReads reads)
    {
        var source = _code.Self.GetMembers(future.Source.Name)[0];
        bool isPlainField = source is IFieldSymbol && Generated(_futureBySource[source.Name]) == future;
        var flow = isPlainField ? ReadVariable(source, where, reads) : Read(source, where, reads).Value;
        return flow with
        {
            Reaches = [.. flow.Reaches.Select(reach =>
                reach.Root.Triggers.Count > 0 ? reach : reach with { Root = reach.Root with { Gatekeeper = future.Name } })],
        };
    }

    // The keyword `field`.
    private Flow ReadBackingField(IPropertySymbol property, SyntaxNode where, NodeReads reads)
    {
        bool isSetLater = _code.Stored.IsRewritten(property);
        if (isSetLater)
        {
            reads.CannotFollow(where, property.Name, "its setter raises nothing; make it a [Notify] partial property", property);
        }

        return Root(property, LateTriggers(property));
    }

    private Flow ReadProperty(IPropertySymbol property, SyntaxNode where, NodeReads reads)
    {
        bool hasBody = _code.BodyOf(property) is not null;
        reads.Add(new NodeRead(ClassReads.KeyOf(property)));
        var returns = hasBody ? owner.ReturnsOf(property, reads) : Flow.None;

        // An unimplemented partial property is another generator's, which raises it if anything does.
        bool isGenerated = property is { IsPartialDefinition: true, PartialImplementationPart: null, SetMethod: not null };
        bool isHeard = isGenerated || _shape.HandRaising.IsRaised(property.Name);
        var heard = isGenerated ? new HeardRead(property.Name) : _shape.HandRaising.ReadOf(property.Name);
        bool isOverridable = Constancies.IsOverridable(property);
        if (isOverridable && property.IsIndexer)
        {
            MayBeOverridden(Overriding.NameOf(property), [], reads);
        }
        else if (isHeard || isOverridable)
        {
            reads.Add(heard);
        }

        if (isHeard || property.IsAbstract)
        {
            return returns.Reaches.Any(reach => reach.IsHeld)
                ? returns
                : Root(property, [property.Name], isHeard && heard.IsOptional);
        }

        if (hasBody)
        {
            return isOverridable ? returns.Or(Root(property, [property.Name], isOptional: true)) : returns;
        }

        bool isSetLater = _code.Stored.IsRewritten(property);
        if (isSetLater)
        {
            reads.CannotFollow(
                where, property.Name, "it is a plain property; make it [Notify], or take its setter away", property);
        }

        return Root(property, isOverridable ? [.. LateTriggers(property), property.Name] : LateTriggers(property), isSetLater);
    }
}
