using System.Collections;
using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.Internal;

namespace Observant.EntityFrameworkCore;

/// <summary>A query's results, each of which is read as one load. What the caller does between two is no part of it.</summary>
internal sealed class LoadingResults<T>(object results, Journal journal)
    : IEnumerable<T>, IAsyncEnumerable<T>, IRelationalQueryingEnumerable
{
    public IEnumerator<T> GetEnumerator() => new Enumerator(((IEnumerable<T>)results).GetEnumerator(), journal);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken = default) =>
        new AsyncEnumerator(((IAsyncEnumerable<T>)results).GetAsyncEnumerator(cancellationToken), journal);

    public string ToQueryString() => (results as IQueryingEnumerable)?.ToQueryString() ?? CoreStrings.NotQueryingEnumerable;

    public DbCommand CreateDbCommand() =>
        (results as IRelationalQueryingEnumerable)?.CreateDbCommand()
            ?? throw new NotSupportedException(RelationalStrings.NoDbCommand);

    private sealed class Enumerator(IEnumerator<T> inner, Journal journal) : IEnumerator<T>
    {
        public T Current => inner.Current;

        object? IEnumerator.Current => Current;

        public bool MoveNext()
        {
            using var operation = journal.Begin(isLoad: true);
            return inner.MoveNext();
        }

        public void Reset() => inner.Reset();

        public void Dispose() => inner.Dispose();
    }

    private sealed class AsyncEnumerator(IAsyncEnumerator<T> inner, Journal journal) : IAsyncEnumerator<T>
    {
        public T Current => inner.Current;

        public async ValueTask<bool> MoveNextAsync()
        {
            using var operation = journal.Begin(isLoad: true);
            return await inner.MoveNextAsync().ConfigureAwait(false);
        }

        public ValueTask DisposeAsync() => inner.DisposeAsync();
    }
}
