using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.ChangeTracking.Internal;
using Microsoft.EntityFrameworkCore.Internal;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Observant.EntityFrameworkCore;

/// <summary>
/// Makes loading a navigation one load, which for an untracked entity includes fix-up between the query's results. It also notes
/// the row that a reload reads.
/// </summary>
internal sealed class LoadingFinder(IEntityFinder inner, Journal journal) : IEntityFinder
{
    public void Load(INavigation navigation, InternalEntityEntry entry, LoadOptions options)
    {
        using var operation = journal.Begin(isLoad: true);
        inner.Load(navigation, entry, options);
    }

    public async Task LoadAsync(
        INavigation navigation, InternalEntityEntry entry, LoadOptions options, CancellationToken cancellationToken = default)
    {
        using var operation = journal.Begin(isLoad: true);
        await inner.LoadAsync(navigation, entry, options, cancellationToken).ConfigureAwait(false);
    }

    public object[]? GetDatabaseValues(InternalEntityEntry entry) => Remember(entry, inner.GetDatabaseValues(entry));

    public async Task<object[]?> GetDatabaseValuesAsync(
        InternalEntityEntry entry, CancellationToken cancellationToken = default) =>
        Remember(entry, await inner.GetDatabaseValuesAsync(entry, cancellationToken).ConfigureAwait(false));

    public object? Find(object?[]? keyValues) => inner.Find(keyValues);

    public ValueTask<object?> FindAsync(object?[]? keyValues, CancellationToken cancellationToken = default) =>
        inner.FindAsync(keyValues, cancellationToken);

    public InternalEntityEntry? FindEntry<TKey>(TKey keyValue) => inner.FindEntry(keyValue);

    public InternalEntityEntry? FindEntry<TProperty>(IProperty property, TProperty propertyValue) =>
        inner.FindEntry(property, propertyValue);

    public InternalEntityEntry? FindEntry(IEnumerable<object?> keyValues) => inner.FindEntry(keyValues);

    public InternalEntityEntry? FindEntry(IEnumerable<IProperty> properties, IEnumerable<object?> propertyValues) =>
        inner.FindEntry(properties, propertyValues);

    public IEnumerable<InternalEntityEntry> GetEntries<TProperty>(IProperty property, TProperty propertyValue) =>
        inner.GetEntries(property, propertyValue);

    public IEnumerable<InternalEntityEntry> GetEntries(IEnumerable<IProperty> properties, IEnumerable<object?> propertyValues) =>
        inner.GetEntries(properties, propertyValues);

    public IQueryable Query(INavigation navigation, InternalEntityEntry entry) => inner.Query(navigation, entry);

    // The caller may edit its array, as it does to merge a conflict.
    private object[]? Remember(InternalEntityEntry entry, object[]? row)
    {
        journal.Stored.Remember(entry, row is null ? null : [.. row]);
        return row;
    }
}
