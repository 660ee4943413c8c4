using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Usage;

public class LoadingTests
{
    [Fact]
    public Task An_await_is_reported_only_while_a_load_scope_is_open() => new RuleTest("OBS0055", """
        using System;
        using System.Collections.Generic;
        using System.Threading.Tasks;
        using Observant;

        class Loader
        {
            async Task Block(IChangeTracked order, IAsyncEnumerable<int> rows)
            {
                await Task.Yield();
                using (order.BeginLoad())
                {
                    [|await|] foreach (int row in rows) { }
                    Func<Task> later = async () => await Task.Yield();
                }

                await Task.Yield();
            }

            async Task Declaration(IChangeTracked order)
            {
                {
                    using var scope = order.BeginLoad();
                    [|await|] Task.Yield();
                }

                await Task.Yield();
            }

            async Task ByHand(IChangeTracked order)
            {
                var scope = order.BeginLoad();
                [|await|] Task.Yield();
                scope.Dispose();
                await Task.Yield();
            }

            async Task Other()
            {
                using (BeginLoad()) await Task.Yield();
            }

            IDisposable BeginLoad() => null;
        }
        """).VerifyAsync();

    [Fact]
    public Task Each_virtual_deep_member_is_reported_in_a_project_with_proxies() => new RuleTest("OBS0056", """
        using Observant;

        [TrackChanges]
        partial class Album
        {
            [TrackDeep, Notify(Virtual = true)] private ObservableList<int> [|_songs|] = new();
            [TrackDeep] public virtual partial Album [|Next|] { get; set; }
            [TrackDeep] public virtual ObservableList<int> [|Tags|] { get; } = new();
            [TrackDeep] public partial ObservableList<int> Notes { get; } = new();
            public virtual partial string Title { get; set; }
        }
        """).VerifyAsync();

    [Fact]
    public Task A_field_is_reported_if_MemoryPack_would_drop_it() => new RuleTest("OBS0057", """
        using MemoryPack;
        using Observant;

        partial class Entity
        {
            [Notify] private int [|_id|];
        }

        [MemoryPackable(GenerateType.VersionTolerant)]
        partial class Order : Entity
        {
            [Notify] private int [|_size|];
            [Notify, MemoryPackInclude] private int _kept;
            [Notify, MemoryPackIgnore] private int _left;
        }

        [MemoryPackable(GenerateType.NoGenerate)]
        partial class Custom
        {
            [Notify] private int _size;
        }
        """).VerifyAsync();
}
