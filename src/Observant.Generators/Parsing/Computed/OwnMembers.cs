using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>Says what reading a field or a property of the object itself depends on, and which paths start there.</summary>
internal sealed class OwnMembers(ClassReads owner)
{
    private readonly ClassShape _shape = owner.Shape;
    private readonly ILookup<string, FutureMember> _futureBySource = owner.Shape.Future.ToLookup(member => member.Source.Name);
    private readonly HashSet<string> _overridable = [.. owner.Shape.Model!.Properties.Where(property => property.IsOverridable).Select(property => property.Name)];

    public Flow Read(ISymbol member, SyntaxNode where, NodeReads reads, bool throughBase = false)
    {
        if (member.ContainingType is { TypeKind: TypeKind.Interface })
        {
            member = owner.Self.FindImplementationForInterfaceMember(member) ?? member;
        }

        if (member is IFieldSymbol { AssociatedSymbol: IPropertySymbol backed })
        {
            return Root(backed, backed.Type, LateTriggers(backed));
        }

        if (member is IPropertySymbol { IsIndexer: false } && !throughBase)
        {
            if (_shape.FutureNamed(member.Name) is { } future && (owner.Declares(member) || future.Origin == Origin.Override))
            {
                return ReadFuture(future, member.ValueType()!, where, reads, isBackingField: false);
            }

            member = owner.Self.GetMembers(member.Name).FirstOrDefault(own => own.IsOverride) ?? member;
        }

        return member switch
        {
            IPropertySymbol { Name: "IsChanged" } when _shape.IsTracked => Answer(TrackedAnswer.IsChanged, "", reads),
            IPropertySymbol property when owner.Declares(property) => ReadProperty(property, where, reads),
            IPropertySymbol property => ReadInherited(property, where, reads, throughBase),
            IFieldSymbol { IsConst: false } field when owner.Declares(field) && Generated(_futureBySource[field.Name]) is { } future =>
                ReadFuture(future, field.Type, where, reads, isBackingField: true),
            IFieldSymbol { IsConst: false } or IParameterSymbol => ReadVariable(member, where, reads),
            _ => Flow.None,
        };
    }

    public static Flow Answer(TrackedAnswer answer, string name, NodeReads reads)
    {
        reads.Add(new AnswerRead(answer, name));
        return Flow.Ignored;
    }

    private static FutureMember? Generated(IEnumerable<FutureMember> candidates) => candidates.FirstOrDefault(future => future.Source is IFieldSymbol);

    private static Flow Root(ISymbol member, ITypeSymbol type, EquatableArray<string> triggers, string? gatekeeper = null, bool isOptional = false)
    {
        // A primary constructor's parameter is in scope, but is no member of `this`.
        string expression = member is IParameterSymbol ? CSharpText.Identifier(member.Name)
            : member.ContainingType.TypeKind == TypeKind.Interface || member is IPropertySymbol { ExplicitInterfaceImplementations.IsEmpty: false } ? ""
            : CSharpText.OnThis(member.Name);
        return expression.Length == 0 ? Flow.None : Root(expression, type, triggers, gatekeeper, isOptional);
    }

    private static Flow Root(string expression, ITypeSymbol type, EquatableArray<string> triggers, string? gatekeeper = null, bool isOptional = false) =>
        Flow.CanLeadOn(type) ? Flow.Of([new Reach(new PathRoot(expression, triggers, gatekeeper), [], type, IsOptional: isOptional)]) : Flow.None;

    private EquatableArray<string> LateTriggers(ISymbol member) => _shape.Usage.IsSetByInitializer(member) ? [PathRoot.ObjectInitializer] : [];

    private Flow ReadFuture(FutureMember future, ITypeSymbol type, SyntaxNode where, NodeReads reads, bool isBackingField)
    {
        string property = CSharpText.OnThis(future.Name);
        reads.Add(new NodeRead(future.Name));
        switch (future.Origin)
        {
            case Origin.Field or Origin.PartialProperty or Origin.Override when future.Marked?.Has(Mark.DoNotNotify) == true:
                reads.CannotFollow(where, future.Name, "it is marked [DoNotNotify]");
                return Flow.Ignored;
            case Origin.Field or Origin.PartialProperty or Origin.Override:
                if (_overridable.Contains(future.Name) && _shape.Model!.Raising!.HasGate)
                {
                    // A derived class may override it and raise the name itself.
                    reads.Add(new HeardRead(future.Name) { IsOptional = true });
                }

                return Root(future.Origin == Origin.Field ? CSharpText.OnThis(future.Source.Name) : property, type, [future.Name], future.Name);
            case Origin.Exposure when isBackingField || _shape.Model!.Dispatch == Feature.Absent || !type.IsObservableCollection():
                var source = owner.Self.GetMembers(future.Source.Name)[0];
                var flow = source is IFieldSymbol && Generated(_futureBySource[source.Name]) == future ? ReadVariable(source, where, reads) : Read(source, where, reads);
                return Flow.Of(flow.Reaches.Select(reach => reach.Root.Triggers.Count > 0 ? reach : reach with { Root = reach.Root with { Gatekeeper = future.Name } }));
            case Origin.ToolkitProperty:
                reads.Add(new HeardRead(future.Name));
                return Root(property, type, [future.Name]);
            case Origin.CollectionOverride:
                var model = _shape.Model!.CollectionOverrides.First(candidate => candidate.Name == future.Source.Name);
                return Root(property, type, model.Setter is null ? [] : [future.Name]);
            default:
                return Root(property, type, []);
        }
    }

