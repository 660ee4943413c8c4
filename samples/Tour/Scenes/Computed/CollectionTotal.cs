using System.Collections.ObjectModel;
using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Computed;

internal static partial class CollectionTotal
{
    public static void Play()
    {
        var cart = Watch(new Cart());
        var tea = new Line { Price = 4 };
        Do(() => cart.Lines.Add(tea));
        Do(() => tea.Price = 5);
        Do(() => tea.Note = "a gift");
        Show(cart.Total);
    }

    [Notify]
    private sealed partial class Cart
    {
        public ObservableCollection<Line> Lines { get; } = [];

        public decimal Total => Lines.Sum(line => line.Price);
    }

    [Notify]
    private sealed partial class Line
    {
        public partial decimal Price { get; set; }

        public partial string? Note { get; set; }
    }
}
