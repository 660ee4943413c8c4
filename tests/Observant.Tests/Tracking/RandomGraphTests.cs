using CsCheck;
using Copy = Observant.Tests.Tracking.GraphModel.Copy;

namespace Observant.Tests.Tracking;

public class RandomGraphTests
{
    private const int NodeCount = 6;

    private enum Kind
    {
        SetValue, SetLeft, SetRight, Insert, Append, Remove, Move, Replace, Clear, NewList, Accept, Reject, BeginEdit, CancelEdit,
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_answer_matches_a_deep_copy_after_every_step(bool withCycles)
    {
        // Which edge of a cycle is the newest after a cancel is unspecified, so edits run only on graphs without one.
        var kinds = Gen.Enum<Kind>().Where(kind => !withCycles || kind < Kind.BeginEdit);
        var steps = Gen.Select(kinds, Gen.Int[0, NodeCount - 1], Gen.Int[0, 99], Gen.Int[0, 99]).Array[20, 120];
        steps.SampleSeeded(run => new Trial(withCycles).Run(run), count: 80);
    }

    private sealed class Trial
    {
        private readonly Node[] _nodes = [.. Enumerable.Range(0, NodeCount).Select(_ => new Node { Items = [] })];
        private readonly Dictionary<Node, Dictionary<Node, Copy>> _edits = [];
        private readonly List<Node> _flipped = [];
        private readonly GraphModel _model;
        private readonly bool _withCycles;

        public Trial(bool withCycles)
        {
            _withCycles = withCycles;
            _model = new GraphModel(_nodes);
            foreach (var node in _nodes)
            {
                node.AcceptChanges();
                node.PropertyChanged += (_, e) => _flipped.AddRange(e.PropertyName == "IsChanged" ? [node] : []);
            }
        }

        public void Run((Kind Kind, int Node, int First, int Second)[] steps)
        {
            foreach (var step in steps)
            {
                bool[] before = Array.ConvertAll(_nodes, node => node.IsChanged);
                _flipped.Clear();

                Apply(step.Kind, step.Node, step.First, step.Second);

                _model.FindDeepEdges();
                Assert.Equal(
                    _nodes.Where((node, i) => node.IsChanged != before[i]),
                    _flipped.OrderBy(n => Array.IndexOf(_nodes, n)));
                Array.ForEach(_nodes, Check);
            }
        }

        private void Check(Node node)
        {
            Assert.Equal(_model.IsChanged(node), node.IsChanged);
            Assert.Equal(Copy.Members.Where(member => _model.HasChanged(node, member)), Copy.Members.Where(node.HasChanged));

            var expected = _model.AllPaths(node).ToList();
            var paths = node.GetChanges().Select(change => change.Path).ToList();
            Assert.Equal(_model.SharesNothing(node) ? expected : expected.Where(paths.Contains), paths);
            Assert.Equal(node.IsChanged, paths.Count > 0);

            var changes = node.GetItemsChanges();
            Assert.Equal(
                _model.Originals[node].Items.Concat(changes.Added).Select(item => Array.IndexOf(_nodes, item)).Order(),
                node.Items.Concat(changes.Removed).Select(item => Array.IndexOf(_nodes, item)).Order());
            Assert.Empty(changes.Added.Intersect(changes.Removed));
        }

        private void Apply(Kind kind, int index, int first, int second)
        {
            var node = _nodes[index];
            var items = node.Items;

            // Pointing only at later nodes gives sharing and duplicates, but no cycle.
            var child = _nodes.ElementAtOrDefault(
                _withCycles ? first % (NodeCount + 1) : index + 1 + (first % (NodeCount - index)));
            switch (kind)
            {
                case Kind.SetValue: node.Value = first % 3; break;
                case Kind.SetLeft: node.Left = child; break;
                case Kind.SetRight: node.Right = second % 2 == 0 ? child : null; break;
                case Kind.Insert: items.Insert(second % (items.Count + 1), child); break;
                case Kind.Append: items.Add(child); break;
                case Kind.Remove when items.Count > 0: items.RemoveAt(second % items.Count); break;
                case Kind.Move when items.Count > 0: items.Move(first % items.Count, second % items.Count); break;
                case Kind.Replace when items.Count > 0: items[second % items.Count] = child; break;
                case Kind.Clear: items.Clear(); break;
                case Kind.NewList: node.Items = [.. items.Skip(second % 2), child]; break;
                case Kind.Accept: Accept(node); break;
                case Kind.Reject: Reject(node); break;
                case Kind.BeginEdit: Begin(node); break;
                case Kind.CancelEdit: Cancel(node); break;
            }
        }

        private void Accept(Node root)
        {
            foreach (var node in _model.Below(root))
            {
                _model.Originals[node] = Copy.Of(node);
            }

            root.AcceptChanges();
            Assert.Empty(root.GetAssignments());
        }

        private void Reject(Node root)
        {
            var before = _nodes.ToDictionary(node => node, Copy.Of);
            var reachable = _model.OriginallyBelow(root);

            root.RejectChanges();

            Assert.False(root.IsChanged);
            Assert.Empty(root.GetAssignments());
            foreach (var node in _nodes)
            {
                bool mayBeLeft = !reachable.Contains(node) || _withCycles;
                bool isRestored = reachable.Contains(node) && _model.Originals[node].Matches(node);
                Assert.True(isRestored || (mayBeLeft && before[node].Matches(node)));
            }
        }

        private void Begin(Node root)
        {
            _edits.TryAdd(root, _model.Below(root).ToDictionary(node => node, Copy.Of));
            root.BeginEdit();
        }

        private void Cancel(Node root)
        {
            _edits.Remove(root, out var saved);
            var expected = _nodes.ToDictionary(node => node, node => saved?.GetValueOrDefault(node) ?? Copy.Of(node));

            root.CancelEdit();

            Assert.All(_nodes, node => Assert.True(expected[node].Matches(node)));
        }
    }
}
