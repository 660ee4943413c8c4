using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Writes the notifying properties.</summary>
internal static class PropertyEmitter
{
    public static void Emit(Emission file)
    {
        var tracked = (file.Type.Tracking?.Members ?? []).ToLookup(member => member.Name);
        foreach (var property in file.Type.Properties)
        {
            Emit(file, property, tracked[property.Name].FirstOrDefault());
        }
    }

    public static void EmitComparers(Emission file)
    {
        var compared = file.Type.Properties.Where(property => property.Comparison == Comparison.Comparer).ToList();
        if (compared.Count > 0)
        {
            file.Writer.Gap();
            using (file.Writer.Block("private static class ObservantComparers"))
            {
                foreach (var property in compared)
                {
                    string type = $"{Names.Generic}IEqualityComparer<{StaticType(property)}>";
                    file.EmitCached(type, CSharpText.Identifier(property.Name), $"({type}){property.Comparer}");
                }
            }
        }
    }

    /// <summary>Where the value is kept, as an accessor names it.</summary>
    public static string Store(PropertyModel property) => property.Storage switch
    {
        Storage.FieldKeyword => "field",
        Storage.BaseProperty => "base." + CSharpText.Identifier(property.Name),
        _ => CSharpText.OnThis(property.Field!),
    };

    /// <summary>A value as an argument. A dynamic one would make the call dynamic too.</summary>
    public static string Argument(PropertyModel property, string value) => property.IsDynamic ? $"(object){value}" : value;

    public static string Compare(PropertyModel property, Comparison comparison, string first, string second, bool forEquality)
    {
        (first, second) = (Argument(property, first), Argument(property, second));
        string not = forEquality ? "" : "!";
        return comparison switch
        {
            Comparison.Operator => $"{first} {(forEquality ? "==" : "!=")} {second}",
            Comparison.Reference => $"{not}object.ReferenceEquals({first}, {second})",
            Comparison.Comparer => $"{not}ObservantComparers.{CSharpText.Identifier(property.Name)}.Equals({first}, {second})",
            _ => $"{not}{Names.Generic}EqualityComparer<{StaticType(property)}>.Default.Equals({first}, {second})",
        };
    }

    /// <summary>Writes a getter, with whatever must happen before a generated member gives its value.</summary>
    /// <param name="usesOwnedState">Whether the value is read from a field of <see cref="OwnedState"/>.</param>
    public static void EmitGetter(Emission file, string name, string accessor, string value, bool usesOwnedState = false)
    {
        List<string> steps = usesOwnedState ? [file.State.Claim()] : [];
        if (file.Dispatches)
        {
            steps.Add($"this.{Names.Dispatcher}.Claim();");
        }

        string before = string.Join(" ", steps.Union(AttachmentEmitter.OnAccess(file, name)));
        file.Writer.Line(before.Length == 0 ? $"{accessor} => {value};" : $"{accessor} {{ {before} return {value}; }}");
    }

    private static string StaticType(PropertyModel property) => property.IsDynamic ? "object" : property.Type;

    private static void Emit(Emission file, PropertyModel property, TrackedMember? tracked)
    {
        var writer = file.Writer;
        file.BeginMember(property.IsOblivious);
        if (property.Storage == Storage.GeneratedField)
        {
            writer.Line($"private {property.Type} {property.Field} = default!;");
            writer.Gap();
        }

        writer.Lines(property.Preamble);
        using (writer.Block($"{property.Modifiers} {property.Type} {CSharpText.Identifier(property.Name)}"))
        {
            if (property.Getter is not null)
            {
                EmitGetter(file, property.Name, property.Getter, Store(property));
            }

            if (property is { Setter: not null, IsSilent: true, Hooks: PropertyHooks.None })
            {
                writer.Line($"{property.Setter} => {Store(property)} = value;");
            }
            else if (property.Setter is not null)
            {
                using (writer.Block(property.Setter))
                {
                    new SetterEmitter(file, property, tracked).Emit();
                }
            }
        }
    }
}
