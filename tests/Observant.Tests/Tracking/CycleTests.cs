namespace Observant.Tests.Tracking;

public class CycleTests
{
    private readonly Node _parent = new() { Items = [] };
    private readonly Node _child = new();

    public CycleTests()
    {
        _parent.Items.Add(_child);
        _child.Left = _parent;
        _parent.AcceptChanges();
    }

    [Fact]
    public void A_change_inside_a_cycle_can_be_undone_by_hand()
    {
        _child.Value = 1;
        Assert.Equal("Items[0].Value", _parent.GetChanges().Paths());

        _child.Value = 0;
        Assert.False(_parent.IsChanged || _child.IsChanged);
    }

    [Fact]
    public void The_edge_that_closed_the_cycle_is_a_plain_reference()
    {
        _parent.Value = 1;
        Assert.False(_child.IsChanged);

        _child.Left = null;
        Assert.Equal("Left", _child.GetChanges().Paths());

        _child.RejectChanges();
        Assert.Same(_parent, _child.Left);
        Assert.Equal(1, _parent.Value);
    }

    [Fact]
    public void An_object_can_hold_itself()
    {
        var node = new Node();
        node.Left = node;
        node.AcceptChanges();

        node.Value = 1;
        Assert.Equal("Value", node.GetChanges().Paths());
        node.Value = 0;
        Assert.False(node.IsChanged);
    }

    [Fact]
    public void The_edge_is_deep_again_once_the_cycle_is_broken()
    {
        Assert.Equal("IsChanged", _child.Raises(() => _parent.Items.Clear()));

        Assert.Equal("Left.Items", _child.GetChanges().Paths());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Undoing_a_removal_does_not_turn_the_cycle_round(bool byHand)
    {
        _parent.Items.Clear();
        if (byHand)
        {
            _parent.Items.Add(_child);
        }
        else
        {
            _child.Value = 5;
            _parent.RejectChanges();
        }

        Assert.False(_parent.IsChanged || _child.IsChanged);
        Assert.Equal("IsChanged", _parent.Raises(() => _child.Value = 1));
    }
}
