using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>What a base and a class that overrides its members must know of each other.</summary>
internal static class Overriding
{
    private const string Items = "[]";
    private const string ViewItem = "*";
    private const string Unknown = "?";
    private const string HeldMark = "~";

    public static string NameOf(ISymbol member) =>
        ((member as IMethodSymbol)?.AssociatedSymbol ?? member) is var named && named is IPropertySymbol { IsIndexer: true }
            ? "Item"
            : named.Name;

    /// <summary>The code that runs when a member is used on an object of exactly this type.</summary>
    public static ISymbol MostDerived(ITypeSymbol type, ISymbol member)
    {
        if (member.ContainingType.TypeKind == TypeKind.Interface)
        {
            member = type.FindImplementationForInterfaceMember((member as IMethodSymbol)?.ConstructedFrom ?? member) ?? member;
        }

        return !Constancies.IsOverridable(member)
            ? member
            : type.Bases().Prepend(type).SelectMany(level => level.GetMembers(member.Name))
            .FirstOrDefault(candidate => Overrides(candidate, member)) ?? member;
    }

    /// <summary>The names of the members that a class overrides, by hand or through <c>[NotifyOverrides]</c>.</summary>
    public static IEnumerable<string> OverriddenBy(ClassShape shape) => shape.Marks.Parts.SelectMany(part => part.Members)
        .Where(member => member.Modifiers.Any(SyntaxKind.OverrideKeyword))
        .Select(member => member switch
        {
            MethodDeclarationSyntax method => method.Identifier.ValueText,
            PropertyDeclarationSyntax property => property.Identifier.ValueText,
            _ => member is IndexerDeclarationSyntax ? "Item" : null,
        })
        .Concat(shape.Future.Where(future => future.Origin == Origin.Override).Select(future => future.Name))
        .OfType<string>().Distinct();

    /// <summary>What the nearest base whose dependents read a member says of it.</summary>
    public static OverridableMember? Inherited(ClassShape shape, string name, Footprint footprint, CancellationToken cancellation)
    {
        foreach (var (type, source) in shape.Bases)
        {
            // A base that has no such member cannot read it, and then its code need not be parsed.
            bool mayRead = source?.Model is not null
                && (source.FutureNamed(name) is not null || source.InheritedFutureNamed(name) is not null
                    || type.Bases().Prepend(type).Any(level => !level.GetMembers(name == "Item" ? "this[]" : name).IsEmpty));
            var found = source is null ? InLibrary(type, name)
                : mayRead ? TypeParser.ParseBase(source, footprint, cancellation)?.Computed?.Overridable
                    .FirstOrDefault(each => each.Name == name)
                : null;
            if (found is not null)
            {
                return found;
            }
        }

        return null;
    }

    /// <summary>Says where an argument comes from in terms that hold in a derived class.</summary>
    public static IEnumerable<string> Describe(int ordinal, Flow value)
    {
        var ways = value.Reaches.Select(reach => (reach.IsHeld ? HeldMark : "") + WayTo(reach))
            .Concat(value.IsThis ? [PathRoot.This] : []);
        return ways.Select(way => $"{ordinal}:{way}");
    }

    /// <summary>
    /// An argument as the base passes it. An object that the derived class has no way to is one that nobody hears.
    /// </summary>
    public static Flow Argument(
        ClassReads owner, OverridableMember model, IParameterSymbol parameter, SyntaxNode where, NodeReads reads)
    {
        string prefix = $"{parameter.Ordinal}:";
        var value = Flow.Settled;
        foreach (string described in model.Arguments.Where(argument => argument.StartsWith(prefix, StringComparison.Ordinal)))
        {
            string way = described.Substring(prefix.Length);
            bool isHeld = way.StartsWith(HeldMark, StringComparison.Ordinal);
            var type = isHeld ? parameter.Type.ItemType() ?? owner.Code.Compilation.ObjectType : parameter.Type;
            way = isHeld ? way.Substring(HeldMark.Length) : way;
            var found = way == ViewItem ? Flow.Of(Reach.ViewItem(type))
                : Follow(owner, way, where, reads) ?? Flow.Of(Reach.Unheard(parameter.Name, type));
            value = value.Or(isHeld ? found.Held() : found);
        }

        return value;
    }

    private static bool Overrides(ISymbol candidate, ISymbol member)
    {
        var overridden = (candidate as IMethodSymbol)?.OverriddenMethod
            ?? (ISymbol?)(candidate as IPropertySymbol)?.OverriddenProperty;
        return overridden is not null
            && (overridden.OriginalDefinition.SameAs(member.OriginalDefinition) || Overrides(overridden, member));
    }

    private static OverridableMember? InLibrary(INamedTypeSymbol type, string name) =>
        type.GetMembers(Names.OverrideChanged(name)).SelectMany(method => method.GetAttributes())
            .Where(data => data.AttributeClass?.Name == "DescriptionAttribute")
            .Select(data => OverridableMember.Decode(name, data.ConstructorArguments.FirstOrDefault().Value as string ?? ""))
            .FirstOrDefault();

    // A field that backs a generated property goes by that property's name.
    private static string WayTo(Reach reach) => reach.Hearing switch
    {
        Hearing.Item => ViewItem,
        Hearing.Path =>
            string.Join(".", reach.Links.Select(link => link.Name ?? Items).Prepend(reach.Root.Gatekeeper ?? reach.Root.Display)),
        _ => Unknown,
    };

    // The base follows the way itself, so only what the override reads at its end concerns the derived class.
    private static Flow? Follow(ClassReads owner, string way, SyntaxNode where, NodeReads reads)
    {
        var unneeded = new NodeReads { IsMuted = true };
        var (flow, type) = (Flow.This, (ITypeSymbol)owner.Self);
        foreach (string name in way.Split('.').Where(name => name != PathRoot.This))
        {
            if (name == Items)
            {
                type = type.ItemType() ?? owner.Code.Compilation.ObjectType;
                flow = owner.Code.Items.Of(flow.IsThis ? Flow.Of(owner.Own.Itself) : flow, where, unneeded)
                    .As(type, owner.Code.Compilation);
            }
            else if (DeclaredReads.Find(owner, type, name) is { } member)
            {
                flow = flow.IsThis
                    ? owner.Own.Read(member, where, unneeded).Value
                    : DeclaredReads.ReadChild(owner.Code, flow, type, member, where, unneeded);
                type = member.ValueType()!;
                owner.Code.See(type);
            }
            else
            {
                return null;
            }
        }

        // A root that is replaced must still be followed again here.
        foreach (var heard in unneeded.Reads.OfType<HeardRead>())
        {
            reads.Add(heard);
        }

        return flow.IsEmpty ? null : flow;
    }
}
