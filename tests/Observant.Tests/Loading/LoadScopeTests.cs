using System.ComponentModel;
using Moq;

namespace Observant.Tests.Loading;

public class LoadScopeTests
{
    [Fact]
    public void What_is_loaded_at_any_depth_is_original_and_other_edits_stay()
    {
        var basket = Filled(1, 2, 3);
        (basket.Note, basket.Parts[0].Weight) = ("mine", 10);
        basket.Parts.Add(new Part { Weight = 40 });

        using (basket.BeginLoad())
        {
            (basket.Status, basket.Lid, basket.Parts[1].Weight) = ("shipped", new Part { Weight = 100 }, 20);
            basket.Parts.RemoveAt(2);
            basket.Parts.Insert(0, new Part { Weight = 5 });
            basket.Parts[0].Weight = 6;
        }

        Assert.Equal("Note Parts Parts[1].Weight", basket.Paths);
        basket.RejectChanges();
        Assert.Equal(("", "shipped", 100), (basket.Note, basket.Status, basket.Lid.Weight));
        Assert.Equal([6, 1, 20], basket.Parts.Select(part => part.Weight));
    }

    [Fact]
    public void Hooks_run_and_events_are_raised_but_IsChanged_does_not_flicker()
    {
        var basket = Filled(1);
        var names = Record(basket);

        using (basket.BeginLoad())
        {
            basket.Note = "loaded";
            basket.Parts.Add(new Part { Weight = 2 });
            basket.Parts[0].Weight = 3;
            Assert.False(basket.IsChanged);
        }

        Assert.Equal(["Note", "Total", "Total"], names);
        Assert.Equal(1, basket.NoteHooks);
        Assert.Empty(basket.GetAssignments());
    }

    [Theory, InlineData(5), InlineData(6), InlineData(0)]
    public void Loading_a_property_that_has_an_edit_replaces_the_edit(int loaded)
    {
        var part = new Part { Weight = 5 };
        var names = Record(part);

        using (part.BeginLoad())
        {
            part.Weight = loaded;
        }

        Assert.Equal((false, loaded, "IsChanged"), (part.IsChanged, part.GetOriginalValue("Weight"), names[^1]));
        part.Weight = 9;
        Assert.Equal($"Weight: {loaded} -> 9", Assert.Single(part.GetChanges()).ToString());
    }

    [Fact]
    public void An_object_outside_the_graph_is_edited_as_ever()
    {
        var (basket, other) = (Filled(1), new Part());

        using (basket.Parts[0].BeginLoad())
        {
            (basket.Note, basket.Parts[0].Weight, other.Weight) = ("mine", 2, 3);
        }

        Assert.Equal(("Note", true), (basket.Paths, other.IsChanged));
    }

    [Fact]
    public void What_was_written_to_fields_is_picked_up_at_the_end()
    {
        var basket = Filled();
        basket.Status = "mine";
        var names = Record(basket);

        using (basket.BeginLoad())
        {
            basket.WriteFields("shipped", new Part { Weight = 7 });
        }

        Assert.Equal(["IsChanged", "Lid", "Status", "Total"], names.Order());
        names.Clear();
        basket.Lid.Weight = 8;
        Assert.Equal(["IsChanged", "Total"], names.Order());
        Assert.Equal("Lid.Weight: 7 -> 8", Assert.Single(basket.GetChanges()).ToString());
    }

    [Fact]
    public void Scopes_nest_and_end_once()
    {
        var basket = Filled();
        using (basket.BeginLoad())
        {
            var inner = basket.BeginLoad();
            inner.Dispose();
            inner.Dispose();
            using (basket.Parts.DeferNotifications())
            {
                basket.Parts.AddRange([new Part { Weight = 1 }, new Part { Weight = 2 }]);
            }

            basket.Gauge.Level = 4;
        }

        basket.Note = "mine";
        Assert.Equal("Note", basket.Paths);
    }

    [Fact]
    public void A_load_outlasts_a_cancelled_edit_and_an_earlier_capture()
    {
        var basket = Filled(1);
        basket.BeginEdit();
        basket.Note = "mine";
        var sent = basket.CaptureChanges();
        using (basket.BeginLoad())
        {
            basket.Status = "shipped";
            basket.Parts.Add(new Part { Weight = 2 });
        }

        sent.Accept();
        Assert.Equal("", basket.Paths);
        basket.CancelEdit();

        Assert.Equal(("Note", "shipped", 3), (basket.Paths, basket.Status, basket.Total));
    }

    [Fact]
    public void A_hand_written_root_is_refused()
    {
        var root = new Mock<IChangeTracked>().Object;

        Assert.Contains("[TrackChanges]", Assert.Throws<NotSupportedException>(root.BeginLoad).Message);
        Assert.Throws<NotSupportedException>(root.CaptureChanges);
    }

    internal static Basket Filled(params int[] weights)
    {
        var basket = new Basket { Parts = [.. weights.Select(weight => new Part { Weight = weight })] };
        basket.AcceptChanges();
        return basket;
    }

    internal static List<string> Record(INotifyPropertyChanged source)
    {
        var names = new List<string>();
        source.PropertyChanged += (_, e) => names.Add(e.PropertyName);
        return names;
    }
}
