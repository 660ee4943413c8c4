using System.Collections.ObjectModel;
using System.ComponentModel.DataAnnotations;

namespace Observant.Tests.Validation;

/// <summary>The oracle runs every rule afresh, over graphs with shared children and cycles.</summary>
public partial class RandomGraphTests
{
    private const int Size = 7;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 40)];

    [Theory, MemberData(nameof(Seeds))]
    public void Bindings_show_what_running_every_rule_afresh_gives(int seed)
    {
        var random = new Random(seed);
        var nodes = Enumerable.Range(0, Size).Select(_ => new Node()).ToArray();
        for (int step = 0; step < 10; step++)
        {
            Edit(nodes, random);
        }

        var screens = nodes.Select(node => new Screen(node)).ToArray();
        Array.ForEach(nodes, node => node.Validate());
        for (int step = 0; step < 300; step++)
        {
            Edit(nodes, random);
            for (int index = 0; index < Size; index++)
            {
                var (node, screen, errors) = (nodes[index], screens[index], ErrorsBelow(nodes[index], "", []).ToList());
                Assert.Equal((errors.Count == 0, errors.Count == 0), (node.IsValid, screen.IsValid));
                Assert.Equal(string.Join(" ", errors), screen.All);
                Assert.Equal((node.Value > 8, node.Light() ?? ""), (screen["Value"] != "", screen["Items"]));
            }
        }
    }

    private static void Edit(Node[] nodes, Random random)
    {
        Node Any() => nodes[random.Next(Size)];
        var node = Any();
        int place = random.Next(node.Items.Count);
        Action edit = random.Next(13) switch
        {
            0 => () => node.Value = random.Next(12),
            1 or 2 => () => node.Value = random.Next(3),
            3 => () => node.Child = random.Next(3) == 0 ? Any() : null,
            4 => () => node.Items.Insert(place, Any()),
            5 when node.Items.Count > 0 => () => node.Items.RemoveAt(place),
            6 when node.Items.Count > 0 => () => node.Items[place] = Any(),
            7 when node.Items.Count > 0 => () => node.Items.Move(place, 0),
            8 => () => node.Items = random.Next(2) == 0 ? [Any()] : new ObservableList<Node>(),
            9 when node.Items is ObservableList<Node> list => () => list.ReplaceAll(Enumerable.Repeat(Any(), random.Next(2) * 300)),
            10 => () => EditInsideHandler(node, Any()),
            _ => node.Items.Clear,
        };
        edit();
    }

    private static void EditInsideHandler(Node node, Node item)
    {
        void Once(object sender, EventArgs e)
        {
            node.Items.CollectionChanged -= Once;
            item.Value = 11 - item.Value;
        }

        node.Items.CollectionChanged += Once;
        node.Items.Add(item);
    }

    private static List<string> ErrorsBelow(Node node, string path, HashSet<Node> seen)
    {
        if (node is null || !seen.Add(node))
        {
            return [];
        }

        List<string> errors = [];
        errors.AddRange(node.Value > 8 ? [path + "Value"] : []);
        errors.AddRange(node.Light() is null ? [] : [path + "Items"]);
        errors.AddRange(ErrorsBelow(node.Child, path + "Child.", seen));
        for (int index = 0; index < node.Items.Count; index++)
        {
            errors.AddRange(ErrorsBelow(node.Items[index], $"{path}Items[{index}].", seen));
        }

        return errors;
    }

    [Validate]
    private sealed partial class Node
    {
        [Range(0, 8)] public partial int Value { get; set; }

        [ValidateDeep] public partial Node Child { get; set; }

        [ValidateDeep] public partial ObservableCollection<Node> Items { get; set; } = [];

        [Rule(nameof(Items))]
        public string Light() => Items.Sum(item => item.Value) is > 12 and var sum ? $"Weighs {sum}" : null;
    }
}
