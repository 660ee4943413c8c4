namespace Observant.GridScenes;

/// <summary>A framework's own button, bound to a command, and the message loop that it lives in.</summary>
public sealed record Buttons(Func<System.Windows.Input.ICommand, object?, BoundButton> Bind, Action Pump)
{
    public void PumpUntil(Func<bool> condition)
    {
        using var hung = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        for (; !condition(); Thread.Sleep(1))
        {
            hung.Token.ThrowIfCancellationRequested();
            Pump();
        }
    }
}

public sealed record BoundButton(Func<bool> IsEnabled, Action Click);

/// <summary>What generated commands must do behind each framework's buttons.</summary>
public abstract partial class ButtonScenes
{
    [Fact]
    public Task A_button_follows_its_guard_and_passes_text() => Run(buttons =>
    {
        var basket = new Basket();
        var (add, send) = (buttons.Bind(basket.AddCommand, "2"), buttons.Bind(basket.SendCommand, null));
        Assert.False(buttons.Bind(basket.AddCommand, "two").IsEnabled());
        Assert.False(send.IsEnabled());

        add.Click();
        Assert.Equal((2, true), (basket.Items.Single().Count, send.IsEnabled()));

        GC.Collect();
        basket.Items[0].Count = 0;
        Assert.False(send.IsEnabled());
    });

    [Fact]
    public Task A_running_command_disables_its_button_until_it_is_cancelled() => Run(buttons =>
    {
        var basket = new Basket { Items = { new Item { Count = 1 } } };
        var (send, cancel) = (buttons.Bind(basket.SendCommand, null), buttons.Bind(basket.SendCommand.CancelCommand, null));

        send.Click();
        send.Click();
        Assert.Equal((1, false, true), (basket.Sends, send.IsEnabled(), cancel.IsEnabled()));

        cancel.Click();
        buttons.PumpUntil(send.IsEnabled);
        Assert.False(cancel.IsEnabled());
    });

    [Fact]
    public Task A_guard_that_a_worker_changes_reaches_the_button_on_its_own_thread() => Run(buttons =>
    {
        var basket = new Basket { Items = { new Item() } };
        var send = buttons.Bind(basket.SendCommand, null);
        List<int> threads = [];
        basket.SendCommand.CanExecuteChanged += (_, _) => threads.Add(Environment.CurrentManagedThreadId);

        var worker = Task.Run(() => basket.Items[0].Count = 3);
        buttons.PumpUntil(() => worker.IsCompleted && send.IsEnabled());

        Assert.Null(worker.Exception);
        Assert.Equal([Environment.CurrentManagedThreadId], threads);
    });

    protected abstract Task Run(Action<Buttons> scene);

    [Dispatch]
    private sealed partial class Basket
    {
        public ObservableList<Item> Items { get; } = [];

        public int Sends { get; private set; }

        private bool CanSend => Items.Sum(item => item.Count) > 0;

        [Command]
        private void Add(int count) => Items.Add(new Item { Count = count });

        [Command(CanExecute = nameof(CanSend))]
        private Task Send(CancellationToken token)
        {
            Sends++;
            return Task.Delay(Timeout.Infinite, token);
        }
    }

    private sealed partial class Item
    {
        [Notify] public partial int Count { get; set; }
    }
}
