using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Fixes;

public class AssumeConstantTests
{
    [Fact]
    public Task One_attribute_silences_every_read_of_a_table() => new RuleTest("OBS0019", """
        using Observant;

        static class Texts { public static Table Current { get; set; } = new(); }
        class Table { public string Hello { get; set; } = ""; }
        [Notify] partial class Card
        {
            public string Title => [|Texts.Current|].Hello;
            public string Caption => [|Texts.Current|].Hello + "!";
        }
        """, """
        using Observant;

        [AssumeConstant]
        static class Texts { public static Table Current { get; set; } = new(); }
        class Table { public string Hello { get; set; } = ""; }
        [Notify] partial class Card
        {
            public string Title => Texts.Current.Hello;
            public string Caption => Texts.Current.Hello + "!";
        }
        """).VerifyAsync();

    [Fact]
    public Task A_member_of_the_class_is_marked_itself() => new RuleTest("OBS0019", """
        using System.Collections.Generic;
        using Observant;

        [Notify] partial class Card
        {
            private readonly List<int> _sizes = [1];
            public int Count => [|_sizes.Count|];
        }
        """, """
        using System.Collections.Generic;
        using Observant;

        [Notify] partial class Card
        {
            [AssumeConstant]
            private readonly List<int> _sizes = [1];
            public int Count => _sizes.Count;
        }
        """).VerifyAsync();

    [Fact]
    public Task A_type_of_another_assembly_is_named_by_an_assembly_attribute() => new RuleTest("OBS0019", """
        using Observant;

        [Notify] partial class Card(System.UriBuilder address)
        {
            public string Host => [|address.Host|];
        }
        """, """
        using Observant;

        [assembly: AssumeConstant(typeof(System.UriBuilder))]

        [Notify] partial class Card(System.UriBuilder address)
        {
            public string Host => address.Host;
        }
        """).VerifyAsync();
}
