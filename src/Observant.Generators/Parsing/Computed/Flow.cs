using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>An object that is reached from the class along a path.</summary>
/// <param name="IsHeld">The value is not that object, but holds it: a sequence, a tuple, a group.</param>
/// <param name="IsOptional">Something on the way may never notify.</param>
internal sealed record Reach(PathRoot Root, EquatableArray<PathLink> Links, ITypeSymbol Type, bool IsHeld = false, bool IsOptional = false)
{
    public string Display => Root.Display + string.Concat(Links.Select(link => link.Name is null ? "[]" : "." + link.Name));

    public Reach Then(PathLink link, ITypeSymbol type) => this with { Links = [.. Links, link], Type = type, IsHeld = false };
}

/// <summary>What an expression may evaluate to, as far as following reads is concerned.</summary>
/// <param name="Functions">The lambdas and method groups that it may be.</param>
/// <param name="IsIgnored">Nothing read from it is this class's concern: it is new, or a live view hears it.</param>
internal sealed record Flow(ImmutableArray<Reach> Reaches, ImmutableArray<IOperation> Functions, bool IsThis = false, bool IsIgnored = false)
{
    public static readonly Flow None = new([], []);
    public static readonly Flow This = None with { IsThis = true };
    public static readonly Flow Ignored = None with { IsIgnored = true };

    /// <summary>Whether passing it to a method can make that method read anything more.</summary>
    public bool CarriesAnything => !Reaches.IsEmpty || !Functions.IsEmpty || IsThis;

    public IEnumerable<Reach> Direct => Reaches.Where(reach => !reach.IsHeld);

    public static Flow Of(IEnumerable<Reach> reaches) => new([.. reaches.Distinct()], []);

    public static Flow Of(IOperation function) => new([], [function]);

    /// <summary>Whether an object of this type can have properties worth following.</summary>
    public static bool CanLeadOn(ITypeSymbol type) =>
        type.TypeKind is TypeKind.Class or TypeKind.Interface or TypeKind.Array or TypeKind.TypeParameter
            ? type.SpecialType != SpecialType.System_String
            : type.TypeKind == TypeKind.Struct && type.ItemType() is not null;

    public Flow Or(Flow other) =>
        ReferenceEquals(other, None) ? this
        : ReferenceEquals(this, None) ? other
        : new([.. Reaches.Union(other.Reaches)], [.. Functions.Union(other.Functions)], IsThis || other.IsThis, IsIgnored || other.IsIgnored);

    public Flow Held() => ReferenceEquals(this, None) ? None : this with { Reaches = [.. Reaches.Select(reach => reach with { IsHeld = true })], IsThis = false };

    /// <summary>
    /// Applies the expression's type. A held object that fits the type has been taken out of its holder; one that does
    /// not fit is still inside, if the type can hold anything.
    /// </summary>
    public Flow As(ITypeSymbol? type, Compilation compilation)
    {
        if (type is null || Reaches.All(reach => !reach.IsHeld))
        {
            return this;
        }

        bool isSequence = type.ItemType() is not null || type.SpecialType == SpecialType.System_Collections_IEnumerable;
        bool canHold = isSequence || type is INamedTypeSymbol { IsGenericType: true } or { IsAnonymousType: true } or { IsTupleType: true }
            or INamedTypeSymbol { ContainingType.IsGenericType: true };
        bool Fits(Reach reach) => compilation.ClassifyCommonConversion(reach.Type, type) is { Exists: true, IsUserDefined: false } conversion
            && (conversion.IsImplicit || !canHold || (!isSequence && conversion.IsReference && !IsHolderOf(reach)));
        bool IsHolderOf(Reach reach) => type is INamedTypeSymbol named && named.TypeArguments.Any(argument => compilation.HasImplicitConversion(reach.Type, argument));
        return this with
        {
            Reaches = [.. Reaches.Select(reach => !reach.IsHeld ? reach : Fits(reach) ? reach with { IsHeld = false } : canHold ? reach : null).OfType<Reach>().Distinct()],
        };
    }
}
