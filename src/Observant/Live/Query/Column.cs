namespace Observant;

/// <summary>
/// One value for each row of a view. A row is an entry of the source, known by its slot: a number that stays the same
/// while the entry moves. Rows are stored as columns, so that they need no object each and nothing is boxed.
/// </summary>
internal abstract class Column
{
    /// <summary>Hears the values' property changes, if a later step could depend on them.</summary>
    public ItemWatch? Watch { get; protected set; }

    public abstract void Reserve(int capacity);

    public abstract void Clear(int slot);

    public abstract OpenEdit? OpenEditAt(int slot);

    /// <summary>Starts or keeps listening. A change runs the query again from <paramref name="firstStep"/>.</summary>
    public abstract void StartWatching(IViewListener listener, int firstStep);

    public void StopWatching()
    {
        Watch?.Dispose();
        Watch = null;
    }

    public static void Grow<T>(ref T[] array, int capacity)
    {
        if (array.Length < capacity)
        {
            Array.Resize(ref array, capacity);
        }
    }
}

/// <inheritdoc/>
internal class Column<T> : Column
{
    private T[] _values = [];

    public T this[int slot]
    {
        get => _values[slot];
        set
        {
            _values[slot] = value;
            Watch?.Set(slot, value);
        }
    }

    public override void Reserve(int capacity)
    {
        Grow(ref _values, capacity);
        Watch?.Reserve(capacity);
    }

    public override void Clear(int slot) => this[slot] = default!;

    public override OpenEdit? OpenEditAt(int slot) => typeof(T).IsValueType ? null : OpenEdit.Of(_values[slot]);

    public override void StartWatching(IViewListener listener, int firstStep)
    {
        if (typeof(T).IsValueType || typeof(T) == typeof(string))
        {
            return;
        }

        if (Watch is null)
        {
            Watch = new(listener);
            Watch.Reserve(_values.Length);
            for (int slot = 0; slot < _values.Length; slot++)
            {
                Watch.Set(slot, _values[slot]);
            }
        }

        Watch.FirstStep = firstStep;
    }
}
