using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Fixes;

public class InitializeTests
{
    private const string Id = "OBS0017";

    private const string Hook = """

        partial class Model
        {
            partial void OnItemsCollectionChanged(System.Collections.Specialized.NotifyCollectionChangedEventArgs e) => _items.Contains(0);
        }
        """;

    [Fact]
    public Task Every_way_out_of_a_constructor_gets_the_call() => new RuleTest(Id, """
        using Observant;

        partial class Model
        {
            [ExposeReadOnly] private readonly ObservableList<int> _items = [];

            public Model() : this(0) { }

            public [|Model|](int count)
            {
                if (count == 0) return;
                if (count == 1)
                    return; // One.
                System.Action later = () => { return; };
                // Last.
            }

            public [|Model|](ObservableList<int> items) => _items = items; // Shared.

            public [|Model|](string name) { }
        }
        """ + Hook, """
        using Observant;

        partial class Model
        {
            [ExposeReadOnly] private readonly ObservableList<int> _items = [];

            public Model() : this(0) { }

            public Model(int count)
            {
                if (count == 0) { InitializeObservant(); return; }
                if (count == 1)
                {
                    InitializeObservant();
                    return; // One.
                }
                System.Action later = () => { return; };
                // Last.
                InitializeObservant();
            }

            public Model(ObservableList<int> items)
            {
                _items = items; // Shared.
                InitializeObservant();
            }

            public Model(string name) { InitializeObservant(); }
        }
        """ + Hook).VerifyAsync();

    [Fact]
    public Task A_primary_constructor_becomes_an_ordinary_one() => new RuleTest(Id, """
        using Observant;

        class Base(string name);

        /// <summary>A model.</summary>
        /// <param name="items">The
        /// items.</param>
        [method: System.Obsolete]
        partial class [|Model|](ObservableList<int> items, string name, int count, int limit = 3) : Base(name)
        {
            [ExposeReadOnly] private readonly ObservableList<int> _items = items; // Shared.

            public int[] Limits { get; } = { limit };

            public int Next() => count++ + limit;
        }
        """ + Hook, """
        using Observant;

        class Base(string name);

        /// <summary>A model.</summary>
        partial class Model : Base
        {
            [ExposeReadOnly] private readonly ObservableList<int> _items; // Shared.

            private int count;
            private readonly int limit;

            /// <summary>Initializes a new instance.</summary>
            /// <param name="items">The
            /// items.</param>
            [System.Obsolete]
            public Model(ObservableList<int> items, string name, int count, int limit = 3) : base(name)
            {
                this.count = count;
                this.limit = limit;
                _items = items;
                Limits = new int[] { limit };
                InitializeObservant();
            }

            public int[] Limits { get; }

            public int Next() => count++ + limit;
        }
        """ + Hook).VerifyAsync();
}
