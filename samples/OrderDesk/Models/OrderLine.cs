using System.ComponentModel.DataAnnotations;
using Observant;

namespace OrderDesk.Models;

[TrackChanges, Validate]
public sealed partial class OrderLine
{
    /// <summary>Zero until the line is stored.</summary>
    public int Id { get; init; }

    [Required(ErrorMessage = "Name the product.")]
    public partial string Product { get; set; } = "";

    public partial int Quantity { get; set; } = 1;

    public partial decimal Price { get; set; }

    public decimal Amount => Quantity * Price;

    // XAML cannot bind to a method, so each mark is a property. They notify by themselves, also on save and revert.
    public bool IsProductChanged => HasChanged(nameof(Product));

    public bool IsQuantityChanged => HasChanged(nameof(Quantity));

    public bool IsPriceChanged => HasChanged(nameof(Price));
}
