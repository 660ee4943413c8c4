using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Commanding;

internal static partial class Guards
{
    public static void Play()
    {
        var cart = new Cart();
        cart.PayCommand.CanExecuteChanged += (_, _) => Say($"Pay is {(cart.PayCommand.CanExecute() ? "enabled" : "disabled")}");
        Do(() => cart.AddCommand.Execute("2"));
        Do(() => cart.Items[0].Count = 0);
        Show(cart.AddCommand.CanExecute("two"));
    }

    private sealed partial class Cart
    {
        public ObservableList<Item> Items { get; } = [];

        private bool CanPay => Items.Sum(item => item.Count) > 0;

        [Command]
        private void Add(int count) => Items.Add(new Item { Count = count });

        [Command(CanExecute = nameof(CanPay))]
        private void Pay() => Items.Clear();
    }

    private sealed partial class Item
    {
        [Notify] public partial int Count { get; set; }
    }
}
