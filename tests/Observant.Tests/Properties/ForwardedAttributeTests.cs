using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using static System.DayOfWeek;
using Ids = System.Collections.Generic.List<int>;

namespace Observant.Tests.Properties;

public partial class ForwardedAttributeTests
{
    [Flags]
    private enum Sides : long
    {
        Left = 1,
        Right = 1L << 40,
    }

    [Fact]
    public void Every_kind_of_argument_arrives_with_its_type_and_value()
    {
        object[] expected =
        [
            (byte)1, (sbyte)-1, 2u, -3L, ulong.MaxValue, 2.5f, double.NaN, '\'', true, null, "a\"\\\n{}", "Size of Form", 42,
            Friday, Sides.Left | Sides.Right, (Sides)(-8), typeof(Ids), typeof(Dictionary<,>), typeof(int?[]), typeof(Form), new[] { 1, 2 }, 0,
        ];

        object[] actual = typeof(Form).GetProperty("Size").GetCustomAttribute<MarkAttribute>().Values;

        Assert.Equal(expected, actual);
        Assert.Equal(expected.Select(value => value?.GetType()), actual.Select(value => value?.GetType()));
    }

    [Fact]
    public void Accessors_get_the_attributes_that_are_aimed_at_them()
    {
        var property = typeof(Form).GetProperty("Size");

        Assert.Equal(["read"], property.GetMethod.GetCustomAttribute<MarkAttribute>().Names);
        Assert.Equal(["write", "twice"], property.SetMethod.GetCustomAttributes<MarkAttribute>().SelectMany(mark => mark.Names));
        Assert.NotNull(property.GetCustomAttribute<TypedAttribute<Ids>>());
    }

    [Fact]
    public void Validation_attributes_go_by_themselves()
    {
        List<ValidationResult> results = [];
        var form = new Form { Name = "too long" };

        Validator.TryValidateObject(form, new ValidationContext(form), results, validateAllProperties: true);

        Assert.Equal(["Even is odd", "Full name is long"], results.Select(result => result.ErrorMessage).Order());
        Assert.Equal("full_name", typeof(Form).GetProperty("Name").GetCustomAttribute<ColumnAttribute>().Name);
    }

    [Fact]
    public void Obsolete_goes_by_itself_and_other_attributes_stay_on_the_field()
    {
        var attribute = Assert.Single(typeof(Form).GetProperty("Old").GetCustomAttributes());

        Assert.True(attribute is ObsoleteAttribute { Message: "Use Size", IsError: false, UrlFormat: "help" });
    }

    [Fact]
    public void A_serializer_sees_the_forwarded_name_and_nothing_generated() =>
        Assert.Equal("""{"user_name":"Ada"}""", JsonSerializer.Serialize(new Account { Name = "Ada", Secret = "key" }));

    private sealed partial class Form
    {
        private const int Answer = 42;

        [Notify]
        [property: Mark(
            (byte)1, (sbyte)-1, 2u, -3L, ulong.MaxValue, 2.5f, double.NaN, '\'', !false, null, """
            a"\
            {}
            """, $"{nameof(Size)} of {nameof(Form)}", Answer, // A comment.
            Friday, Sides.Left | Sides.Right, (Sides)(-8), typeof(Ids), typeof(Dictionary<,>), typeof(int?[]), typeof(Form), new[] { 1, 2 }, default(int))]
        [property: Typed<Ids>]
        [get: Mark(Names = ["read"])]
        [set: Mark(Names = new string[] { "write" }), Mark(Names = new[] { "twice" })]
        private int _size;

        [Notify, Required, MaxLength(3, ErrorMessage = "{0} is long"), Display(Name = "Full name"), Column("full_name")]
        private string _name;

        [Notify, Even(ErrorMessage = "{0} is odd")]
        private int _even = 1;

        [Notify, Obsolete("Use Size", UrlFormat = "help"), Mark]
        private int _old;
    }

    private sealed partial class Account
    {
        [Notify][property: JsonPropertyName("user_name")] private string _name;
        [Notify][property: JsonIgnore] private string _secret;
    }

    [AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
    private sealed class MarkAttribute(params object[] values) : Attribute
    {
        public object[] Values => values;

        public string[] Names { get; set; }
    }

    [AttributeUsage(AttributeTargets.Property)]
    private sealed class TypedAttribute<T> : Attribute;

    [AttributeUsage(AttributeTargets.Property | AttributeTargets.Field)]
    private sealed class EvenAttribute : ValidationAttribute
    {
        public override bool IsValid(object value) => (int)value % 2 == 0;
    }
}
