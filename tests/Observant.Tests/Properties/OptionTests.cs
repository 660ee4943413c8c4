using System.Reflection;

namespace Observant.Tests.Properties;

public partial class OptionTests
{
    [Fact]
    public void A_field_gives_a_name_without_its_prefix_or_the_name_that_it_asks_for()
    {
        var named = new Named();

        Assert.Equal("First Second Third Title", Events.Of(named, () => (named.First, named.Second, named.Third, named.Title) = (1, 2, 3, 4)));
    }

    [Theory]
    [InlineData(nameof(Guarded.Open), MethodAttributes.Public)]
    [InlineData(nameof(Guarded.Either), MethodAttributes.FamORAssem)]
    [InlineData(nameof(Guarded.Assembly), MethodAttributes.Assembly)]
    [InlineData(nameof(Guarded.Family), MethodAttributes.Family)]
    [InlineData(nameof(Guarded.Both), MethodAttributes.FamANDAssem)]
    [InlineData(nameof(Guarded.Own), MethodAttributes.Private)]
    public void The_setter_has_the_access_that_was_asked_for(string name, MethodAttributes access)
    {
        var property = typeof(Guarded).GetProperty(name);

        Assert.Equal(access, property.SetMethod.Attributes & MethodAttributes.MemberAccessMask);
        Assert.True(property.GetMethod is { IsPublic: true, IsVirtual: false });
    }

    [Fact]
    public void A_virtual_property_can_be_overridden()
    {
        Guarded doubling = new Doubling();

        Assert.Equal("Size", Events.Of(doubling, () => doubling.Size = 2));
        Assert.Equal(4, doubling.Size);
    }

    [Fact]
    public void An_equal_value_is_neither_stored_nor_raised()
    {
        var first = new Version(1, 0);
        var values = new Values { Version = first, Ratio = double.NaN, Maybe = float.NaN, Anything = 1, Pair = (1, "a"), Text = "aa" };

        Assert.Equal("", Events.Of(values, () =>
            (values.Version, values.Ratio, values.Maybe, values.Anything, values.Pair, values.Text) = (new Version(1, 0), double.NaN, float.NaN, 1, (1, "a"), new string('a', 2))));
        Assert.Same(first, values.Version);
    }

    [Fact]
    public void Equality_by_reference_sees_an_equal_replacement()
    {
        var values = new Values { Exact = new Version(1, 0) };
        var equal = new Version(1, 0);

        Assert.Equal("Exact", Events.Of(values, () => (values.Exact, values.Exact) = (equal, equal)));
        Assert.Same(equal, values.Exact);
    }

    [Fact]
    public void No_equality_raises_every_set()
    {
        var values = new Values();

        Assert.Equal("Always Always", Events.Of(values, () => (values.Always, values.Always) = (0, 0)));
    }

    [Fact]
    public void A_comparer_on_the_class_holds_where_it_fits_and_no_member_overrules_it()
    {
        var loose = new Loose { Code = "a", Strict = "a" };

        Assert.Equal("Strict Count", Events.Of(loose, () => (loose.Code, loose.Strict, loose.Count) = ("A", "A", 1)));
        Assert.Equal("a", loose.Code);
    }

    [Fact]
    public void A_partial_property_keeps_its_initializer_and_its_init_accessor()
    {
        var covered = new Covered { Id = 3 };

        Assert.Equal((3, "new"), (covered.Id, covered.State));
        Assert.Equal("State", Events.Of(covered, () => (covered.State, covered.Own, covered.Plain) = ("old", 1, 1)));
    }

    [Fact]
    public void A_property_that_is_switched_off_raises_nothing_and_still_runs_its_hooks()
    {
        var covered = new Covered { Id = 3 };

        Assert.Equal("", Events.Of(covered, () => covered.Quiet = -5));
        Assert.Equal((5, 5), (covered.Quiet, covered.Plain));
    }

    private sealed partial class Named
    {
        [Notify] private int _first, m_second, third;
        [Notify(Name = "Title")] private int _fourth;
    }

    private partial class Guarded
    {
        [Notify(Setter = Access.Public)] private int _open;
        [Notify(Setter = Access.ProtectedInternal)] private int _either;
        [Notify(Setter = Access.Internal)] private int _assembly;
        [Notify(Setter = Access.Protected)] private int _family;
        [Notify(Setter = Access.PrivateProtected)] private int _both;
        [Notify(Setter = Access.Private)] private int _own;
        [Notify(Virtual = true)] private int _size;
    }

    private sealed class Doubling : Guarded
    {
        public override int Size { set => base.Size = value * 2; }
    }

    private sealed partial class Values
    {
        [Notify] private Version _version;
        [Notify] private double _ratio;
        [Notify] private float? _maybe;
        [Notify] private object _anything;
        [Notify] private (int, string) _pair;
        [Notify] private string _text;
        [Notify(Equality = Equality.Reference)] private Version _exact;
        [Notify(Equality = Equality.None)] private int _always;
    }

    [Notify(Comparer = typeof(IgnoringCase))]
    private sealed partial class Loose
    {
        public partial string Code { get; set; }

        [Notify(Equality = Equality.Default)] public partial string Strict { get; set; }

        public partial int Count { get; set; }
    }

    private sealed class IgnoringCase : IEqualityComparer<string>
    {
        public bool Equals(string x, string y) => string.Equals(x, y, StringComparison.OrdinalIgnoreCase);

        public int GetHashCode(string text) => StringComparer.OrdinalIgnoreCase.GetHashCode(text);
    }

    [Notify]
    private sealed partial class Covered
    {
        public required partial int Id { get; init; }

        public partial string State { get; set; } = "new";

        [DoNotNotify] public partial int Quiet { get; set; }

        public int Plain { get; set; }

        public partial int Own { get; set; }

        public partial int Own { get => field; set => field = value; }

        private partial int CoerceQuiet(int value) => Math.Abs(value);

        partial void OnQuietChanged(int value) => Plain = value;
    }
}
