using System.Collections.ObjectModel;
using System.Collections.Specialized;
using System.Runtime.CompilerServices;
using Observant.Tests.Collections;

namespace Observant.Tests.Computed;

public sealed partial class LifetimeTests
{
    [Fact]
    public void A_long_lived_child_list_or_item_keeps_no_parent_alive()
    {
        var probe = new Probe();
        ObservableCollection<Line> lines = [new()];
        var parent = Observed(probe, lines);
        Memory.Collect();
        Assert.False(parent.IsAlive);

        probe.Level++;
        Assert.Equal(0, probe.Subscribers);
        GC.KeepAlive(lines);
    }

    [Fact]
    public void A_parent_that_is_alive_keeps_hearing_after_a_collection()
    {
        var parent = new Parent { Probe = new Probe(), Lines = [new()] };
        Raised.Exactly("Level Total", parent, () => { Memory.Collect(); parent.Probe.Level++; parent.Lines[0].Price++; });
        Memory.Collect();
        parent.Lines.Clear();
        Assert.Equal(1, parent.HookCalls);
    }

    [Fact]
    public void Dead_subscriptions_do_not_pile_up_on_sources_that_never_raise()
    {
        var probe = new Probe();
        var lines = new CountingList();
        for (int round = 0; round < 20; round++)
        {
            for (int i = 0; i < 100; i++)
            {
                Observed(probe, lines);
            }

            GC.Collect();
        }

        Assert.Equal(1, probe.Subscribers);
        Assert.InRange(lines.Subscribers, 1, 500);
    }

    [Fact]
    public void A_parent_keeps_no_removed_item_alive()
    {
        var parent = new Parent { Lines = [] };
        parent.PropertyChanged += (_, _) => { };
        var item = AddAndRemove(parent);
        Memory.Collect();
        Assert.False(item.IsAlive);
        GC.KeepAlive(parent);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference Observed(Probe probe, ObservableCollection<Line> lines)
    {
        var parent = new Parent { Probe = probe, Lines = lines };
        parent.PropertyChanged += (_, _) => { };
        return new WeakReference(parent);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference AddAndRemove(Parent parent)
    {
        var line = new Line();
        parent.Lines.Add(line);
        parent.Lines.Clear();
        return new WeakReference(line);
    }

    private sealed class CountingList : ObservableCollection<Line>
    {
        public override event NotifyCollectionChangedEventHandler CollectionChanged
        {
            add => Subscribers++;
            remove => Subscribers--;
        }

        public int Subscribers { get; private set; }
    }

    [Notify]
    private sealed partial class Parent
    {
        public int HookCalls;
        public partial Probe Probe { get; set; }
        public partial ObservableCollection<Line> Lines { get; set; }
        public int Level => Probe.Level;
        public int Total => Lines.Sum(line => line.Price);
        partial void OnLinesCollectionChanged(NotifyCollectionChangedEventArgs e) => HookCalls++;
    }
}
