using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Usage;

public class HiddenPropertyTests
{
    [Fact]
    public Task A_field_is_reported_wherever_a_JSON_context_reaches_it() => new RuleTest("OBS0032", """
        using System.Collections.Generic;
        using System.Text.Json.Serialization;
        using Observant;

        [JsonSerializable(typeof(Dictionary<string, Root[]>))] partial class Json : JsonSerializerContext;

        partial class Entity { [Notify] private int [|_id|]; }
        [JsonDerivedType(typeof(Special))]
        partial class Root : Entity
        {
            [Notify][property: JsonIgnore] private int _ignored;
            [Notify] public partial Box<Child> Child { get; set; }
            [ExposeReadOnly] private readonly List<int> [|_items|] = [];
            [JsonIgnore] public Unreached Ignored { get; set; }
            private Unreached Private { get; set; }
            public Unreached Field;
            public Root Parent { get; set; }
        }
        partial class Special : Root { [Notify] private int [|_extra|]; }
        class Box<T> { public T Value { get; set; } }
        partial class Child { [Notify] private int [|_size|]; }
        partial class Unreached { [Notify] private int _size; }
        """).VerifyAsync();

    [Fact]
    public Task A_validated_field_is_reported_where_its_family_validates_all_properties() => new RuleTest("OBS0036", """
        using System.ComponentModel.DataAnnotations;
        using CommunityToolkit.Mvvm.ComponentModel;
        using Observant;

        partial class Upper : ObservableValidator { [Notify, Required] private string [|_first|]; }
        partial class Form : Upper
        {
            [Notify][property: MaxLength(3)] private string [|_second|];
            [Notify, Display(Name = "Free")] private string _free;
            [Notify, Required] public partial string Declared { get; set; }
            public void Check() => ValidateAllProperties();
        }
        partial class Lower : Form { [Notify, Required] private string [|_third|]; }
        partial class OneByOne : ObservableValidator
        {
            [Notify, Required] private string _name;
            public void Check() => ValidateProperty(Name, nameof(Name));
        }
        """).VerifyAsync();

    [Theory]
    [InlineData("UseWinUI=true PublishAot=true", "[|_size|]")]
    [InlineData("UseWinUI=True IsAotCompatible=true", "[|_size|]")]
    [InlineData("UseWinUI=true", "_size")]
    [InlineData("PublishAot=true", "_size")]
    public Task A_field_is_reported_for_WinUI_under_AOT(string properties, string field) => new RuleTest(
        "OBS0033", $$"""partial class Model { [Observant.Notify] int {{field}}; [Observant.Notify] public partial int Other { get; set; } }""")
    { BuildProperties = properties }.VerifyAsync();
}
