using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>
/// Writes the method that checks one property's attributes. They are made once, with <c>new</c>, and word their own messages.
/// Where a shortcut does not pass a value, the attribute is still asked, so the answers are the BCL's.
/// </summary>
internal sealed class AttributeCheckEmitter(Emission file, PropertyCheckModel property)
{
    private const string Annotations = "global::System.ComponentModel.DataAnnotations.";
    private const string Shortcuts = Names.Services + "AttributeShortcuts";
    private const string Suppression =
        "global::System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessage(\"Trimming\", \"IL2026\"";

    private readonly SourceWriter _writer = file.Writer;

    private string DisplayName => property switch
    {
        { Member: null } => "owner.GetType().Name",
        { Display: null } => CSharpText.Literal(property.Name),
        _ => property.Name + "DisplayName",
    };

    public static string MethodOf(PropertyCheckModel property) => property.Name + "Messages";

    /// <summary>An expression for a setter, which says whether the value that it has stored passes.</summary>
    public static string PassingOf(PropertyCheckModel property) =>
        property.Attributes.Count == 0 ? "passes: true" : $"{Names.Checks}.{property.Name}Passes(this)";

    /// <summary>Silences the warning at the user's own attributes, which are never asked to reflect.</summary>
    public static void EmitSuppressions(Emission file)
    {
        foreach (string member in file.Type.Validation?.TrimSafeMembers ?? [])
        {
            file.Writer.Line($"[assembly: {Suppression}, Scope = \"member\", Target = {CSharpText.Literal(member)})]");
        }
    }

    /// <summary>An attribute that does reflect warns where the user has written it, and a context is given its name.</summary>
    public static void EmitSuppressionOfList(Emission file, ValidationModel validation)
    {
        bool hasAttributes = validation.Checks.Any(check => check is PropertyCheckModel { Attributes.Count: > 0 });
        if (validation.CanSuppressTrimming && hasAttributes)
        {
            file.Writer.Line($"[{Suppression})]");
        }
    }

    public void Emit()
    {
        for (int index = 0; index < property.Attributes.Count; index++)
        {
            EmitInstance(property.Attributes[index], NameOf(index));
        }

        if (property.Display is not null)
        {
            EmitDisplayName(DisplayName, property.Display, property.Name);
        }

        _writer.Gap();
        string parameters = $"{file.Self} owner, {Names.Generic}List<string> messages";
        using (_writer.Block($"private static void {MethodOf(property)}({parameters})"))
        {
            string value = property.Member is null ? "owner" : "owner." + CSharpText.Identifier(property.Member);
            _writer.Line($"{(property.IsDynamic ? "object" : "var")} value = {value};");
            if (property.Attributes.Any(attribute => attribute.Test == AttributeTest.Context))
            {
                string member = property.Member is null ? "" : $"MemberName = {CSharpText.Literal(property.Name)}, ";
                string names = $"{member}DisplayName = {DisplayName}";
                _writer.Line($"var context = new {Annotations}ValidationContext(owner) {{ {names} }};");
            }

            for (int index = 0; index < property.Attributes.Count; index++)
            {
                EmitTest(property.Attributes[index], NameOf(index));
            }
        }

        if (property.IsJudgedBySetter)
        {
            EmitPasses();
        }
    }

    // An attribute that throws does so again when the check runs, which knows what to do with the exception.
    private void EmitPasses()
    {
        var failures =
            property.Attributes.Select((attribute, index) => $"if ({Failure(attribute, NameOf(index))}) return false;");
        _writer.Gap();
        using (_writer.Block($"internal static bool {property.Name}Passes({file.Self} owner)"))
        {
            using (_writer.Block("try"))
            {
                _writer.Lines([$"var value = owner.{CSharpText.Identifier(property.Member!)};", .. failures, "return true;"]);
            }

            _writer.Line("catch (global::System.Exception) { return false; }");
        }
    }

    private static string Creation(AttributeText text) =>
        $"new {text.Type}({string.Join(", ", text.Arguments)})"
        + (text.Options.Count == 0 ? "" : $" {{ {string.Join(", ", text.Options)} }}");

