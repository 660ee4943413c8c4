using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Computed;

internal static partial class ChildPath
{
    public static void Play()
    {
        var home = new Address { City = "Oslo" };
        var customer = new Customer { Address = home };
        var order = Watch(new Order { Customer = customer });
        Do(() => home.City = "Bergen");
        Do(() => customer.Address = new Address { City = "Rome" });
        Do(() => home.City = "Narvik");
        Show(order.ShipTo);
    }

    private sealed partial class Order
    {
        [Notify] public partial Customer? Customer { get; set; }

        public string ShipTo => Customer?.Address?.City ?? "nowhere";
    }

    private sealed partial class Customer
    {
        [Notify] public partial Address? Address { get; set; }
    }

    private sealed partial class Address
    {
        [Notify] public partial string? City { get; set; }
    }
}
