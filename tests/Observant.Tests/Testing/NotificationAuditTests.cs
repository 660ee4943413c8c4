using System.Collections.ObjectModel;
using Observant.Testing;

namespace Observant.Tests.Testing;

public class NotificationAuditTests
{
    private readonly HandWrittenModel _model = new();

    [Fact]
    public void A_silent_change_is_named_with_both_values()
    {
        var failure = Assert.Throws<NotificationAuditException>(() => NotificationAudit.Verify(_model, () => _model.Size = 3));
        Assert.Equal("HandWrittenModel.Size changed from 0 to 3 without being raised.", failure.Message);
        Assert.False(_model.IsObserved);
    }

    [Theory]
    [InlineData("Size")]
    [InlineData("")]
    [InlineData(null)]
    public void A_raised_change_passes(string? name) => Assert.Empty(Stale(_model, () => { _model.Size = 3; _model.Raise(name); }));

    [Fact]
    public void A_raise_before_the_change_does_not_count() =>
        Assert.Equal(["Size"], Stale(_model, () => { _model.Raise("Size"); _model.Size = 3; }));

    [Fact]
    public void A_silent_return_to_the_first_value_is_found() =>
        Assert.Equal(["Size"], Stale(_model, () => { _model.Size = 3; _model.Raise("Size"); _model.Size = 0; }));

    [Fact]
    public void Queries_and_throwing_getters_are_compared_by_what_they_give()
    {
        var model = new Awkward();
        Assert.Empty(Stale(model, () => model.Items.Add(1)));
        Assert.Equal(["Even", "Ratio"], Stale(model, () => { model.Items.Add(2); model.Size = 1; model.Raise("Size"); }));
    }

    [Fact]
    public void An_ignored_name_must_exist()
    {
        NotificationAudit.Verify(_model, () => _model.Size = 3, "Size");
        Assert.Contains("'Sise'", Assert.Throws<ArgumentException>(() => NotificationAudit.Verify(_model, () => { }, "Sise")).Message);
    }

    [Fact]
    public async Task An_asynchronous_action_is_awaited()
    {
        var failure = await Assert.ThrowsAsync<NotificationAuditException>(
            () => NotificationAudit.VerifyAsync(_model, async () => { await Task.Yield(); _model.Size = 3; }));
        Assert.Equal(["Size"], failure.PropertyNames);
    }

    private static IReadOnlyList<string> Stale(HandWrittenModel model, Action action) =>
        Record.Exception(() => NotificationAudit.Verify(model, action)) is { } failure
            ? Assert.IsType<NotificationAuditException>(failure).PropertyNames
            : [];

    private sealed class Awkward : HandWrittenModel
    {
        public ObservableCollection<int> Items { get; } = [];

        public IEnumerable<int> Even => Items.Where(i => i % 2 == 0);

        public int Ratio => 10 / Size;

        public object Fresh => new();

        public ReadOnlySpan<char> Span => "text";

        public int this[int index] => Size;
    }
}
