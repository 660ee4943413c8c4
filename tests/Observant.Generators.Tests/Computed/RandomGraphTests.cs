using System.Collections;
using System.ComponentModel;
using CsCheck;
using Observant.Generators.Tests.Harness;
using Observant.Testing;

namespace Observant.Generators.Tests.Computed;

public class RandomGraphTests
{
    private const int Graphs = 30;
    private const int Changes = 150;

    [Fact]
    public void Each_change_raises_exactly_the_properties_that_read_it_once() =>
        Gen.Select(RandomGraph.Any, Gen.Int).SampleSeeded((graph, seed) => new Run(graph, new Random(seed)).Check(), Graphs);

    private sealed class Run(RandomGraph graph, Random random)
    {
        private object _root;
        private object[] _children;
        private int _value;

        public void Check()
        {
            using var program = new UserProject(graph.Source) { Nullable = false }.Build().Load();
            _root = program.Create("Root");
            _children = [null, Get(_root, "Left"), Get(_root, "Inherited"), .. Enumerable.Range(0, 3).Select(_ => (object)program.Create("Child"))];
            for (int i = 0; i < Changes; i++)
            {
                var (target, name, change) = NextChange();
                string[] expected = [.. Enumerable.Range(0, graph.Getters.Length)
                    .Where(getter => graph.PathsOf(getter).Any(path => Reads(_root, path.Split('.'), target, name))).Select(getter => $"K{getter}")];

                using var recorder = new NotificationRecorder(_root);
                NotificationAudit.Verify((INotifyPropertyChanged)_root, change);
                Assert.Equal(expected, recorder.PropertyNames.Where(raised => raised[0] == 'K').Order());
            }
        }

        private static object Get(object target, string name) => target.GetType().GetProperty(name).GetValue(target);

        // Whether following a path from an object reads that property of the target or, with no name, its items.
        private static bool Reads(object from, string[] links, object target, string name) => from switch
        {
            null or int => false,
            IList items => items == target || items.Cast<object>().Any(item => links.Length > 0 && Reads(item, links, target, name)),
            _ => links.Length > 0 && ((from == target && links[0] == name) || Reads(Get(from, links[0]), links[1..], target, name)),
        };

        private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

        private (object Target, string Name, Action Change) NextChange()
        {
            var child = Pick(_children[1..]);
            var list = (IList)Get(_root, Pick("Items", "Fixed"));
            int index = random.Next(list.Count);
            return random.Next(list.Count == 0 ? 8 : 12) switch
            {
                0 => Set(_root, Pick(RandomGraph.OwnValues), ++_value),
                1 or 2 => Set(child, Pick("C0", "C1"), ++_value),
                3 => Link(child, "Next"),
                4 => Link(_root, Pick("Left", "Right", "Inherited")),
                5 => Set(_root, "Items", Activator.CreateInstance(list.GetType(), list)),
                6 or 7 => (list, null, () => list.Insert(index, Pick(_children))),
                8 => (list, null, () => list.RemoveAt(index)),
                9 => (list, null, () => list[index] = Pick(_children)),
                10 => (list, null, () => list.GetType().GetMethod("Move").Invoke(list, [index, random.Next(list.Count)])),
                _ => (list, null, list.Clear),
            };
        }

        private (object, string, Action) Link(object target, string name) => Set(target, name, Pick([.. _children.Where(child => child != Get(target, name))]));

        private static (object, string, Action) Set(object target, string name, object value) =>
            (target, name, () => target.GetType().GetProperty(name).SetValue(target, value));
    }
}
