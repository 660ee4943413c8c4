using System.Collections.ObjectModel;
using System.ComponentModel.DataAnnotations;
using System.Runtime.CompilerServices;

namespace Observant.Tests.Validation;

public partial class DeepTests
{
    [Fact]
    public void An_invalid_line_disables_the_orders_command_and_has_a_path()
    {
        var order = new Order { Lines = { new(), new() } };
        bool isEnabled = order.SendCommand.CanExecute();
        order.SendCommand.CanExecuteChanged += (_, _) => isEnabled = order.SendCommand.CanExecute();
        var screen = new Screen(order);

        order.Lines[1].Quantity = 0;
        Assert.Equal((false, "Lines[1].Quantity", false), (isEnabled, screen.All, ((IValidated)order).HasErrors));
        order.Lines.Move(1, 0);
        Assert.Equal("Lines[0].Quantity", screen.All);
        order.Lines.RemoveAt(0);
        Assert.Equal((true, ""), (isEnabled, screen.All));
    }

    [Fact]
    public void The_owner_is_current_in_the_childs_handlers()
    {
        var order = new Order { Lines = { new() } };
        List<bool> seen = [];
        order.Lines[0].PropertyChanged += (_, _) => seen.Add(order.IsValid);
        Assert.True(order.IsValid);

        order.Lines[0].Quantity = 0;

        Assert.Equal([false, false], seen);
    }

    [Fact]
    public void Every_kind_of_member_gives_paths()
    {
        static Line Bad() => new() { Quantity = 0 };
        var all = new Kinds { Child = Bad(), Plain = [new(), Bad()], Anything = ["text", null, Bad()], ByKey = { ["a"] = Bad() } };
        all.Add(Bad());

        Assert.False(all.Validate());

        Assert.Equal("Exposed[0].Quantity Child.Quantity Plain[1].Quantity Anything[2].Quantity ByKey[a].Quantity", Screen.Paths(all));
    }

    [Fact]
    public void Validate_reads_a_plain_list_again()
    {
        var all = new Kinds { Plain = [] };
        var screen = new Screen(all);

        all.Plain.Add(new Line { Quantity = 0 });

        Assert.Equal((false, false, "Plain[0].Quantity"), (all.Validate(), screen.IsValid, screen.All));
    }

    [Fact]
    public void A_child_that_validates_in_its_own_way_is_refused()
    {
        var all = new Kinds { Anything = [] };
        var screen = new Screen(all);

        var refusal = Assert.Throws<NotSupportedException>(() => all.Anything.Add(new Foreign()));
        Assert.Equal((true, false), (refusal.Message.Contains("'Anything' holds a Foreign"), screen.IsValid));

        all.Anything.RemoveAt(0);
        Assert.True(screen.IsValid);
    }

    [Fact]
    public void A_change_checks_no_other_item()
    {
        var order = new Order();
        order.Lines.AddRange(Enumerable.Range(0, 1000).Select(_ => new Line()));
        Assert.True(order.Validate());

        order.Lines[5].Quantity = 0;
        order.Lines.InsertRange(0, Enumerable.Range(0, 500).Select(_ => new Line()));
        order.Lines.RemoveAt(505);

        Assert.True(order.IsValid);
        Assert.All(order.Lines, line => Assert.Equal(1, line.Runs));
    }

    [Fact]
    public void A_long_chain_needs_no_stack()
    {
        var chain = Enumerable.Range(0, 100_000).Select(_ => new Line()).ToArray();
        for (int index = 1; index < chain.Length; index++)
        {
            chain[index - 1].Next = chain[index];
        }

        var screen = new Screen(chain[0]);
        chain[^1].Quantity = 0;
        Assert.Equal((false, false), (screen.IsValid, chain[0].Validate()));
        chain[^1].Quantity = 1;
        Assert.True(screen.IsValid);
    }

    [Fact]
    public void A_cycle_becomes_valid_again()
    {
        var first = new Line { Next = new Line() };
        first.Next.Next = first;
        var screen = new Screen(first);

        first.Next.Quantity = 0;
        Assert.Equal((false, "Next.Quantity"), (screen.IsValid, screen.All));
        first.Next.Quantity = 1;
        Assert.Equal((true, true), (screen.IsValid, first.Next.IsValid));
    }

    [Fact]
    public void A_child_does_not_keep_its_owner_alive()
    {
        var line = new Line();
        var owner = Own(line);

        GC.Collect();
        line.Quantity = 0;

        Assert.False(owner.IsAlive);
    }

    [Fact]
    public void Workers_that_edit_different_lines_leave_the_truth()
    {
        var order = new Order { Lines = { new(), new(), new(), new() } };
        Assert.True(order.IsValid);

        Threads.Workers.Run(4, worker =>
        {
            for (int round = 0; round < 2000; round++)
            {
                order.Lines[worker].Quantity = round % 2;
            }
        });

        Assert.True(order.IsValid);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference Own(Line line)
    {
        var order = new Order { Lines = { line } };
        Assert.True(order.IsValid);
        return new WeakReference(order);
    }

    [Validate]
    private sealed partial class Line
    {
        [Range(1, 99)] public partial int Quantity { get; set; } = 1;

        [ValidateDeep] public partial Line Next { get; set; }

        public int Runs { get; private set; }

        [Rule]
        private string Counted() => ++Runs < 0 ? "Never" : null;
    }

    [Validate]
    private sealed partial class Order
    {
        [ValidateDeep] public ObservableList<Line> Lines { get; } = [];

        [Command(CanExecute = nameof(IsValid))]
        private void Send() => Lines.Clear();
    }

    [Validate]
    private sealed partial class Kinds
    {
        [ExposeReadOnly, ValidateDeep] private readonly ObservableList<Line> _exposed = [];
        [Notify, ValidateDeep] private Line _child;

        [ValidateDeep] public partial List<Line> Plain { get; set; }

        [ValidateDeep] public partial ObservableCollection<object> Anything { get; set; }

        [ValidateDeep] public Dictionary<string, Line> ByKey { get; } = [];

        public void Add(Line line) => _exposed.Add(line);
    }

    internal sealed class Foreign : CommunityToolkit.Mvvm.ComponentModel.ObservableValidator;
}
