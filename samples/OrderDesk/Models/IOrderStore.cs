namespace OrderDesk.Models;

/// <summary>Where orders come from and go to. Put your database or service behind this.</summary>
public interface IOrderStore
{
    OrderReader ReadExisting();

    OrderReader ReadNew();

    /// <summary>Stores an order's edits and accepts them. What is edited meanwhile stays a change.</summary>
    /// <exception cref="IOException">Nothing was stored, and the order keeps its edits.</exception>
    Task Save(Order order);
}
