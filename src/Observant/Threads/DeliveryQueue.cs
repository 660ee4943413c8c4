namespace Observant;

/// <summary>
/// What waits for the UI thread, in order and without repeats. Deliveries are taken in batches: a property that a
/// worker raises without pause keeps moving to the back, and would otherwise never have its turn.
/// </summary>
internal sealed class DeliveryQueue
{
    private readonly LinkedList<Delivery> _batch = new();
    private readonly LinkedList<Delivery> _waiting = new();
    private readonly Dictionary<Delivery, LinkedListNode<Delivery>> _places = [];

    public bool IsEmpty => _batch.Count == 0 && _waiting.Count == 0;

    public void Add(in Delivery delivery)
    {
        if (delivery.Backlog is { } backlog)
        {
            // A list limits its own backlog, and with it the number of places that it takes here.
            if (_waiting.Last is { } last && last.Value.Backlog == backlog)
            {
                last.Value = delivery;
            }
            else
            {
                _waiting.AddLast(delivery);
            }
        }
        else if (_places.TryGetValue(delivery, out var place))
        {
            // It moves to the back, so that it still follows every change that was made before it.
            _waiting.Remove(place);
            place.Value = delivery;
            _waiting.AddLast(place);
        }
        else
        {
            _places.Add(delivery, _waiting.AddLast(delivery));
        }
    }

    /// <summary>Starts a batch, unless the last one was cut short.</summary>
    public void StartBatch()
    {
        if (_batch.Count > 0)
        {
            return;
        }

        while (_waiting.First is { } node)
        {
            _waiting.Remove(node);
            _batch.AddLast(node);
        }

        _places.Clear();
    }

    public bool TryTake(out Delivery delivery)
    {
        if (_batch.First is not { } first)
        {
            delivery = default;
            return false;
        }

        _batch.Remove(first);
        delivery = first.Value;
        return true;
    }

    public void PutBack(in Delivery delivery) => _batch.AddFirst(delivery);
}
