using System.Collections;
using System.Linq.Expressions;
using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.Internal;
using Microsoft.EntityFrameworkCore.Storage;

namespace Observant.EntityFrameworkCore;

/// <summary>Makes reading each result of a query one load, which ends when the result has all that it includes.</summary>
internal sealed class LoadingQueryCompiler(
    IQueryContextFactory queryContextFactory,
    ICompiledQueryCache compiledQueryCache,
    ICompiledQueryCacheKeyGenerator compiledQueryCacheKeyGenerator,
    IDatabase database,
    IDiagnosticsLogger<DbLoggerCategory.Query> logger,
    ICurrentDbContext currentContext,
    IEvaluatableExpressionFilter evaluatableExpressionFilter,
    IModel model)
    : QueryCompiler(
        queryContextFactory, compiledQueryCache, compiledQueryCacheKeyGenerator, database, logger, currentContext,
        evaluatableExpressionFilter, model)
{
    public override Func<QueryContext, TResult> CompileQueryCore<TResult>(
        IDatabase database, Expression query, IModel model, bool async)
    {
        var run = base.CompileQueryCore<TResult>(database, new ExposedReads(model).Visit(query), model, async);
        if (async && typeof(TResult).IsGenericType && typeof(TResult).GetGenericTypeDefinition() == typeof(Task<>))
        {
            return Wrap(nameof(OneAsync), typeof(TResult).GenericTypeArguments[0], run);
        }

        // The result is a sequence if the query is one, whatever the type of a single result may implement.
        bool isSequence = query.Type.IsAssignableTo(typeof(IQueryable)) || async;
        return isSequence && ElementOf(typeof(TResult), query.Type) is { } element
            ? Wrap(nameof(Each), element, run)
            : context => One(context, run);
    }

    private static Type? ElementOf(Type result, Type query) =>
        result == typeof(IEnumerable) ? query.GenericTypeArguments.FirstOrDefault()
        : result.IsInterface && result.IsGenericType && !result.IsAssignableTo(typeof(IQueryable))
            ? result.GenericTypeArguments[0]
        : null;

    private static Func<QueryContext, TResult> Wrap<TResult>(string method, Type element, Func<QueryContext, TResult> run)
    {
        var wrapper = typeof(LoadingQueryCompiler).GetMethod(method, BindingFlags.Static | BindingFlags.NonPublic)!;
        return (Func<QueryContext, TResult>)wrapper.MakeGenericMethod(element).Invoke(null, [run])!;
    }

    private static T One<T>(QueryContext context, Func<QueryContext, T> run)
    {
        using var operation = Journal.Of(context.Context).Begin(isLoad: true);
        return run(context);
    }

    private static Func<QueryContext, Task<T>> OneAsync<T>(Func<QueryContext, Task<T>> run) => async context =>
    {
        using var operation = Journal.Of(context.Context).Begin(isLoad: true);
        return await run(context).ConfigureAwait(false);
    };

    private static Func<QueryContext, LoadingResults<T>> Each<T>(Func<QueryContext, object> run) =>
        context => new LoadingResults<T>(run(context), Journal.Of(context.Context));
}
