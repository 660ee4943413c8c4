using Microsoft.CodeAnalysis;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

internal static class PropertyNames
{
    /// <summary><c>_name</c>, <c>m_name</c> and <c>name</c> give <c>Name</c>. The result may be empty or no identifier.</summary>
    public static string FromField(string field)
    {
        string stem = field.StartsWith("m_", StringComparison.Ordinal) ? field.Substring(2) : field.TrimStart('_');
        return stem.Length == 0 ? "" : char.ToUpperInvariant(stem[0]) + stem.Substring(1);
    }

    /// <summary>The name that an attribute gives its property, or null after reporting why it gives none.</summary>
    public static string? Claim(FindingsBuilder found, MarkedMember member, AttributeUse use)
    {
        string? given = use.Text("Name");
        string name = given ?? (member.Symbol is IFieldSymbol ? FromField(member.Name) : member.Name);
        var location = given is null ? member.Location : use.Option("Name")!.GetLocation();
        string? reason =
            !CSharpText.IsIdentifier(name)
                ? given is null ? "rename it, as in '_name', or set Name"
                : "Name must be an identifier"
            : name == member.Name
                ? member.Symbol
                    is IFieldSymbol ? "the property would have the field's own name; rename it, as in '_name', or set Name"
                : "set Name"
            : null;
        if (reason is not null)
        {
            found.Refuse(Rules.NoPropertyName, location, member.Name, reason);
            return null;
        }

        if (name is "PropertyChanged" or "PropertyChanging" or "OnPropertyChanged" or "OnPropertyChanging")
        {
            found.Refuse(Rules.NameClash, location, name, "raising notifications needs that name");
            return null;
        }

        return found.Claim(name, location) ? name : null;
    }
}
