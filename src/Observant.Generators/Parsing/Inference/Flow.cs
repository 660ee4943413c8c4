using Microsoft.CodeAnalysis;

namespace Observant.Generators.Parsing;

/// <summary>A lambda or a method group, with what <c>this</c> is inside it.</summary>
internal sealed record Closure(IOperation Code, Flow Self);

/// <summary>What an expression may evaluate to, as far as following reads is concerned.</summary>
/// <param name="Functions">The lambdas and method groups that it may be, or hold.</param>
/// <param name="IsSettled">It may be an object whose own state needs no following: new, null, or declared constant.</param>
internal sealed record Flow(
    ImmutableArray<Reach> Reaches, ImmutableArray<Closure> Functions, bool IsThis = false, bool IsSettled = false)
{
    public static readonly Flow None = new([], []);
    public static readonly Flow This = None with { IsThis = true };
    public static readonly Flow Settled = None with { IsSettled = true };

    /// <summary>Whether passing it to a method can make that method read anything more.</summary>
    public bool CarriesAnything => !Reaches.IsEmpty || !Functions.IsEmpty || IsThis;

    public bool IsEmpty => !CarriesAnything && !IsSettled;

    public IEnumerable<Reach> Direct => Reaches.Where(reach => !reach.IsHeld);

    /// <summary>What it holds, without the objects that it may be itself.</summary>
    public Flow Contents => this with { Reaches = [.. Reaches.Where(reach => reach.IsHeld)], IsThis = false };

    public static Flow Of(IEnumerable<Reach> reaches) => new([.. reaches.Distinct()], []);

    public static Flow Of(Closure function) => new([], [function]);

    /// <summary>The object, if anything can be read from one of its type. Paths do not go through a struct.</summary>
    public static Flow Of(Reach reach) =>
        CanLeadOn(reach.Type) ? new([reach], [])
        : MayHoldObjects(reach.Type) ? new([reach.OutOfReach()], [])
        : None;

    /// <summary>Whether an object of this type can have properties worth following.</summary>
    public static bool CanLeadOn(ITypeSymbol type) =>
        type.TypeKind is TypeKind.Class or TypeKind.Interface or TypeKind.Array or TypeKind.TypeParameter
            ? type.SpecialType != SpecialType.System_String
            : type is { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } && type.ItemType() is not null;

    /// <summary>Whether anything that can change may be reached from a value of this type.</summary>
    public static bool MayHoldObjects(ITypeSymbol type) => MayHoldObjects(type, depth: 0);

    public static bool IsPlain(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Enum || type.SpecialType is >= SpecialType.System_Void and <= SpecialType.System_String;

    public Flow Or(Flow other) =>
        other.IsEmpty || ReferenceEquals(this, other) ? this
        : IsEmpty ? other
        : new(Union(Reaches, other.Reaches), Union(Functions, other.Functions), IsThis || other.IsThis,
            IsSettled || other.IsSettled);

    /// <summary>As a value whose paths are followed only where that forces nothing on the class.</summary>
    public Flow Optional() =>
        Reaches.IsEmpty ? this : this with { Reaches = [.. Reaches.Select(reach => reach with { IsOptional = true })] };

    /// <summary>As a value that holds this one. The object itself must have been made a reach before.</summary>
    public Flow Held() =>
        Reaches.IsEmpty && !IsThis
            ? this
            : this with { Reaches = [.. Reaches.Select(reach => reach with { IsHeld = true })], IsThis = false };

    /// <summary>
    /// Applies the expression's type. A held object that fits the type has been taken out of its holder; one that does
    /// not fit is still inside, if the type can hold anything.
    /// </summary>
    public Flow As(ITypeSymbol? type, Compilation compilation)
    {
        if (type is null || IsEmpty)
        {
            return this;
        }

        if (IsPlain(type))
        {
            return None;
        }

        if (Reaches.All(reach => !reach.IsHeld))
        {
            return this;
        }

        bool isSequence = type.ItemType() is not null || type.SpecialType == SpecialType.System_Collections_IEnumerable;
        bool canHold = isSequence
            || type is INamedTypeSymbol { IsGenericType: true } or { IsAnonymousType: true } or { IsTupleType: true };

        bool IsHolderOf(Reach reach) =>
            type is INamedTypeSymbol named
                && named.TypeArguments.Any(argument => compilation.HasImplicitConversion(reach.Type, argument));

        bool Fits(Reach reach) =>
            compilation.ClassifyCommonConversion(reach.Type, type) is { Exists: true, IsUserDefined: false } cast
            && (cast.IsImplicit || !canHold || (!isSequence && cast.IsReference && !IsHolderOf(reach)));

        // Inside a generic method, a type parameter may stand for the object or for its holder.
        IEnumerable<Reach> Placed(Reach reach) =>
            !reach.IsHeld ? [reach]
            : type.TypeKind == TypeKind.TypeParameter || Fits(reach) ? [reach with { IsHeld = false }]
            : canHold ? [reach]
            : [];

        return this with { Reaches = [.. Reaches.SelectMany(Placed).Distinct()] };
    }

    private static ImmutableArray<T> Union<T>(ImmutableArray<T> first, ImmutableArray<T> second) =>
        first.IsEmpty ? second : second.IsEmpty ? first : [.. first.Union(second)];

    private static bool MayHoldObjects(ITypeSymbol type, int depth)
    {
        const int DeepestStruct = 4;
        if (CanLeadOn(type) || type.TypeKind == TypeKind.Delegate)
        {
            return true;
        }

        if (type is not INamedTypeSymbol { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } named
            || depth > DeepestStruct)
        {
            return false;
        }

        var parts = Platform.Owns(named)
            ? named.TypeArguments
            : named.GetMembers().Where(member => member is (IFieldSymbol or IPropertySymbol) and { IsStatic: false })
                .Select(member => member.ValueType()!);
        return parts.Any(part => !part.SameAs(type) && MayHoldObjects(part, depth + 1));
    }
}
