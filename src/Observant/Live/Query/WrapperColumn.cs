namespace Observant;

/// <summary>The wrappers of one <c>SelectOnce</c>, each with the item that it was made for.</summary>
internal sealed class WrapperColumn<TItem, TWrapper>(WrapperBin bin) : Column<TWrapper>
{
    private TItem[] _items = [];
    private bool[] _made = [];

    public void Ensure(int slot, TItem item, Func<TItem, TWrapper> create)
    {
        if (_made[slot] && Identity.Same(_items[slot], item))
        {
            return;
        }

        var wrapper = create(item);
        Clear(slot);
        (_items[slot], _made[slot], this[slot]) = (item, true, wrapper);
        if (wrapper is IDisposable disposable)
        {
            bin.Made(disposable);
        }
    }

    public override void Reserve(int capacity)
    {
        base.Reserve(capacity);
        Grow(ref _items, capacity);
        Grow(ref _made, capacity);
    }

    public override void Clear(int slot)
    {
        if (_made[slot] && this[slot] is IDisposable disposable)
        {
            bin.Retire(disposable);
        }

        (_items[slot], _made[slot]) = (default!, false);
        base.Clear(slot);
    }
}
