using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Usage;

public class ExcludedRuntimeTests
{
    private const string Source = """
        using System.Collections.ObjectModel;
        using Observant;

        /// <summary>Not an <see cref="ObservableList{T}"/>.</summary>
        partial class Model
        {
            [Notify(Setter = Access.Private)] private string _name = nameof(IChangeTracked);
            private readonly [|ObservableList|]<int> _list = new();
            public object Query(ObservableCollection<int> items) { var query = items.[|Live|](); return query; }
        }
        """;

    [Fact]
    public Task A_run_time_type_is_an_error_where_the_run_time_is_excluded() =>
        new RuleTest("OBS0035", Source) { BuildProperties = "ObservantRuntimeExcluded=true" }.VerifyAsync();

    [Fact]
    public Task It_is_fine_elsewhere() => new RuleTest("OBS0035", Source.Replace("[|", "").Replace("|]", "")).VerifyAsync();
}
