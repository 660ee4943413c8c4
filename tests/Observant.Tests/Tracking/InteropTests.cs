using System.Collections.ObjectModel;
using System.Text.Json.Serialization;
using System.Xml.Linq;
using System.Xml.Serialization;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Newtonsoft.Json;
using JsonSerializer = System.Text.Json.JsonSerializer;

namespace Observant.Tests.Tracking;

public partial class InteropTests
{
    private const string Json = """{"Id":1,"Title":"News","Posts":[{"Id":2,"Text":"Hello"}]}""";

    private static Blog NewBlog() => new() { Id = 1, Title = "News", Posts = { new Post { Id = 2, Text = "Hello" } } };

    private static void AssertTracksAfterLoading(Blog blog)
    {
        blog.AcceptChanges();
        Assert.False(blog.IsChanged);

        blog.Posts[0].Text = "Edited";

        Assert.Equal("Posts[0].Text: Hello -> Edited", Assert.Single(blog.GetChanges()).ToString());
    }

    [Fact]
    public void System_Text_Json_round_trips_without_generated_state()
    {
        Assert.Equal(Json, JsonSerializer.Serialize(NewBlog()));
        AssertTracksAfterLoading(JsonSerializer.Deserialize<Blog>(Json));
    }

    [Fact]
    public void Generated_Json_code_reads_the_same_and_records_only_what_the_body_names()
    {
        var blog = JsonSerializer.Deserialize("""{"Title":null,"Posts":[{"Id":0}]}""", BlogJson.Default.Blog);

        Assert.Equal("Title Posts Posts[0].Id", blog.GetAssignments().Paths());
        string written = JsonSerializer.Serialize(NewBlog(), BlogJson.Default.Blog);
        Assert.DoesNotContain("IsChanged", written);
        AssertTracksAfterLoading(JsonSerializer.Deserialize(written, BlogJson.Default.Blog));
    }

    [Fact]
    public void Newtonsoft_Json_round_trips_without_generated_state()
    {
        Assert.Equal(Json, JsonConvert.SerializeObject(NewBlog()));
        AssertTracksAfterLoading(JsonConvert.DeserializeObject<Blog>(Json));
    }

    [Fact]
    public void XmlSerializer_round_trips_without_generated_state()
    {
        var serializer = new XmlSerializer(typeof(Blog));
        var document = new XDocument();
        using (var writer = document.CreateWriter())
        {
            serializer.Serialize(writer, NewBlog());
        }

        Assert.Equal("Blog Id Title Posts Post Id Text", string.Join(" ", document.Descendants().Select(node => node.Name)));
        AssertTracksAfterLoading((Blog)serializer.Deserialize(document.CreateReader()));
    }

    [Fact]
    public void EF_Core_round_trips_without_generated_columns()
    {
        using var connection = new SqliteConnection("Data Source=:memory:");
        connection.Open();
        using (var writing = new Blogging(connection))
        {
            writing.Database.EnsureCreated();
            writing.Add(NewBlog());
            writing.SaveChanges();
            var columns = writing.Model.GetEntityTypes().SelectMany(type => type.GetProperties()).Select(column => column.Name);
            Assert.Equal("Id Title Id BlogId Text", string.Join(" ", columns));
        }

        using var context = new Blogging(connection);
        AssertTracksAfterLoading(context.Set<Blog>().Include(blog => blog.Posts).Single());
        Assert.Equal(1, context.SaveChanges());
        Assert.Equal("Edited", context.Set<Post>().AsNoTracking().Single().Text);
    }

    [TrackChanges]
    public sealed partial class Blog
    {
        public partial int Id { get; set; }

        public partial string Title { get; set; }

        [TrackDeep] public partial ObservableCollection<Post> Posts { get; set; } = [];
    }

    [TrackChanges]
    public sealed partial class Post
    {
        public partial int Id { get; set; }

        public partial string Text { get; set; }
    }

    [JsonSerializable(typeof(Blog))]
    private sealed partial class BlogJson : JsonSerializerContext;

    private sealed class Blogging(SqliteConnection connection) : DbContext
    {
        protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) => optionsBuilder.UseSqlite(connection);

        protected override void OnModelCreating(ModelBuilder modelBuilder) => modelBuilder.Entity<Blog>();
    }
}
