namespace Observant.Generators.Tests.Inference;

public class AssumeConstantTests
{
    private const string Reader = """
        [Notify] partial class Card(Holder holder)
        {
            public string Static => Texts.Current.Hello + Texts.Get("a");
            public int Member => holder.Sizes.Count + holder.Made.Count;
            public int Other => {|OBS0019:holder.Plain|};
        }
        """;

    private const string Marked = """
        [AssumeConstant] public static class Texts
        {
            public static Table Current { get; set; } = new();
            public static string Get(string key) => Current.Hello + key;
        }
        public class Table { public string Hello { get; set; } = ""; }
        public partial class Holder
        {
            [AssumeConstant, Notify] private List<int> _made = [];
            [AssumeConstant] public List<int> Sizes { get; set; } = [];
            [Notify, DoNotNotify] public partial int Plain { get; set; }
        }
        """;

    [Fact]
    public void What_is_reached_through_a_marked_type_or_member_is_not_reported() => new UserProject(Reader, Marked).Build();

    [Fact]
    public void A_library_passes_its_marks_on_without_a_reference_to_the_run_time()
    {
        var library = new UserProject(Marked) { Name = "Library" }.Build();
        using var loaded = library.Load();

        new UserProject(Reader) { Libraries = [library.ToLibrary()] }.Build();
        Assert.DoesNotContain(loaded.Assembly.GetReferencedAssemblies(), name => name.Name == "Observant");
    }

    [Fact]
    public void The_assembly_can_name_any_type() => new UserProject("""
        [assembly: AssumeConstant(typeof(Dictionary<,>))]
        [Notify] partial class Card(Dictionary<int, string> names, List<int> sizes)
        {
            public string Name => names[0] + names.Count + names.GetValueOrDefault(1);
            public int Size => {|OBS0019:sizes[0]|};
        }
        """).Build();

    [Fact]
    public void A_marked_property_that_notifies_is_still_heard_when_it_is_replaced() =>
        Assert.Equal("Sizes Count", Scripts.Script(new("""
            [Notify] public partial class Model
            {
                [AssumeConstant] public partial List<int> Sizes { get; set; } = [];
                public int Count => Sizes.Count;
                public IEnumerable<Action> Steps() => [() => Sizes = [1]];
            }
            """)));
}
