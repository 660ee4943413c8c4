using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Reads what proxies and serializers can do to a class.</summary>
internal static class LoadingParser
{
    public static LoadingModel Parse(DeclaredClass shape, List<PropertyModel> properties) => new()
    {
        HasVirtualProperties = !shape.Symbol.IsSealed && HasVirtualProperties(shape, properties),
        HiddenFields = CanReachHiddenFields(shape) ? [.. HiddenFields(shape, properties)] : [],
        TakesDeserializedCallback =
            AnyIsNamed(shape.Marks.Parts, "DataContract", "CollectionDataContract", "Serializable")
            && !AnyIsNamed(
                shape.Marks.Parts.SelectMany(part => part.Members).OfType<MethodDeclarationSyntax>(), "OnDeserialized"),
        ImplementsEventExplicitly = shape.Symbol.Bases().Prepend(shape.Symbol)
            .SelectMany(level => level.GetMembers("System.ComponentModel.INotifyPropertyChanged.PropertyChanged")).Any(),
    };

    private static bool IsOverridable(ISymbol member) =>
        member is IPropertySymbol { IsSealed: false } && (member.IsVirtual || member.IsOverride || member.IsAbstract);

    private static bool HasVirtualProperties(DeclaredClass shape, List<PropertyModel> properties) =>
        properties.Exists(property => property.IsOverridable)
        || shape.Symbol.GetMembers().Any(IsOverridable)
        || shape.Bases.Any(level => level.Type.GetMembers().Any(IsOverridable)
            || level.Shape?.Model?.Loading.HasVirtualProperties == true);

    // The accessor works on a generic class only from .NET 9, which a reference to the attribute does not show.
    private static bool CanReachHiddenFields(DeclaredClass shape) =>
        shape.Symbol is { IsSealed: false, IsGenericType: false }
        && shape.Context.FindType("System.Runtime.CompilerServices.UnsafeAccessorAttribute") is { } accessor
        && accessor.ContainingAssembly.SameAs(shape.Context.Compilation.ObjectType.ContainingAssembly);

    private static IEnumerable<HiddenField> HiddenFields(DeclaredClass shape, List<PropertyModel> properties) =>
        from member in shape.Marks.Members
        where IsOverridable(member.Symbol)
        let generated = properties.Find(property => property.Name == member.Name)
        where generated is null
            ? member.Has(Mark.TrackDeep) && member.Symbol is IPropertySymbol { IsAbstract: false } plain && plain.IsAutoProperty()
            : generated.Storage == Storage.FieldKeyword
        select new HiddenField(member.Name, generated?.Type ?? shape.Text.Of(member));

    private static bool AnyIsNamed(IEnumerable<MemberDeclarationSyntax> declarations, params string[] names) =>
        declarations.SelectMany(declaration => declaration.AttributeLists).SelectMany(list => list.Attributes)
            .Any(attribute =>
                attribute.Name.LastName() is { } used && names.Any(name => used == name || used == name + "Attribute"));
}
