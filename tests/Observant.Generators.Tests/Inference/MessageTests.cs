using System.Globalization;

namespace Observant.Generators.Tests.Inference;

public class MessageTests
{
    private const string Toolkit = "using CommunityToolkit.Mvvm.ComponentModel; using System.ComponentModel.DataAnnotations;\n";

    [Fact]
    public void A_query_with_let_names_the_item() => Assert.Contains("'Order.Customer': a view hears only its items' own properties", MessageOf("OBS0034", """
        partial class Customer { [Notify] private int _age; }
        partial class Order { [Notify] private Customer _customer = new(); }
        class Desk { object Make(ObservableList<Order> all) => from o in all.Live() let n = 1 where o.Customer.Age > n select o; }
        """));

    [Fact]
    public void A_hook_on_a_computed_property_is_told_that_there_is_none() => Assert.Contains("'Sizes' is computed", MessageOf("OBS0011", """
        partial class Order { [Notify] private int _size; public int Sizes => Size; partial void OnSizesChanged() { } }
        """));

    [Fact]
    public void The_Toolkits_class_level_attributes_are_said_to_skip_a_property() => new UserProject(Toolkit + """
        [NotifyDataErrorInfo] public partial class Signup : ObservableValidator
        {
            [Notify, MinLength(8)] public partial string {|OBS0038:Password|} { get; set; } = "";
            [Notify, MinLength(8)] public partial string ByHook { get; set; } = "";
            [Notify] public partial string NoRule { get; set; } = "";
            partial void OnByHookChanged(string value) => ValidateProperty(value, nameof(ByHook));
        }
        [NotifyPropertyChangedRecipients] public partial class Sender : ObservableRecipient;
        public partial class Derived : Sender { [Notify] private int {|OBS0038:_size|}; }
        """) { WithToolkit = true }.Build();

    private static string MessageOf(string id, string source) =>
        new UserProject(source).BuildUnchecked().Diagnostics.Single(diagnostic => diagnostic.Id == id)
            .GetMessage(CultureInfo.InvariantCulture);
}
