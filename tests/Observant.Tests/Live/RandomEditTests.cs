using System.Collections.Specialized;
using Observant.Tests.Collections;

namespace Observant.Tests.Live;

/// <summary>Random edits. No event may concern an edited row, and all other rows must equal LINQ.</summary>
public class RandomEditTests
{
    private static readonly IComparer<EditedRow> ByRank = Comparer<EditedRow>.Create((left, right) => left.Rank - right.Rank);

    [Theory]
    [InlineData("filter"), InlineData("keys"), InlineData("comparer"), InlineData("chain"), InlineData("moves")]
    public void Edited_rows_stay_and_all_others_equal_linq(string shape)
    {
        for (int seed = 0; seed < 60; seed++)
        {
            Play(shape, new(seed));
        }
    }

    private static void Play(string shape, Random random)
    {
        var rows = EditedRow.Ranked(8);
        var (ceiling, direction) = (30, 1);
        using var upstream = rows.Live().OrderBy(row => row.Rank * direction).ToView();
        var matches = (shape == "chain" ? upstream : rows.AsEnumerable()).Live().Where(row => row.Rank < ceiling);
        using var view = (shape switch
        {
            "keys" => matches.OrderBy(row => row.Rank * direction),
            "moves" => matches.OrderBy(row => row.Rank * direction).WithMoves(),
            "comparer" => matches.Order(ByRank),
            _ => matches,
        }).ToView();

        var bound = new BoundCopy<EditedRow>(view);
        var open = new HashSet<EditedRow>();
        var typedIn = new HashSet<EditedRow>();
        view.CollectionChanged += (_, e) =>
        {
            bool isReset = e.Action == NotifyCollectionChangedAction.Reset;
            var concerned = isReset ? typedIn : e.OldItems?.Cast<EditedRow>() ?? [];
            Assert.DoesNotContain(concerned, row => typedIn.Contains(row) && rows.Contains(row));
        };

        for (int step = 0; step < 80; step++)
        {
            Act(rows[random.Next(rows.Count)]);
            var expected = rows.Where(row => row.Rank < ceiling && !open.Contains(row));
            expected = shape == "filter" ? expected : expected.OrderBy(row => row.Rank * (shape == "comparer" ? 1 : direction));
            Assert.Equal(expected, view.Where(row => !open.Contains(row)));
            bound.ShouldBe(view);
        }

        void Act(EditedRow row)
        {
            switch (random.Next(12))
            {
                case 0 or 1:
                    row.BeginEdit();
                    open.Add(row);
                    break;
                case 2 or 3 when open.FirstOrDefault() is { } edited:
                    open.Remove(edited);
                    typedIn.Remove(edited);
                    (random.Next(2) == 0 ? (Action)edited.EndEdit : edited.CancelEdit)();
                    break;
                case 4:
                    rows.Insert(random.Next(rows.Count), new() { Rank = random.Next(40) });
                    break;
                case 5 when rows.Count > 4:
                    rows.Remove(row);
                    break;
                case 6:
                    (ceiling, direction) = (random.Next(15, 40), random.Next(2) * 2 - 1);
                    upstream.Refresh();
                    view.Refresh();
                    break;
                case 7 when !open.Contains(row):
                    rows.Move(rows.IndexOf(row), random.Next(rows.Count));
                    break;
                case 8 when random.Next(20) == 0:
                    rows.AddRange(Enumerable.Range(0, 110).Select(_ => new EditedRow { Rank = random.Next(10) }));
                    break;
                default:
                    if (open.Contains(row) && view.Contains(row))
                    {
                        typedIn.Add(row);
                    }

                    row.Rank = (row.Rank + random.Next(1, 40)) % 40;
                    break;
            }
        }
    }
}
