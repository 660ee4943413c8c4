using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Observant.EntityFrameworkCore;

namespace Observant;

/// <summary>Connects a context to Observant.</summary>
public static class ObservantDbContextOptionsExtensions
{
    /// <summary>
    /// Has entities arrive unchanged, makes what is loaded later no edit, tells bindings of what EF Core writes to fields, and
    /// accepts what a save has stored. It leaves live views unmapped, and maps an exposed collection over its field.
    /// </summary>
    public static DbContextOptionsBuilder UseObservant(this DbContextOptionsBuilder options)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (options.Options.FindExtension<ObservantOptions>() is null)
        {
            ((IDbContextOptionsBuilderInfrastructure)options).AddOrUpdateExtension(new ObservantOptions());
        }

        return options;
    }

    /// <inheritdoc cref="UseObservant(DbContextOptionsBuilder)"/>
    public static DbContextOptionsBuilder<TContext> UseObservant<TContext>(this DbContextOptionsBuilder<TContext> options)
        where TContext : DbContext => (DbContextOptionsBuilder<TContext>)UseObservant((DbContextOptionsBuilder)options);
}
