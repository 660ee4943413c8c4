namespace Observant;

/// <summary>
/// What waits for the UI thread, in order and without repeats. Deliveries are taken in batches: a property that a
/// worker raises without pause keeps moving to the back, and would otherwise never have its turn.
/// </summary>
internal sealed class DeliveryQueue
{
    private readonly Queue<Delivery> _batch = new();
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

    public void StartBatch()
    {
        foreach (var delivery in _waiting)
        {
            _batch.Enqueue(delivery);
        }

        _waiting.Clear();
        _places.Clear();
    }

    public bool TryTake(out Delivery delivery)
    {
        bool any = _batch.Count > 0;
        delivery = any ? _batch.Dequeue() : default;
        return any;
    }
}