    private Flow ReadProperty(IPropertySymbol property, SyntaxNode where, NodeReads reads)
    {
        bool hasBody = ClassReads.BodyOf(property) is not null;
        reads.Add(new NodeRead(ClassReads.KeyOf(property)));
        var returns = hasBody ? owner.ReturnsOf(property, reads) : Flow.None;

        // An unimplemented partial property is another generator's, which raises it if anything does.
        bool isHeard = owner.HandRaising.IsRaised(property.Name) || property is { IsPartialDefinition: true, PartialImplementationPart: null, SetMethod: not null };
        bool isOverridable = (property.IsAbstract || property.IsVirtual || property.IsOverride) && !property.IsSealed && !_shape.Symbol.IsSealed;
        if (isHeard || isOverridable)
        {
            reads.Add(new HeardRead(property.Name) { IsOptional = !isHeard });
        }

        if (isHeard || property.IsAbstract)
        {
            return returns.Reaches.Any(reach => reach.IsHeld) ? returns : Root(property, property.Type, [property.Name]);
        }

        if (hasBody)
        {
            return returns;
        }

        bool isSetLater = property.SetMethod is { IsInitOnly: false } setter
            && (setter.DeclaredAccessibility != Accessibility.Private || !_shape.Usage.WritesTo(property.Name).All(CodeUsage.IsInConstruction));
        if (isSetLater)
        {
            reads.CannotFollow(where, property.Name, "it is a plain property; make it [Notify], or take its setter away");
        }

        return Root(property, property.Type, LateTriggers(property), isOptional: isSetLater);
    }

    private Flow ReadInherited(IPropertySymbol property, SyntaxNode where, NodeReads reads, bool throughBase)
    {
        string expression = (throughBase ? "base." : "this.") + CSharpText.Identifier(property.Name);
        if (property.IsIndexer || property.ContainingType.TypeKind == TypeKind.Interface)
        {
            reads.Add(new HeardRead(property.IsIndexer ? "Item[]" : property.Name) { IsOptional = true });
            return Flow.None;
        }

        bool isRaisedHere = owner.HandRaising.IsRaised(property.Name);
        var constancy = ChildMembers.ConstancyOf(property, property.ContainingType.IsNotifying() || owner.Self.BaseType!.IsNotifying());
        if (!isRaisedHere && constancy is Constancy.Fixed or Constancy.Silent)
        {
            if (constancy == Constancy.Silent)
            {
                reads.CannotFollow(where, property.Name, $"'{property.ContainingType.Name}' does not raise it");
            }

            return Root(expression, property.Type, LateTriggers(property), isOptional: constancy == Constancy.Silent);
        }

        if (!isRaisedHere && constancy == Constancy.Plain)
        {
            reads.CannotFollow(where, property.Name, "it is a plain property, which is heard only if something raises it by hand");
        }

        reads.Add(new HeardRead(property.Name) { IsOptional = !isRaisedHere && constancy != Constancy.Raised });
        return Root(expression, property.Type, [property.Name]);
    }

    // A field that no attribute speaks for, or a primary constructor's parameter.
    private Flow ReadVariable(ISymbol variable, SyntaxNode where, NodeReads reads)
    {
        var type = variable.ValueType()!;
        if (variable is IFieldSymbol { IsReadOnly: true })
        {
            return Root(variable, type, LateTriggers(variable));
        }

        if (!owner.Declares(variable) && _shape.Bases.SelectMany(level => level.Shape?.Future ?? [])
            .FirstOrDefault(future => future.Source is IFieldSymbol && future.Source.Name == variable.Name) is { } inherited)
        {
            reads.Add(new HeardRead(inherited.Name));
            return Root(variable, type, [inherited.Name]);
        }

        var writes = _shape.Usage.WritesTo(variable.Name).Where(write => !CodeUsage.IsInConstruction(write)).ToList();
        string[] properties = [.. writes.Select(HandRaising.SetterAround).OfType<string>().Distinct().Where(owner.HandRaising.IsRaised)];
        if (properties.Length > 0)
        {
            Array.ForEach(properties, name => reads.Add(new HeardRead(name)));
            return Root(variable, type, [.. properties]);
        }

        bool isPrivate = variable is IParameterSymbol || variable.DeclaredAccessibility == Accessibility.Private;
        if (isPrivate && writes.Count > 0 && writes.Select(GetterAround).Distinct().ToList() is [{ } lazy])
        {
            return Root(CSharpText.OnThis(lazy), type, []);
        }

        if (!isPrivate || writes.Count > 0)
        {
            reads.CannotFollow(where, variable.Name, "it is a plain field; make it [Notify] or readonly");
        }

        return Root(variable, type, [], isOptional: !isPrivate || writes.Count > 0);
    }

    // A field that only one getter fills is that property's cache: the property gives it, and it stays.
    private static string? GetterAround(SyntaxNode write) => CodeUsage.HomeOf(write) switch
    {
        PropertyDeclarationSyntax { ExplicitInterfaceSpecifier: null } property => property.Identifier.ValueText,
        AccessorDeclarationSyntax { Parent.Parent: PropertyDeclarationSyntax { ExplicitInterfaceSpecifier: null } property } accessor
            when accessor.IsKind(SyntaxKind.GetAccessorDeclaration) => property.Identifier.ValueText,
        _ => null,
    };
}
