using Observant.Generators.Tests.Harness;
using Observant.Testing;

namespace Observant.Generators.Tests.Computed;

public class ProjectSettingTests
{
    private const string Child = "[Notify] public partial class Child { public partial int Level { get; set; } }";

    [Fact]
    public void With_inference_off_only_declared_reads_are_followed()
    {
        using var program = new UserProject("""
            public partial class Model
            {
                [Notify] private int _size;
                [Notify] private int _other;
                public int Inferred => Size;
                [ComputedFrom(nameof(Size))] public int Declared => Size + Other;
            }
            """) { Properties = new() { ["ObservantInferDependencies"] = "false" } }.Build().Load();
        var model = program.Create("Model");
        using var recorder = new NotificationRecorder((object)model);

        model.Size = 1;
        model.Other = 1;

        Assert.Equal(["Size", "Declared", "Other"], recorder.PropertyNames);
    }

    [Fact]
    public void Without_the_run_time_each_member_that_needs_it_is_an_error() => WithoutRuntime(Child, """
        public partial class Parent { [Notify] private Child _child = new(); public int {|OBS0018:Level|} => Child.Level; }
        [{|OBS0018:TrackChanges|}] public partial class Tracked { }
        [{|OBS0018:Deferrable|}] public partial class Deferred { }
        [{|OBS0018:Dispatch|}] public partial class Dispatched { }
        """).Build();

    [Fact]
    public void Same_object_and_base_reads_and_the_collection_hook_need_no_run_time()
    {
        using var program = WithoutRuntime(Child, """
            public partial class Derived : Child
            {
                [Notify] private IReadOnlyList<string> _names = [];
                [ExposeReadOnly] private readonly ObservableCollection<string> _urls = new();
                public int {|OBS0019:Size|} => Level + Names.Count;
                partial void OnUrlsCollectionChanged(NotifyCollectionChangedEventArgs e) => Level++;
            }
            """).Build().Load();

        Assert.DoesNotContain(program.Assembly.GetReferencedAssemblies(), name => name.Name == "Observant");
    }

    private static UserProject WithoutRuntime(params string[] sources) => new(sources) { Properties = new() { ["ObservantRuntimeExcluded"] = "true" } };
}
