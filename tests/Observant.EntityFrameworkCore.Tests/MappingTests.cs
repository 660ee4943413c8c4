using System.Collections.ObjectModel;
using System.Collections.Specialized;
using CommunityToolkit.Mvvm.ComponentModel;

namespace Observant.EntityFrameworkCore.Tests;

public partial class MappingTests
{
    private static Database Shelves(bool proxies = false)
    {
        var database = new Database(ShelfModel, proxies);
        var shelf = new Shelf
        {
            Size = { Width = 3 },
            Notes = { "old" },
            Owner = new() { Name = "Ann" },
            Boxes = { new() { Weight = 2 } }
        };
        shelf.Add(new Book { Pages = 10 }, new Tag { Name = "a" });
        shelf.Add(new Book { Pages = 20 }, new Tag { Name = "b" });
        var context = database.Open();
        context.Add(shelf);
        context.SaveChanges();
        Assert.Equal("", shelf.Changes());
        return database;
    }

    private static void ShelfModel(ModelBuilder model)
    {
        var shelf = model.Entity<Shelf>();
        shelf.HasMany(each => each.Labels).WithMany();
        shelf.ComplexProperty(each => each.Size);
        shelf.OwnsMany(each => each.Boxes).HasKey("Id");
    }

    [Theory, InlineData(false), InlineData(true)]
    public void An_exposed_collection_is_a_navigation_over_its_field(bool proxies)
    {
        using var database = Shelves(proxies);
        var context = database.Open();

        var shelf = context.Set<Shelf>().Include(each => each.Books).Include("Labels").Single();

        Assert.Equal((30, 2, false), (shelf.Pages, shelf.Labels.Count, shelf.IsChanged));
        shelf.Add(new Book { Pages = 5 }, new Tag { Name = "c" });
        shelf.Remove(shelf.Books[0]);
        context.SaveChanges();
        Assert.Equal(("20 5", "3", false),
            (database.Run("SELECT Pages FROM Book"), database.Run("SELECT count(*) FROM ShelfTag"), shelf.IsChanged));
    }

    [Fact]
    public void An_exposed_collection_can_be_queried_and_loaded()
    {
        using var database = Shelves();
        var context = database.Open();
        var shelves = context.Set<Shelf>().AsNoTracking();

        Assert.Equal(1, shelves.Count(each => each.Books.Any(book => book.Pages > 15) && each.Books.Count == 2));
        Assert.Equal(30, shelves.Select(each => each.Books.Sum(book => book.Pages)).Single());
        Assert.Equal(2, shelves.SelectMany(each => each.Books).Count());
        Assert.Equal(2, shelves.Select(each => each.Books.ToList()).Single().Count);
        Assert.Equal(2, shelves.Select(each => new { each.Books }).Single().Books.Count);
        Assert.Equal(2, shelves.Select(each => each.Labels).Single().Count);
        Assert.Equal(20, shelves.Include(each => each.Books.Where(book => book.Pages > 15)).Single().Pages);
        Assert.NotNull(shelves.Include(each => each.Books).Single().Books[0].Shelf);

        var shelf = context.Set<Shelf>().Single();
        Assert.Equal("Pages", shelf.Raised(context.Entry(shelf).Collection(each => each.Books).Load));
        context.Entry(shelf).Collection(each => each.Labels).Load();
        Assert.Equal((30, 2, false), (shelf.Pages, shelf.Labels.Count, shelf.IsChanged));
    }

    [Fact]
    public void Complex_values_owned_rows_and_primitive_collections_are_loaded_and_accepted()
    {
        using var database = Shelves();
        var context = database.Open();
        var shelf = context.Set<Shelf>().Single();
        Assert.False(shelf.IsChanged);

        (shelf.Size.Width, shelf.Boxes[0].Weight) = (4, 9);
        shelf.Notes.Add("new");
        Assert.Equal("Size.Width Notes Boxes[0].Weight", shelf.Changes());
        context.SaveChanges();
        Assert.Equal("", shelf.Changes());

        database.Run("UPDATE Shelf SET Size_Width = 7, Notes = '[]'");
        Assert.Equal("Width", shelf.Size.Raised(context.Entry(shelf).Reload));
        Assert.Equal((7, 0, ""), (shelf.Size.Width, shelf.Notes.Count, shelf.Changes()));
    }

    [Fact]
    public void A_class_on_a_foreign_base_follows_what_is_included_fixed_up_and_reloaded()
    {
        using var database = Shelves();
        database.Run("INSERT INTO Person (Id, Name, BossId) VALUES (2, 'Bob', 1), (3, 'Cy', 1)");
        var included = database.Open().Set<Person>().AsNoTracking().Include(each => each.Boss).Single(each => each.Id == 2);
        Assert.Equal("Line", included.Raised(() => included.Boss.Name = "Amy"));

        var context = database.Open();
        var bob = context.Find<Person>(2);
        Assert.Equal("Boss Line", bob.Raised(() => context.Find<Person>(1)));
        Assert.Equal("Line", bob.Raised(() => bob.Boss.Name = "Amy"));
        database.Run("UPDATE Person SET Name = 'Ben' WHERE Id = 2");
        Assert.Equal("Line Name", bob.Raised(context.Entry(bob).Reload));

        int heard = bob.Boss.StaffEvents;
        context.Find<Person>(3);
        Assert.Equal((heard + 1, 0), (bob.Boss.StaffEvents, bob.Renamings));
    }

    [TrackChanges]
    public partial class Shelf
    {
        [ExposeReadOnly, TrackDeep] private readonly ObservableList<Book> _books = [];
        [ExposeReadOnly(Name = "Labels")] private readonly List<Tag> _tags = [];

        public int Id { get; init; }

        public virtual partial Person Owner { get; set; }

        [TrackDeep] public partial Size Size { get; set; } = new();

        [TrackDeep] public partial ObservableCollection<string> Notes { get; set; } = [];

        [TrackDeep] public partial ObservableCollection<Box> Boxes { get; set; } = [];

        public int Pages => Books.Sum(book => book.Pages);

        public void Add(Book book, Tag tag)
        {
            _books.Add(book);
            _tags.Add(tag);
        }

        public void Remove(Book book) => _books.Remove(book);
    }

    [TrackChanges]
    public partial class Book
    {
        public int Id { get; init; }

        public int ShelfId { get; init; }

        [Untracked] public virtual partial Shelf Shelf { get; set; }

        public partial int Pages { get; set; }
    }

    [TrackChanges]
    public partial class Size
    {
        public partial int Width { get; set; }
    }

    [TrackChanges]
    public partial class Box
    {
        public partial int Weight { get; set; }
    }

    public class Tag
    {
        public int Id { get; init; }

        public string Name { get; init; }
    }

    [Notify]
    public partial class Person : ObservableObject
    {
        public int Id { get; init; }

        public partial string Name { get; set; }

        public virtual partial Person? Boss { get; set; }

        public virtual partial ObservableCollection<Person> Staff { get; set; }

        public string Line => $"{Name} under {Boss?.Name}";

        [DoNotNotify] internal int StaffEvents { get; private set; }

        [DoNotNotify] internal int Renamings { get; private set; }

        partial void OnStaffCollectionChanged(NotifyCollectionChangedEventArgs e) => StaffEvents++;

        partial void OnNameChanged() => Renamings++;
    }
}
