using System.Collections.ObjectModel;

namespace Observant.Tests.Tracking;

public partial class DependentTests
{
    [Fact]
    public void A_set_raises_the_answers_that_changed_and_no_other()
    {
        var form = new Form();

        Assert.Equal("NameTouched", Raised(form, () => form.Name = ""));
        Assert.Equal("CanSave IsChanged Name NameEdited Shout", Raised(form, () => form.Name = "a"));
        Assert.Equal("Name Shout", Raised(form, () => form.Name = "b"));
    }

    [Fact]
    public void Accept_raises_the_answers_that_changed()
    {
        var form = new Form { Name = "a" };

        Assert.Equal("CanSave IsChanged NameEdited NameTouched OldName", Raised(form, form.AcceptChanges));
        Assert.Equal("", Raised(form, form.AcceptChanges));
    }

    [Fact]
    public void Reject_raises_each_dependent_once()
    {
        var form = new Form { Name = "a" };

        Assert.Equal("CanSave IsChanged Name NameEdited NameTouched Shout", Raised(form, form.RejectChanges));
    }

    [Fact]
    public void A_change_in_a_child_raises_the_owners_answers()
    {
        var form = new Form { Name = "a" };

        Assert.Equal("AddressEdited City", Raised(form, () => form.Address.City = "Oslo"));
        Assert.Equal("AddressEdited", Raised(form, form.Address.AcceptChanges));
    }

    [Fact]
    public void A_path_follows_the_child_that_reject_brought_back()
    {
        var form = new Form();
        var original = form.Address;
        var replacement = form.Address = new Address { City = "Rome" };

        Assert.Contains("City", Raised(form, form.RejectChanges).Split(' '));
        Assert.Contains("City", Raised(form, () => original.City = "Oslo").Split(' '));
        Assert.Equal("", Raised(form, () => replacement.City = "Bern"));
    }

    [Fact]
    public void A_total_follows_the_items_that_reject_brought_back()
    {
        var form = new Form();
        var line = new Line { Price = 3 };
        form.Lines.Add(line);
        form.AcceptChanges();
        form.Lines = [];

        Assert.Contains("Total", Raised(form, form.RejectChanges).Split(' '));
        Assert.Contains("Total", Raised(form, () => line.Price = 4).Split(' '));
    }

    [Fact]
    public void A_total_is_raised_once_for_a_reject_and_only_when_every_row_is_back()
    {
        var form = new Form { Lines = [.. Enumerable.Range(1, 4).Select(price => new Line { Price = price })] };
        form.AcceptChanges();
        (form.Lines[0].Price, form.Lines[3].Price) = (10, 40);
        form.Lines.RemoveAt(2);
        form.Lines.RemoveAt(1);
        form.PropertyChanged += (_, _) => Assert.Equal(10, form.Total);

        Assert.Equal("Total CanSave IsChanged", form.Raises(form.RejectChanges));
    }

    [Fact]
    public void A_count_of_changed_rows_is_raised_once_for_an_accept()
    {
        var sheet = new Sheet { Lines = [.. Enumerable.Range(1, 4).Select(price => new Line { Price = price })] };

        Assert.Equal("EditedLines IsChanged", sheet.Raises(sheet.AcceptChanges));
        Assert.Equal(0, sheet.EditedLines);
    }

    private static string Raised(Form form, Action action) => string.Join(" ", form.Raises(action).Split(' ').Order());

    [TrackChanges]
    private sealed partial class Sheet
    {
        [TrackDeep] public partial ObservableCollection<Line> Lines { get; set; } = [];

        public int EditedLines => Lines.Count(line => line.IsChanged);
    }

    [TrackChanges]
    private sealed partial class Form
    {
        public partial string Name { get; set; } = "";

        [TrackDeep] public partial Address Address { get; set; } = new();

        [TrackDeep] public partial ObservableCollection<Line> Lines { get; set; } = [];

        public string Shout => Name + "!";

        public string City => Address.City;

        public int Total => Lines.Sum(line => line.Price);

        public bool CanSave => IsChanged;

        public bool NameEdited => HasChanged(nameof(Name));

        public bool NameTouched => WasAssigned(nameof(Name));

        public object OldName => GetOriginalValue(nameof(Name));

        public bool AddressEdited => HasChanged(nameof(Address));
    }
}
