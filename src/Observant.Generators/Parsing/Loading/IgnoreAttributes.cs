using Microsoft.CodeAnalysis;

namespace Observant.Generators.Parsing;

/// <summary>The attributes that keep a generated property out of what is stored, as far as the project can see them.</summary>
internal static class IgnoreAttributes
{
    private const string NotMapped = "System.ComponentModel.DataAnnotations.Schema.NotMappedAttribute";

    private static readonly string[] OfSerializers =
    [
        "System.Text.Json.Serialization.JsonIgnoreAttribute",
        "Newtonsoft.Json.JsonIgnoreAttribute",
        "System.Runtime.Serialization.IgnoreDataMemberAttribute",
        "YamlDotNet.Serialization.YamlIgnoreAttribute",
    ];

    /// <summary>For a property that is no data, such as a flag or a command.</summary>
    /// <param name="written">The user's attributes on it. A serializer that the user has addressed is left to the user.</param>
    public static IEnumerable<string> All(ParseContext context, IEnumerable<INamedTypeSymbol?> written) =>
        Spell(context, OfSerializers, written).Concat(OfEntityFramework(context, written));

    /// <summary>For a property that may be serialized, and is no navigation.</summary>
    /// <inheritdoc cref="All" path="/param"/>
    public static IEnumerable<string> OfEntityFramework(ParseContext context, IEnumerable<INamedTypeSymbol?> written) =>
        context.FindType("Microsoft.EntityFrameworkCore.DbContext") is null ? [] : Spell(context, [NotMapped], written);

    private static IEnumerable<string> Spell(ParseContext context, string[] names, IEnumerable<INamedTypeSymbol?> written) =>
        from name in names
        let space = name.Substring(0, name.LastIndexOf('.'))
        where context.FindType(name) is not null && !written.Any(attribute => attribute?.IsIn(space) == true)
        select $"[global::{name}]";
}
