namespace OrderDesk.Models;

/// <summary>Where orders come from and go to. Put your database or service behind this.</summary>
public interface IOrderStore
{
    OrderReader ReadExisting();

    OrderReader ReadNew();

    /// <summary>Stores an order's edits, which <see cref="Order.GetChanges"/> lists.</summary>
    void Save(Order order);
}
