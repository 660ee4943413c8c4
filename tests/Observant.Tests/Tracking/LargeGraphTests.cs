namespace Observant.Tests.Tracking;

// A recursive implementation overflows the stack here, and a quadratic or exponential one does not finish.
public class LargeGraphTests
{
    private const int Depth = 100_000;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_chain_100000_deep_is_tracked_whichever_end_it_is_built_from(bool fromTheTop)
    {
        var nodes = Enumerable.Range(0, Depth).Select(_ => new Node { Value = 1 }).ToArray();
        for (int step = 1; step < Depth; step++)
        {
            int index = fromTheTop ? step : Depth - step;
            nodes[index - 1].Left = nodes[index];
        }

        var (root, leaf) = (nodes[0], nodes[^1]);
        root.AcceptChanges();
        Assert.Equal("IsChanged", root.Raises(() => leaf.Value = 2));
        Assert.Equal(((Depth - 1) * "Left.".Length) + "Value".Length, Assert.Single(root.GetChanges()).Path.Length);

        leaf.Left = root;
        Array.ForEach(nodes, node => node.Value = 3);
        Assert.Equal(Depth + 1, root.GetChanges().Count);

        root.RejectChanges();
        Assert.False(root.IsChanged);
        Assert.Equal((1, null), (leaf.Value, leaf.Left));
    }

    [Fact]
    public void A_ladder_of_shared_children_is_walked_once_and_not_once_for_each_path()
    {
        var leaf = new Node();
        var root = leaf;
        for (int level = 0; level < 200; level++)
        {
            root = new Node { Left = root, Right = root };
        }

        root.AcceptChanges();

        Assert.Equal("IsChanged", root.Raises(() => leaf.Value = 1));
        Assert.Equal(2, root.GetChanges().Count);
        root.RejectChanges();
        Assert.Equal(0, leaf.Value);
    }

    [Fact]
    public void Many_children_that_point_back_at_their_owner_are_cleared_and_restored()
    {
        var root = new Node { Items = [] };
        for (int i = 0; i < 20_000; i++)
        {
            root.Items.Add(new Node());
            root.Items[i].Left = root;
        }

        root.AcceptChanges();
        root.Items.Clear();
        root.RejectChanges();

        root.Items[19_999].Value = 1;
        Assert.Equal("Items[19999].Value", root.GetChanges().Paths());
    }
}
