using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Observant;
using OrderDesk.Models;

namespace OrderDesk.Storage;

/// <summary>One unit of work. A context that tracked 100,000 orders would need more memory than the orders do.</summary>
internal sealed class OrderContext(string file) : DbContext
{
    private const int LockWaitSeconds = 5;

    public DbSet<Order> Orders => Set<Order>();

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder)
    {
        var connection =
            new SqliteConnectionStringBuilder { DataSource = file, DefaultTimeout = LockWaitSeconds, Pooling = false };
        optionsBuilder.UseSqlite(connection.ToString()).UseObservant();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var order = modelBuilder.Entity<Order>();
        order.HasKey(each => each.Number);
        order.Property(each => each.Number).ValueGeneratedNever();
        order.HasMany(each => each.Lines).WithOne().IsRequired();

        // A few names make up nearly all of the text, so each is kept once.
        order.Property(each => each.Customer).HasConversion(name => name, name => string.Intern(name));
        order.Property(each => each.City).HasConversion(name => name, name => string.Intern(name));
        modelBuilder.Entity<OrderLine>().Property(each => each.Product).HasConversion(name => name, name => string.Intern(name));
    }
}
