using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Chooses how an attribute judges a value of a type, so that a valid one costs no allocation or reflection.</summary>
internal static class AttributeTests
{
    private static readonly string[] OfLength = ["MinLength", "MaxLength", "Length"];

    /// <summary>Null if every value of the type passes.</summary>
    public static AttributeTest? For(DeclaredClass shape, Annotation annotation, ITypeSymbol type)
    {
        var inner = type.WithoutNullable();
        bool isText = type.SpecialType == SpecialType.System_String;
        bool isStruct = inner.TypeKind is TypeKind.Struct or TypeKind.Enum;
        bool namesType = annotation.Values is [ITypeSymbol named, ..] && named.SameAs(inner);
        return annotation.BuiltIn switch
        {
            "Required" when isStruct => inner.SameAs(type) ? null : AttributeTest.HasValue,
            "DataType" when isStruct => null,
            "Range" when annotation.Values.Count == 2 && IsNumber(inner) => AttributeTest.NumberRange,
            "Range" when namesType && isStruct => AttributeTest.TypedRange,
            "AllowedValues" when isStruct => AttributeTest.Allowed,
            "DeniedValues" when isStruct => AttributeTest.Denied,
            "EnumDataType" when namesType && HasGenericIsDefined(inner) => AttributeTest.DefinedEnum,
            "Phone" when isText => AttributeTest.Phone,
            "CreditCard" when isText => AttributeTest.CreditCard,
            "FileExtensions" when isText => AttributeTest.FileExtension,
            "MinLength" when HasCount(type) => AttributeTest.LeastCount,
            "MaxLength" when HasCount(type) => AttributeTest.MostCount,
            "Length" when HasCount(type) => AttributeTest.CountBetween,
            "Compare" => AttributeTest.Compare,
            _ => CustomAttributes.TakesContext(shape, annotation) ? AttributeTest.Context : AttributeTest.Value,
        };
    }

    /// <summary>Whether some of the attributes warn of reflection under trimming, and none of those will use any.</summary>
    public static bool SparesReflection(List<Annotation> annotations, ITypeSymbol type)
    {
        bool IsSpared(Annotation annotation) => annotation.BuiltIn switch
        {
            "Compare" => true,

            // The converters of these types are never trimmed.
            "Range" => annotation.Values is [ITypeSymbol { TypeKind: TypeKind.Struct } operand, ..] && operand.IsIn("System"),
            var name => OfLength.Contains(name)
                && (type is IArrayTypeSymbol or { SpecialType: SpecialType.System_String } || HasCount(type)),
        };

        var warning = annotations.FindAll(Warns);
        return warning.Count > 0 && warning.TrueForAll(IsSpared);
    }

    /// <summary>Whether the attributes and the value are all .NET's own code, and read nothing but the value.</summary>
    public static bool RunNoUserCode(List<Annotation> annotations, ITypeSymbol type) =>
        annotations.TrueForAll(annotation => annotation.BuiltIn is not (null or "Compare" or "CustomValidation"))
        && type.WithoutNullable() switch
        {
            { TypeKind: TypeKind.Enum } or { SpecialType: SpecialType.System_String } => true,
            INamedTypeSymbol { TypeKind: TypeKind.Struct, IsGenericType: false } plain => plain.IsIn("System"),
            _ => false,
        };

    private static bool Warns(Annotation annotation) =>
        annotation.Type.InstanceConstructors.Where(constructor => constructor.Parameters.Length == annotation.Values.Count)
            .SelectMany(constructor => constructor.GetAttributes())
            .Any(data => data.AttributeClass?.Name == "RequiresUnreferencedCodeAttribute");

    private static bool IsNumber(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Enum || type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double;

    private static bool HasGenericIsDefined(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Enum
        && type.BaseType!.GetMembers(nameof(Enum.IsDefined)).Any(member => member is IMethodSymbol { IsGenericMethod: true });

    // An interface with two inherited counts could not be asked for one.
    private static bool HasCount(ITypeSymbol type)
    {
        static bool Declares(ITypeSymbol level) => level.GetMembers("Count").OfType<IPropertySymbol>().Any(count =>
            count is { Type.SpecialType: SpecialType.System_Int32, GetMethod.DeclaredAccessibility: Accessibility.Public });

        return type.TypeKind switch
        {
            TypeKind.Class => Declares(type) || type.Bases().Any(Declares),
            TypeKind.Interface => Declares(type) || type.AllInterfaces.Count(Declares) == 1,
            _ => false,
        };
    }
}
