using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Usage;

public class FieldWriteTests
{
    private const string Id = "OBS0030";

    [Fact]
    public Task Writes_are_reported_and_reads_and_construction_are_not() => new RuleTest(Id, """
        using System;
        using Observant;

        partial class Model<T>
        {
            [Notify] protected int _size;
            [Notify] private (int X, int Y) _point;
            [Notify] private int[] _items = [1];
            [NonSerialized] private int _plain;

            public Model(Model<T> other)
            {
                (_size, _plain) = (1, 2);
                other.[|_size|] = 1;
                Action later = () => [|_size|] = 2;
            }

            public int Start { init => _size = value; }

            public Model<T> Use(Model<int> other)
            {
                other?.[|_size|] += _size;
                (_plain, ([|_size|], _)) = (_size, (1, 2));
                int.TryParse("1", out [|_size|]);
                ref int alias = ref [|_size|];
                ref readonly int view = ref _size;
                System.Threading.Volatile.Read(in _size);
                [|_point|].X = 1;
                [|_items|] ??= [];
                _items[_size] = _point.X;
                return new(this) { _size = _size };
            }
        }

        class Derived : Model<int>
        {
            public Derived() : base(null) => _size = 1;
            public void Clear() => [|_size|]--;
        }
        """).VerifyAsync();

    [Fact]
    public Task The_fix_sets_the_property_where_that_is_possible() => new RuleTest(Id, """
        partial class Model
        {
            [Observant.Notify(Name = "Count")] private int _size;
            public void Grow(int Count) { /* a */ [|_size|] /* b */ += Count; this.[|_size|]++; }
            public void Parse() => int.TryParse("1", out [|_size|]);
            partial void OnCountChanging(int value) => [|_size|] = 0;
        }
        """, """
        partial class Model
        {
            [Observant.Notify(Name = "Count")] private int _size;
            public void Grow(int Count) { /* a */ this.Count /* b */ += Count; this.Count++; }
            public void Parse() => int.TryParse("1", out [|_size|]);
            partial void OnCountChanging(int value) => [|_size|] = 0;
        }
        """).VerifyAsync();
}