    private static string Limits(AttributeModel range, string name) => range.CanExcludeLimits
        ? $"{name}.Minimum, {name}.Maximum, {name}.MinimumIsExclusive, {name}.MaximumIsExclusive"
        : $"{name}.Minimum, {name}.Maximum, false, false";

    private string NameOf(int index) => $"{property.Name}Attribute{index + 1}";

    private void EmitInstance(AttributeModel attribute, string name)
    {
        if (attribute.Other is not { } other)
        {
            _writer.Member($"private static readonly {attribute.Text.Type} {name} =\n    {Creation(attribute.Text)};");
            return;
        }

        // It would find the other property's display name by reflection. Given that as the name, it words the same message.
        string otherName = other.Display is null ? CSharpText.Literal(other.Name) : name + "Other";
        string creation = Creation(attribute.Text with { Arguments = [otherName] });
        _writer.Member($"private static {attribute.Text.Type} {name} =>\n    {creation};");
        if (other.Display is not null)
        {
            EmitDisplayName(otherName, other.Display, other.Name);
        }
    }

    // A property, since the name may come from resources and the culture may change.
    private void EmitDisplayName(string member, AttributeText display, string fallback) => _writer.Member($"""
        private static string {member} =>
            {Creation(display)}.GetName() ?? {CSharpText.Literal(fallback)};
        """);

    private void EmitTest(AttributeModel attribute, string name)
    {
        string result = "resultOf" + name;
        _writer.Gap();
        bool hasContext = attribute.Test == AttributeTest.Context;
        if (hasContext)
        {
            _writer.Line($"var {result} = {name}.GetValidationResult(value, context);");
        }

        using (_writer.Block($"if ({(hasContext ? $"{result} != null" : Failure(attribute, name))})"))
        {
            string message = hasContext ? $"{result}.ErrorMessage" : $"{name}.FormatErrorMessage({DisplayName})";
            _writer.Line($"messages.Add({message});");
            if (attribute.IsRequired && property.Attributes.Count > 1)
            {
                _writer.Line("return;");
            }
        }
    }

    private string Failure(AttributeModel attribute, string name) => attribute.Test switch
    {
        AttributeTest.Value => $"!{name}.IsValid(value)",
        AttributeTest.HasValue => "!value.HasValue",
        AttributeTest.LeastCount => $"(object)value != null && value.Count < {name}.Length",
        AttributeTest.MostCount => $"(object)value != null && {name}.Length != -1 && value.Count > {name}.Length",
        AttributeTest.CountBetween =>
            $"(object)value != null && (value.Count < {name}.MinimumLength || value.Count > {name}.MaximumLength)",
        AttributeTest.Compare => Differs(attribute.Other!),
        _ when property.IsNullableValue =>
            $"!(value.HasValue && {Shortcut(attribute, name, "value.Value")}) && !{name}.IsValid(value)",
        _ => $"!({Shortcut(attribute, name, "value")}) && !{name}.IsValid(value)",
    };

    private static string Differs(ComparedProperty other)
    {
        string method = other.IsSameValueType ? Shortcuts + ".AreEqual" : "object.Equals";
        return $"!{method}(value, owner.{CSharpText.Identifier(other.Member)})";
    }

    private static string Shortcut(AttributeModel attribute, string name, string value) => attribute.Test switch
    {
        AttributeTest.NumberRange => $"{Shortcuts}.IsInRange((double){value}, {Limits(attribute, name)})",
        AttributeTest.TypedRange => $"{Shortcuts}.IsBetween({value}, {Limits(attribute, name)})",
        AttributeTest.Allowed => $"{Shortcuts}.IsAmong({value}, {name}.Values)",
        AttributeTest.Denied => $"!{Shortcuts}.IsAmong({value}, {name}.Values)",
        AttributeTest.DefinedEnum => $"global::System.Enum.IsDefined({value})",
        AttributeTest.Phone => $"{Shortcuts}.IsPhoneNumber({value})",
        AttributeTest.CreditCard => $"{Shortcuts}.IsCardNumber({value})",
        _ => $"{Shortcuts}.HasExtension({value}, {name}.Extensions)",
    };
}
