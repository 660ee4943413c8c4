using System.Linq;
using Observant;

[TrackChanges]
public sealed partial class Item
{
    [Notify] private int _price;
}

[TrackChanges]
public sealed partial class Basket
{
    [ExposeReadOnly, TrackDeep] private readonly ObservableList<Item> _items = new ObservableList<Item>();

    public int Total => Items.Sum(item => item.Price);

    public void Add(Item item) => _items.Add(item);
}
