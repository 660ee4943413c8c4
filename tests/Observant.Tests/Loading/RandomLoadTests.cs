namespace Observant.Tests.Loading;

/// <summary>Random edits, loads, captures and rejects of a list of children, against plain dictionaries of weights.</summary>
public class RandomLoadTests
{
    [Fact]
    public void The_originals_are_those_of_a_plain_model()
    {
        for (int seed = 0; seed < 400; seed++)
        {
            Run(new Random(seed), steps: 1 + (seed % 30));
        }
    }

    [Fact]
    public void Any_load_of_an_unchanged_list_leaves_it_unchanged()
    {
        var (basket, random) = (new Basket(), new Random(1));
        for (int step = 0; step < 2000; step++)
        {
            var codes = basket.Codes;
            using (basket.BeginLoad())
            {
                Action[] edits = codes.Count == 0
                    ? [() => codes.Add(1)]
                    : [
                        () => codes.Insert(random.Next(codes.Count + 1), random.Next(3)),
                        () => codes.Add(random.Next(3)),
                        () => codes.RemoveAt(random.Next(codes.Count)),
                        () => codes.Move(random.Next(codes.Count), random.Next(codes.Count)),
                        () => codes[random.Next(codes.Count)] = random.Next(3),
                        step % 10 == 0 ? codes.Clear : () => { },
                    ];
                edits[random.Next(edits.Length)]();
            }

            Assert.False(basket.IsChanged);
            Assert.Equal(codes, (IEnumerable<int>)basket.GetOriginalValue("Codes"));
        }
    }

    private static void Run(Random random, int steps)
    {
        var basket = LoadScopeTests.Filled(1, 2, 3);
        var original = Weights(basket);
        (CapturedChanges Changes, Dictionary<Part, int> Weights)? sent = null;
        for (int step = 0; step < steps; step++)
        {
            switch (random.Next(8))
            {
                case < 3:
                    Change(basket, random, baselines: []);
                    break;

                case < 6:
                    using (basket.BeginLoad())
                    {
                        Change(basket, random, sent is { } open ? [original, open.Weights] : [original]);
                    }

                    break;

                case 6 when sent is { } saved:
                    saved.Changes.Accept();
                    (original, sent) = (saved.Weights, null);
                    break;

                default:
                    sent = (basket.CaptureChanges(), Weights(basket));
                    break;
            }

            var changes = basket.GetPartsChanges();
            Assert.Equal(basket.Parts.Where(part => !original.ContainsKey(part)), changes.Added);
            Assert.Equal(original.Keys.Except(basket.Parts).ToHashSet(), [.. changes.Removed]);
            Assert.Equal(
                basket.Parts.Where(part => original.GetValueOrDefault(part, part.Weight) != part.Weight), changes.Modified);
            Assert.Equal(changes.Added.Count + changes.Removed.Count + changes.Modified.Count > 0, basket.IsChanged);
        }

        basket.RejectChanges();
        Assert.Equal(original, Weights(basket));
    }

    private static void Change(Basket basket, Random random, List<Dictionary<Part, int>> baselines)
    {
        int choice = basket.Parts.Count == 0 ? 0 : random.Next(3);
        var part = choice == 0 ? new Part { Weight = random.Next(9) } : basket.Parts[random.Next(basket.Parts.Count)];
        if (choice == 0)
        {
            basket.Parts.Insert(random.Next(basket.Parts.Count + 1), part);
            baselines.ForEach(weights => weights[part] = part.Weight);
        }
        else if (choice == 1)
        {
            basket.Parts.Remove(part);
            baselines.ForEach(weights => weights.Remove(part));
        }
        else
        {
            part.Weight = random.Next(9);
            baselines.FindAll(weights => weights.ContainsKey(part)).ForEach(weights => weights[part] = part.Weight);
        }
    }

    private static Dictionary<Part, int> Weights(Basket basket) => basket.Parts.ToDictionary(part => part, part => part.Weight);
}
