using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Usage;

public class LiveQueryTests
{
    [Fact]
    public Task Only_a_read_inside_something_that_notifies_is_reported() => new RuleTest("OBS0034", """
        using System.Linq;
        using Observant;

        partial class Customer { [Notify] private string _name; public int Id { get; } }
        partial class Order
        {
            [Notify] private Customer _customer;
            [Notify] private string _note;
            public ObservableList<int> Lines { get; } = [];

            static void Use(ObservableList<Order> orders, Order other)
            {
                orders.Live().Where(o => [|o.Customer|].Name != "").OrderBy(o => [|o.Customer|]?.Name.Length).ThenBy(o => [|o.Lines|].Count);
                orders.Live().Where(o => [|o.Lines|].Any()).Select(o => o.Customer);
                orders.Live().Where(o => o.Note.Length > o.Customer.Id && o.Customer != null && other.Customer.Name != "");
                orders.Live().SelectOnce(o => o.Customer.Name);
                orders.Where(o => o.Customer.Name != "");
            }
        }
        """).VerifyAsync();
}
