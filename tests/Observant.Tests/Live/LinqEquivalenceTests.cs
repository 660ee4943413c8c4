using System.Collections.Specialized;
using CsCheck;
using Observant.CompilerServices;
using Observant.Tests.Collections;

namespace Observant.Tests.Live;

/// <summary>After every random operation, each view equals its LINQ query, and so does a copy that replays its events.</summary>
public class LinqEquivalenceTests
{
    private static readonly Gen<int[]> Operators = Gen.Int[0, RandomQuery.OperatorCount - 1].Array[0, 5];

    [Fact]
    public void Any_chain_follows_any_change() => Gen.Select(Operators, Operators, Gen.Int).SampleSeeded(
        (first, second, seed) =>
        {
            var table = new Table(seed, cards: 12);
            var query = RandomQuery.Over(table.Source, first);
            using var view = query.Live.ToView();
            var stacked = RandomQuery.Over(view, second);
            using var stackedView = stacked.Live.ToView();
            var (bound, stackedBound) = (new BoundCopy<Card?>(view), new BoundCopy<Card?>(stackedView));
            for (int step = 0; step < 60; step++)
            {
                table.Change();
                bound.ShouldBe(query.Linq);
                stackedBound.ShouldBe(stacked.Linq);
            }

            Assert.DoesNotContain(bound.Events, e => e.StartsWith("Move", StringComparison.Ordinal));
        },
        count: 400);

    [Fact]
    public void Changes_made_from_handlers_reach_every_view_and_subscriber_in_order() =>
        Gen.Select(Operators, Operators, Gen.Int).SampleSeeded(
        (first, second, seed) =>
        {
            var table = new Table(seed, cards: 12);
            RandomQuery[] queries = [RandomQuery.Over(table.Source, first), RandomQuery.Over(table.Source, second)];
            var views = Array.ConvertAll(queries, query => query.Live.ToView());
            int budget = 0;
            foreach (var view in views)
            {
                view.CollectionChanged += (_, _) => table.Change(times: budget-- > 0 ? 1 : 0);
            }

            var bound = Array.ConvertAll(views, view => new BoundCopy<Card?>(view));
            for (int step = 0; step < 40; step++)
            {
                budget = 4;
                table.Change();
                bound[0].ShouldBe(queries[0].Linq);
                bound[1].ShouldBe(queries[1].Linq);
            }
        },
        count: 400);

    [Fact]
    public void A_view_takes_any_new_query_and_source() => Gen.Select(Operators.Array[8], Gen.Int).SampleSeeded(
        (shapes, seed) =>
        {
            Table[] tables = [new(seed, cards: 12), new(seed + 1, cards: 12)];
            using var view = tables[0].Source.Live().ToView();
            var bound = new BoundCopy<Card?>(view);
            foreach (int[] shape in shapes)
            {
                var query = RandomQuery.Over(tables[shape.Length % 2].Source, shape);
                GeneratedViews.Update(view, () => query.Live);
                for (int step = 0; step < 8; step++)
                {
                    bound.ShouldBe(query.Linq);
                    tables[step % 2].Change();
                }
            }

            view.Dispose();
            Assert.All(tables, table => Assert.Equal(0, table.Source.HandlerCount + table.Cards.Sum(card => card.HandlerCount)));
        },
        count: 300);

    [Fact]
    public void Items_that_change_together_and_notify_later_end_in_order() => Gen.Int.SampleSeeded(
        seed =>
        {
            var random = new Random(seed);
            var cards = Card.Deck(40);
            using var view = cards.Live().Order(Card.ByRank).ToView();
            var bound = new BoundCopy<Card>(view);
            var changed = random.GetItems([.. cards], random.Next(2, 40));

            Array.ForEach(changed, card => card.SilentRank = random.Next(40));
            cards.Add(new(random.Next(40)));
            Array.ForEach(changed, card => card.Raise(null));

            bound.ShouldBe(cards.Order(Card.ByRank));
        },
        count: 500);

    [Fact]
    public void A_long_list_of_values_is_followed_as_it_grows_and_shrinks() => Gen.Int.SampleSeeded(
        seed =>
        {
            var random = new Random(seed);
            var numbers = new ObservableList<int>(Enumerable.Range(0, random.Next(1000)));
            using var filtered = numbers.Live().Where(n => n % 4 != 0).ToView();
            using var sorted = numbers.Live().OrderBy(n => n % 50).Select(n => n * 0.5).ToView();
            var (boundFiltered, boundSorted) = (new BoundCopy<int>(filtered), new BoundCopy<double>(sorted));
            for (int step = 0; step < 8000; step++)
            {
                // Changes cluster near the front half of the time, so that some chunks fill or empty on their own.
                int index = random.Next(step % 2 == 0 ? numbers.Count : numbers.Count / 10);
                if (numbers.Count == 0 || random.Next(10) < (step < 3000 ? 9 : 1))
                {
                    numbers.Insert(index, random.Next(500));
                }
                else
                {
                    numbers.RemoveAt(index);
                }

                if (step % 500 == 499)
                {
                    boundFiltered.ShouldBe(numbers.Where(n => n % 4 != 0));
                    boundSorted.ShouldBe(numbers.OrderBy(n => n % 50).Select(n => n * 0.5));
                }
            }
        },
        count: 5);

    /// <summary>A few cards, and a list that holds them, with duplicates and nulls.</summary>
    private sealed class Table
    {
        private readonly Random _random;

        public Table(int seed, int cards)
        {
            _random = new(seed);
            Cards = [.. Enumerable.Range(0, cards).Select(_ => new Card(_random.Next(8), _random.Next(3) > 0))];
            Source.Items.AddRange(Draw(_random.Next(cards)));
        }

        public Card[] Cards { get; }

        public ForeignList<Card?> Source { get; } = new();

        public void Change(int times)
        {
            for (int i = 0; i < times; i++)
            {
                Change();
            }
        }

        public void Change()
        {
            var card = Cards[_random.Next(Cards.Length)];
            int index = _random.Next(Source.Count + 1);
            int count = Math.Min(_random.Next(1, 3), Source.Count - index);
            Action[] changes =
            [
                () => card.Rank = _random.Next(8),
                () => card.Rank = _random.Next(8),
                () => card.IsVisible = !card.IsVisible,
                () => card.Parent = Draw(1)[0],
                () => Source.Splice(index, 0, Draw(_random.Next(1, 3))),
                () => Source.Splice(index, count),
                () => Source.Splice(index, count, Draw(_random.Next(1, 3))),
                () => Source.Move(index, count, _random.Next(Source.Count - count + 1)),
                () =>
                {
                    Source.Items.Reverse(index, Source.Count - index);
                    Source.Items.RemoveRange(index, count);
                    Source.Items.AddRange(Draw(2));
                    Source.Raise(new(NotifyCollectionChangedAction.Reset));
                },
            ];
            changes[_random.Next(changes.Length)]();
        }

        private Card?[] Draw(int count) => _random.GetItems<Card?>([.. Cards, null], count);
    }
}
