using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Usage;

public class LiveQueryTests
{
    [Fact]
    public Task Only_a_read_inside_something_that_notifies_is_reported() => new RuleTest("OBS0034", """
        using System.Linq;
        using Observant;

        partial class Customer { [Notify] private string _name; public int Id { get; } }
        partial class Order
        {
            [Notify] private Customer _customer;
            [Notify] private string _note;
            public ObservableList<int> Lines { get; } = [];

            static void Use(ObservableList<Order> orders, Order other)
            {
                orders.Live().Where(o => [|o.Customer|].Name != "").OrderBy(o => [|o.Customer|]?.Name.Length).ThenBy(o => [|o.Lines|].Count);
                orders.Live().Where(o => [|o.Lines|].Any()).Select(o => o.Customer);
                orders.Live().Where(o => o.Note.Length > o.Customer.Id && o.Customer != null);
                orders.Live().Where(o => [|other.Customer|].Name != "");
                orders.Live().SelectOnce(o => o.Customer.Name);
                orders.Where(o => o.Customer.Name != "");
            }
        }
        """).VerifyAsync();

    [Fact]
    public Task A_query_gets_the_analysis_of_a_getter() => new RuleTest("OBS0034", """
        using System;
        using System.Linq;
        using Observant;

        partial class Customer { [Notify] private string _name; }
        partial class Order
        {
            [Notify] private Customer _customer;
            [Notify] private int _size;
            public int Plain { get; set; }
            public bool Matches() => Customer.Name != "";
            public bool IsBig() => Size > 1;
        }
        class Row(Order order) { public Order Order { get; } = order; }
        partial class Desk
        {
            [Notify] private int _limit;
            private readonly ObservableList<Order> _orders = [];

            [LiveView] LiveQuery<Order> FoundQuery => _orders.Live().Where(o => o.Size > Limit && [|o.Matches()|]);

            void Use()
            {
                _orders.Live().Where(o => [|o.Matches()|]).Where(o => o.IsBig()).Where(o => [|o.Plain|] > 0);
                _orders.Live().Where(o => o is { [|Customer|]: { Name: "" } }).Where(o => o.Size > [|Limit|]).Where(o => o.Size > [|DateTime.Now|].Day);
                _orders.Live().Select(o => o.Customer).Where(c => c.Name != "");
                _orders.Live().SelectOnce(o => new Row(o)).Where(row => row.Order.Size > 1);
                _ = from o in _orders.Live() let c = [|o.Customer|] where o.Size > 1 && c.Name != "" select o;

                int floor = 0, fixedFloor = 1;
                Func<Order, bool> isBig = o => o.Size > fixedFloor;
                _orders.Live().Where(isBig).Where(o => o.Size > [|floor|]);
                floor++;
            }
        }
        partial class RefreshedByHand(ObservableList<Order> orders)
        {
            [Notify] private int _limit;
            private LiveView<Order> _view;

            void Use() => _view = orders.Live().Where(o => o.Size > Limit).ToView();

            partial void OnLimitChanged() => _view.Refresh();
        }
        """).VerifyAsync();

    [Fact]
    public Task A_view_that_only_its_handler_mentions_is_not_kept() => new RuleTest("OBS0037", """
        using System;
        using Observant;

        class Log
        {
            private LiveView<int> _kept;

            void Dropped(ObservableList<int> source) => [|source.Live().ToView()|].CollectionChanged += (_, _) => { };

            void InALocal(ObservableList<int> source)
            {
                var view = [|source.Live().Where(n => n > 0).ToView()|];
                view.CollectionChanged += (_, _) => Console.WriteLine(view.Count);
            }

            void Stored(ObservableList<int> source)
            {
                var view = source.Live().ToView();
                view.CollectionChanged += (_, _) => { };
                _kept = view;
                (_kept = source.Live().ToView()).CollectionChanged += (_, _) => { };
            }

            void UsedUpHere(ObservableList<int> source)
            {
                using var held = source.Live().ToView();
                held.CollectionChanged += (_, _) => { };
                var view = source.Live().ToView();
                view.CollectionChanged += (_, _) => { };
                source.Add(1);
            }
        }
        """).VerifyAsync();
}
