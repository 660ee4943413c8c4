using Microsoft.EntityFrameworkCore.ChangeTracking.Internal;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Observant.EntityFrameworkCore;

/// <summary>
/// The row that was last read for an entry. <c>Reload</c> reads it and then sets each value as an edit would, so this is how its
/// writes are known for loads: a value is one if it is what the database has just been seen to hold.
/// </summary>
internal sealed class StoredValues
{
    private InternalEntityEntry? _entry;
    private object?[]? _row;

    public void Remember(InternalEntityEntry entry, object?[]? row) => (_entry, _row) = (entry, row);

    public void Forget() => (_entry, _row) = (null, null);

    public void Forget(InternalEntityEntry entry)
    {
        if (entry == _entry)
        {
            Forget();
        }
    }

    public bool Holds(InternalEntityEntry entry, IPropertyBase property) =>
        entry == _entry
        && _row is not null
        && property is IProperty column
        && column.GetValueComparer().Equals(_row[column.GetIndex()], entry[column]);
}
