namespace Observant.GridScenes;

/// <summary>A window of real controls over a store, and what a person does to it.</summary>
public abstract class Screen(Store store) : IDisposable
{
    public Store Store => store;

    /// <summary>The rows as the control has them, each like "ann1".</summary>
    public abstract IEnumerable<string> Rows { get; }

    public abstract object? Selected { get; }

    /// <summary>The pets that the detail control shows.</summary>
    public abstract IEnumerable<string> Details { get; }

    /// <summary>Whether a row is edited as a whole, until <see cref="Commit"/> or <see cref="Escape"/>.</summary>
    public virtual bool EditsRows => true;

    /// <summary>Whether leaving a field commits the row, so that only the last field can be undone.</summary>
    public virtual bool TabCommits => false;

    public virtual bool HasHeaders => true;

    public abstract void SelectRow(int row);

    /// <summary>Types into a field of the selected row, and leaves the caret there.</summary>
    public abstract void Type(Field field, string text);

    /// <summary>Leaves the field, and stays in the row.</summary>
    public abstract void Tab();

    public abstract void Commit();

    public abstract void Escape();

    public abstract void ClickHeader(Field field);

    /// <summary>Runs the message loop until it is idle.</summary>
    public abstract void Pump();

    /// <summary>Lets the controls take in all that has happened.</summary>
    public void Settle()
    {
        PumpUntil(() => Store.IsDelivered);
        Pump();
    }

    /// <summary>An idle loop is not enough: a worker's changes may be waiting while input has its turn.</summary>
    public void PumpUntil(Func<bool> condition)
    {
        using var hung = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        for (; !condition(); Thread.Sleep(1))
        {
            hung.Token.ThrowIfCancellationRequested();
            Pump();
        }
    }

    /// <summary>Starts a blank row, as an "Add" button does.</summary>
    public virtual void NewRow()
    {
        Store.Add("", 0);
        Settle();
        SelectRow(Rows.ToList().IndexOf("0"));
    }

    /// <summary>Deletes the selected row, as a "Delete" button does.</summary>
    public virtual void Delete() => Store.Remove(Selected);

    public virtual void Search(string text) => Store.Search(text);

    public virtual void OnWorker(Action changes) => Store.OnWorker(changes);

    public void Dispose()
    {
        Close();
        GC.SuppressFinalize(this);
    }

    protected abstract void Close();
}
