using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Usage;

public class TrackedNameTests
{
    private const string Source = """
        using Observant;

        [TrackChanges] partial class Entity { [Notify] private int _id; [Untracked] public partial int Zoom { get; set; } }
        partial class Order : Entity
        {
            public partial int Quantity { get; set; }
            [TrackDeep, ExposeReadOnly] private readonly ObservableList<int> _lines = [];
        }
        class Other { public bool HasChanged(string name) => true; }
        class User
        {
            void Use(Order order, Entity entity, IChangeTracked any, string name)
            {
                _ = order.HasChanged("Id") && order.HasChanged("Lines") && entity.HasChanged("Quantity");
                _ = any.HasChanged("x") && order.HasChanged(name) && new Other().HasChanged("x");
                System.Action expectedToThrow = () => order.HasChanged("x");
                try { order.RejectChange("x"); } catch (System.ArgumentException) { }
                System.Predicate<Order> isEdited = each => each.HasChanged([|"x"|]);
                _ = order.WasAssigned([|nameof(Order.Zoom)|]);
                order?.RejectChange([|"Quantiyt"|]);
                order.GetOriginalValue([|"quantity"|]);
            }
        }
        """;

    [Fact]
    public Task A_constant_that_is_not_tracked_is_reported_and_respelt() => new RuleTest(
        "OBS0031", Source,
            Source.Replace("[|\"Quantiyt\"|]", "\"Quantity\"").Replace("[|\"quantity\"|]", "\"Quantity\"")).VerifyAsync();
}
