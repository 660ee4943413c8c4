using System.ComponentModel.DataAnnotations;
using Observant;

namespace OrderDesk.Models;

[TrackChanges, Validate, Sortable]
public sealed partial class Order
{
    [ExposeReadOnly, TrackDeep, ValidateDeep] private readonly ObservableList<OrderLine> _lines = [];

    public required int Number { get; init; }

    public required DateOnly Placed { get; init; }

    [Required(ErrorMessage = "Name the customer.")]
    public partial string Customer { get; set; } = "";

    public partial string City { get; set; } = "";

    public partial OrderStatus Status { get; set; }

    public decimal Total => Lines.Sum(line => line.Amount);

    public bool IsCustomerChanged => HasChanged(nameof(Customer));

    public bool IsCityChanged => HasChanged(nameof(City));

    public bool IsStatusChanged => HasChanged(nameof(Status));

    public bool AreLinesChanged => HasChanged(nameof(Lines));

    public void Add(OrderLine line) => _lines.Add(line);

    public void Remove(OrderLine line) => _lines.Remove(line);

    [Rule(nameof(City))]
    private string? HasSomewhereToGo() =>
        Status == OrderStatus.Shipped && string.IsNullOrWhiteSpace(City) ? "A shipped order needs a city." : null;
}
