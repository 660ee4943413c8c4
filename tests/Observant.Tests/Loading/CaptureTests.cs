using static Observant.Tests.Loading.LoadScopeTests;

namespace Observant.Tests.Loading;

public class CaptureTests
{
    [Fact]
    public void What_is_edited_after_the_capture_stays_a_change_from_what_was_sent()
    {
        var basket = Filled(1, 2);
        (basket.Note, basket.Status, basket.Parts[0].Weight) = ("sent", "sent", 10);
        basket.Parts.Add(new Part { Weight = 3 });
        var sent = basket.CaptureChanges();
        basket.Note = "typed";
        basket.Parts.RemoveAt(0);
        basket.Parts[1].Weight = 30;

        sent.Accept();

        Assert.Equal(["Status", "Note", "Parts", "Parts[0].Weight"], sent.Changes.Select(change => change.Path));
        Assert.Equal("Note Parts Parts[1].Weight", basket.Paths);
        basket.RejectChanges();
        Assert.Equal(("sent", "sent"), (basket.Note, basket.Status));
        Assert.Equal([10, 2, 3], basket.Parts.Select(part => part.Weight));
    }

    [Fact]
    public void A_reject_during_the_save_becomes_a_change()
    {
        var basket = Filled(1);
        basket.Note = "sent";
        basket.Lid = new Part();
        var sent = basket.CaptureChanges();
        basket.RejectChanges();
        var names = Record(basket);

        sent.Accept();

        Assert.Equal(("Lid Note", "IsChanged"), (basket.Paths, Assert.Single(names)));
    }

    [Fact]
    public void With_no_edit_in_between_it_is_an_accept_and_happens_once()
    {
        var basket = Filled(1);
        basket.Parts[0].Weight = 2;
        var sent = basket.CaptureChanges();

        sent.Accept();
        Assert.Equal((false, 0), (basket.IsChanged, basket.GetAssignments().Count));
        basket.Parts[0].Weight = 3;
        basket.AcceptChanges();
        sent.Accept();

        Assert.False(basket.IsChanged);
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_hand_written_child_is_accepted_only_if_it_has_raised_nothing(bool isEdited)
    {
        var basket = Filled();
        basket.Gauge.Level = 1;
        var sent = basket.CaptureChanges();
        if (isEdited)
        {
            basket.Gauge.Level = 2;
        }

        sent.Accept();

        Assert.Equal((isEdited, isEdited), (basket.Gauge.IsChanged, basket.IsChanged));
    }
}
