namespace OrderDesk.Models;

public enum OrderStatus
{
    Open,
    Packed,
    Shipped,
    Cancelled,
}
