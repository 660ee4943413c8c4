using System.Collections.ObjectModel;
using TrackedLibrary;

namespace Observant.Tests.Tracking;

public partial class InheritanceTests
{
    [Fact]
    public void A_class_derived_in_another_assembly_is_tracked_base_first()
    {
        var invoice = new Invoice { Amount = 5, Id = 1, Stamp = { Author = "Ada" } };
        invoice.Approvals.Add(new Stamp());

        Assert.Equal("Id Stamp.Author Amount Approvals", invoice.GetChanges().Paths());
    }

    [Fact]
    public void IsChanged_is_one_answer_for_all_levels()
    {
        var refund = new Refund();

        Assert.Equal("Reason IsChanged", refund.Raises(() => refund.Reason = "late"));
        Assert.Equal("Id", refund.Raises(() => refund.Id = 1));
        Assert.Equal("Id Reason IsChanged", refund.Raises(((Entity)refund).RejectChanges));
    }

    [Fact]
    public void A_child_from_another_assembly_bubbles()
    {
        var invoice = new Invoice();
        invoice.Approvals.Add(new Stamp());
        invoice.AcceptChanges();

        Assert.Equal("IsChanged", invoice.Raises(() => invoice.Approvals[0].Author = "Ada"));
        invoice.RejectChanges();
        Assert.Null(invoice.Approvals[0].Author);
    }

    [Fact]
    public void A_child_is_tracked_as_its_run_time_type()
    {
        var refund = new Refund();
        var folder = new Folder { Entity = refund };
        folder.AcceptChanges();

        refund.Reason = "late";

        Assert.Equal("Entity.Reason", folder.GetChanges().Paths());
    }

    [Fact]
    public void An_override_is_tracked_once()
    {
        var refund = new Refund { Label = "a" };

        Assert.True(refund.HasChanged("Label"));
        Assert.Equal("Label", refund.GetChanges().Paths());
        Assert.Equal("Label IsChanged", refund.Raises(refund.RejectChanges));
        Assert.Null(refund.Label);
    }

    [Fact]
    public void Reject_does_not_run_a_hand_written_override()
    {
        var quoted = new Quoted { Label = "a" };
        quoted.AcceptChanges();
        quoted.Label = "b";

        quoted.RejectChanges();

        Assert.Equal("'a'", quoted.Label);
    }

    [Fact]
    public void Cancel_restores_an_override_of_a_property_with_an_initializer()
    {
        var letter = new Letter();
        letter.BeginEdit();
        letter.Title = "b";

        Assert.Equal("Title IsChanged", letter.Raises(letter.CancelEdit));
        Assert.Equal(("letter", false), (letter.Title, letter.IsChanged));
    }

    [Fact]
    public void A_hidden_property_is_restored_beside_the_one_that_hides_it()
    {
        var letter = new Letter { Pages = "many" };
        ((Document)letter).Pages = 5;

        letter.RejectChanges();

        Assert.Equal((1, null), (((Document)letter).Pages, letter.Pages));
    }

    [Fact]
    public void A_deep_member_of_a_class_whose_base_has_none_is_followed_from_the_start()
    {
        var host = new Host();

        host.Invite("Ada");

        Assert.True(host.IsChanged);
    }

    private partial class Invoice : Entity
    {
        [Notify] public partial int Amount { get; set; }

        [TrackDeep] public partial ObservableCollection<Stamp> Approvals { get; } = [];
    }

    [TrackChanges]
    private sealed partial class Refund : Invoice
    {
        public partial string Reason { get; set; }

        public override partial string Label { get; set; }
    }

    [TrackChanges]
    private sealed partial class Folder
    {
        [TrackDeep] public partial Entity Entity { get; set; }
    }

    private sealed class Quoted : Entity
    {
        public override string Label { get => base.Label; set => base.Label = $"'{value}'"; }
    }

    [TrackChanges]
    private partial class Document : System.ComponentModel.IEditableObject
    {
        public virtual partial string Title { get; set; } = "document";

        public partial int Pages { get; set; } = 1;
    }

    private sealed partial class Letter : Document
    {
        public override partial string Title { get; set; } = "letter";

        public new partial string Pages { get; set; }
    }

    private sealed partial class Host : Guest
    {
        [ExposeReadOnly, TrackDeep] private readonly ObservableCollection<string> _invited = [];

        public void Invite(string name) => _invited.Add(name);
    }
}
