namespace Observant.EntityFrameworkCore.Tests;

public partial class CommandTests
{
    [Fact]
    public void A_command_is_not_mapped_and_follows_a_loaded_entity_through_a_save()
    {
        using var database = new Database(model => model.Entity<Memo>(), proxies: false);
        var writer = database.Open();
        writer.Add(new Memo { Text = "old" });
        writer.SaveChanges();
        var context = database.Open();
        var memo = context.Set<Memo>().Single();
        List<bool> answers = [memo.RevertCommand.CanExecute()];
        memo.RevertCommand.CanExecuteChanged += (_, _) => answers.Add(memo.RevertCommand.CanExecute());

        memo.Text = "new";
        context.SaveChanges();

        Assert.Equal([false, true, false], answers);
        Assert.Equal(["Id", "Text"], context.Entry(memo).Members.Select(member => member.Metadata.Name));
    }

    [TrackChanges]
    public partial class Memo
    {
        public int Id { get; init; }

        public partial string Text { get; set; }

        [Command(CanExecute = nameof(IsChanged))]
        private void Revert() => RejectChanges();
    }
}
