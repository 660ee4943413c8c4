// Needs the generator and all three packages. The tests of installing from a feed and from a clone run it too.
using System;
using System.Linq;
using Microsoft.EntityFrameworkCore;
using Observant;
using Observant.Testing;

using var party = new Party();
party.Database.OpenConnection();
party.Database.EnsureCreated();
party.Database.ExecuteSql($"insert into Guests (Name) values ('Ada')");

var guest = party.Guests.Single();
Console.WriteLine($"loaded: {guest.Greeting}, changed: {guest.IsChanged}");

NotificationAudit.Verify(guest, () => guest.Name = "Grace");
Console.WriteLine($"edited: {guest.Greeting}, changed: {guest.IsChanged}");

party.SaveChanges();
Console.WriteLine($"saved: {party.Guests.AsNoTracking().Single().Greeting}, changed: {guest.IsChanged}");

[TrackChanges]
internal sealed partial class Guest
{
    public partial int Id { get; set; }

    public partial string Name { get; set; }

    public string Greeting => "Hello " + Name;
}

internal sealed class Party : DbContext
{
    public DbSet<Guest> Guests => Set<Guest>();

    protected override void OnConfiguring(DbContextOptionsBuilder options) =>
        options.UseSqlite("Data Source=:memory:").UseObservant();
}
