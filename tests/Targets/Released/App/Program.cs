using System;
using System.Linq;

internal static class Program
{
    private static void Main()
    {
        var wanted = typeof(Basket).Assembly.GetReferencedAssemblies().Single(name => name.Name == "Observant");
        var loaded = typeof(Observant.NotifyAttribute).Assembly.GetName();
        Console.WriteLine($"compiled against {wanted.Version}, runs on a later one: {loaded.Version > wanted.Version}");

        var basket = new Basket();
        var tea = new Item { Price = 4 };
        basket.Add(tea);
        basket.AcceptChanges();
        basket.PropertyChanged += (sender, e) => Console.WriteLine("raised " + e.PropertyName);
        tea.Price = 9;
        Console.WriteLine($"total {basket.Total}, changed {basket.GetChanges().Single().Path}");
    }
}
