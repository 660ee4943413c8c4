using Observant.Tests.Computed;

namespace Observant.Tests.Propagation;

/// <summary>Accepts and rejects, where they meet computed properties, views and handlers.</summary>
public partial class OperationTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_accept_or_a_reject_raises_each_computed_property_once_at_any_depth(bool accepts)
    {
        var root = Tree(depth: 3);
        root.AcceptChanges();
        var all = Flatten(root).ToList();
        all.ForEach(part => (part.Price, part.Count) = (2, 3));
        root.Parts[0].Parts.RemoveAt(0);
        List<(Part, string)> events = [];
        all.ForEach(part => part.PropertyChanged += (_, e) => events.Add((part, e.PropertyName)));

        (accepts ? root.AcceptChanges : new Action(root.RejectChanges))();

        Assert.Equal(events.Distinct(), events);
        Assert.Contains((root, nameof(Part.UnsavedCount)), events);
        Assert.Contains((root, accepts ? nameof(Part.Edits) : nameof(Part.Total)), events);
        Assert.Equal((root, "IsChanged"), events[^1]);
    }

    [Fact]
    public void A_reject_raises_a_derived_classs_property_once()
    {
        var part = new LabelledPart { Price = 2, Count = 3, Parts = { new Part() } };

        Assert.Single(Raised.By(part, part.RejectChanges).Split(' '), nameof(LabelledPart.Label));
    }

    [Fact]
    public void An_accept_inside_a_handler_leaves_views_getters_and_bindings_true()
    {
        var root = Tree(depth: 1);
        root.AcceptChanges();
        var part = root.Parts[0];
        (int Edits, bool IsChanged) shown = default;
        root.PropertyChanged += (_, _) => shown = (root.Edits, root.IsChanged);
        part.PropertyChanged += (_, e) => (e.PropertyName == nameof(Part.Total) ? part : null)?.AcceptChanges();

        part.Price = 3;

        Assert.Equal((0, false), shown);
        Assert.Empty(root.Unsaved);
    }

    [Fact]
    public void A_getter_that_saw_IsChanged_flip_hears_it_flip_back_unannounced()
    {
        var reader = new Reader();
        bool shown = false;
        reader.PropertyChanged += (_, _) => shown = reader.IsDirty;
        reader.Note.PropertyChanged += (_, _) => (reader.Other.Price, reader.Note.Text) = (1, "");

        reader.Note.Text = "a";

        Assert.False(shown);
    }

    private static Part Tree(int depth)
    {
        var part = new Part();
        part.Parts.AddRange(Enumerable.Range(0, depth == 0 ? 0 : 3).Select(_ => Tree(depth - 1)));
        return part;
    }

    private static IEnumerable<Part> Flatten(Part part) => part.Parts.SelectMany(Flatten).Prepend(part);

    [TrackChanges]
    private partial class Part
    {
        public partial int Price { get; set; }

        public partial int Count { get; set; }

        [TrackDeep] public partial ObservableList<Part> Parts { get; } = [];

        public int Total => (Price * Count) + Parts.Sum(part => part.Total);

        public int Edits => (HasChanged(nameof(Price)) ? 1 : 0) + Parts.Sum(part => part.Edits + (part.IsChanged ? 1 : 0));

        public int UnsavedCount => Unsaved.Count;

        [LiveView] private LiveQuery<Part> UnsavedQuery => Parts.Live().Where(part => part.IsChanged);
    }

    private sealed partial class LabelledPart : Part
    {
        public string Label => $"{Count} at {Price}: {Total} {IsChanged}";
    }

    [TrackChanges]
    private sealed partial class Note
    {
        public partial string Text { get; set; } = "";
    }

    [Notify]
    private sealed partial class Reader
    {
        public Note Note { get; } = new();

        public Part Other { get; } = new();

        public bool IsDirty => Note.IsChanged && Other.Price > 0;
    }
}
