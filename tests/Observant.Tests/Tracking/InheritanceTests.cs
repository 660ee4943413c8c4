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

    private sealed partial class Host : Guest
    {
        [ExposeReadOnly, TrackDeep] private readonly ObservableCollection<string> _invited = [];

        public void Invite(string name) => _invited.Add(name);
    }
}
