namespace Observant.Tests.Propagation;

/// <summary>Seeded graphs with chains, diamonds, shared children and lists, cycles and back references.</summary>
public class RandomPropagationTests
{
    private const int Graphs = 100;
    private const int Steps = 30;

    [Fact]
    public void Every_screen_is_true_after_each_change_whatever_handlers_set_or_accept() => ForEachGraph(true, (graph, random) =>
    {
        Action[] changes = [graph.SetValue, graph.SetValue, graph.AcceptOrReject, graph.Relink];
        int meddlingLeft = random.Next(5);
        graph.Meddle = () =>
        {
            if (meddlingLeft > 0 && random.Next(4) == 0)
            {
                meddlingLeft--;
                changes[random.Next(changes.Length)]();
            }
        };

        changes[random.Next(changes.Length)]();

        graph.AssertViewsAreTrue();
        graph.AssertScreensAreTrue();
    });

    [Fact]
    public void One_change_raises_a_dependent_once_at_most() => ForEachGraph(true, (graph, _) =>
    {
        graph.Relink();
        graph.Events.Clear();

        graph.Any.Input++;

        Assert.All(graph.Events, raised => Assert.Equal(1, raised.Value));
        graph.AssertScreensAreTrue();
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_set_raises_no_more_events_than_the_size_of_the_graph_allows(bool hasDerivedClasses) =>
        ForEachGraph(hasDerivedClasses, (graph, _) =>
        {
            graph.Relink();
            graph.Events.Clear();
            int viewEvents = 0;
            void Count(object sender, EventArgs e) => viewEvents++;
            Array.ForEach(graph.Cells, cell => cell.Large.CollectionChanged += Count);

            graph.SetValue();

            // The setter raises three names, and a view's event and a derived class's name are changes of their own.
            int changes = 3 + viewEvents + graph.Events.Where(raised => raised.Key.Name == "Echo").Sum(raised => raised.Value);
            Assert.All(graph.Events.Where(raised => raised.Key.Name != "Echo"), raised => Assert.InRange(raised.Value, 1, changes));
            Assert.InRange(graph.Events.Values.Sum(), 0, (hasDerivedClasses ? 120 : 40) * graph.Cells.Length);
            Array.ForEach(graph.Cells, cell => cell.Large.CollectionChanged -= Count);
        });

    [Fact]
    public void A_set_inside_a_handler_is_complete_when_it_returns() => ForEachGraph(false, (graph, random) =>
    {
        graph.Meddle = null;
        graph.Relink();
        int meddlingLeft = 3;
        graph.Meddle = () =>
        {
            if (meddlingLeft > 0 && random.Next(3) == 0)
            {
                var meddle = graph.Meddle;
                (graph.Meddle, meddlingLeft) = (null, meddlingLeft - 1);
                graph.Any.Input++;
                graph.AssertScreensAreTrue(only: nameof(Cell.Inputs));
                graph.Meddle = meddle;
            }
        };

        graph.SetValue();

        graph.AssertScreensAreTrue();
    });

    [Fact]
    public void Handlers_that_throw_cost_no_dependent_its_event_and_the_first_exception_arrives() => ForEachGraph(true, (graph, random) =>
    {
        graph.AfterScreen = null;
        graph.Relink();
        var changed = graph.Any;
        List<Exception> thrown = [];
        graph.AfterScreen = cell =>
        {
            if (cell != changed && random.Next(2) == 0)
            {
                thrown.Add(new FormatException());
                throw thrown[^1];
            }
        };

        var caught = Record.Exception(() => changed.Input++);

        // The setter's own event stops at the handler that throws, as any event does.
        graph.Show(changed, nameof(Cell.Input));
        Assert.Same(thrown.FirstOrDefault(), caught);
        graph.AssertScreensAreTrue();
    });

    private static void ForEachGraph(bool hasDerivedClasses, Action<BoundGraph, Random> step)
    {
        for (int seed = 0; seed < Graphs; seed++)
        {
            var random = new Random(seed);
            var graph = new BoundGraph(random, hasDerivedClasses);
            for (int number = 0; number < Steps; number++)
            {
                if (Record.Exception(() => step(graph, random)) is { } failure)
                {
                    Assert.Fail($"Seed {seed}, step {number}: {failure}");
                }
            }
        }
    }
}
