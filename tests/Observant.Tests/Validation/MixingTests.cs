using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using CommunityToolkit.Mvvm.ComponentModel;
using Force.DeepCloner;
using Observant.Tests.Threads;
using TrackedLibrary;

namespace Observant.Tests.Validation;

/// <summary>Validation beside the other features, other bases and other makers of objects.</summary>
public partial class MixingTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Errors_are_current_when_an_undo_raises_its_first_name(bool isReject)
    {
        var order = new Tracked { Name = "a", Lines = { new Tracked { Name = "b" } } };
        order.AcceptChanges();
        var screen = new Screen(order);
        order.BeginEdit();
        (order.Name, order.Lines[0].Name) = ("", "");
        List<bool> seen = [];
        order.PropertyChanged += (_, _) => seen.Add(order.IsValid);
        order.Lines[0].PropertyChanged += (_, _) => seen.Add(order.IsValid);

        (isReject ? order.RejectChanges : (Action)order.CancelEdit)();

        Assert.Equal([true], seen.Distinct());
        Assert.Equal((true, "", ""), (screen.IsValid, screen["Name"], screen.All));
    }

    [Fact]
    public void A_reject_takes_an_invalid_new_line_away()
    {
        var order = new Tracked { Name = "a" };
        order.AcceptChanges();
        var screen = new Screen(order);
        order.Lines.Add(new Tracked());
        Assert.False(screen.IsValid);

        order.RejectChanges();

        Assert.True(screen.IsValid);
    }

    [Fact]
    public void A_deferral_holds_the_events_and_not_the_truth()
    {
        var form = new Held { Name = "a" };
        var screen = new Screen(form);

        using (form.DeferNotifications())
        {
            (form.Name, form.Size) = ("", -1);
            form.Size = 1;
            Assert.Equal((false, 0), (form.IsValid, screen.Events.Count));
        }

        Assert.Equal(["Name", "IsValid", "Size", "!Name"], screen.Events);
    }

    [Fact]
    public void A_workers_errors_arrive_on_the_ui_thread() => FakeUi.Run(ui =>
    {
        var form = new Held { Name = "a" };
        var screen = new Screen(form);

        Workers.Run(1, _ => form.Name = "");
        Assert.Empty(screen.Events);
        ui.Pump();

        Assert.Equal(["Name", "!Name", "IsValid"], screen.Events);
        Assert.Equal("Name", screen.All);
    });

    [Fact]
    public void Hand_written_and_toolkit_properties_are_checked_before_they_are_raised()
    {
        var form = new OnToolkit();
        List<string> seen = [];
        form.PropertyChanged += (_, e) => seen.Add($"{e.PropertyName} {form.IsValid}");
        Assert.True(form.IsValid);

        form.ByHand = -1;
        form.ByHand = 0;
        form.ByToolkit = -1;

        Assert.Equal(["ByHand False", "IsValid False", "ByHand True", "IsValid True", "ByToolkit False", "IsValid False"], seen);
    }

    [Fact]
    public void A_class_with_its_own_event_and_constructor_needs_no_initializing()
    {
        var form = new OwnEvent(1);
        var screen = new Screen(form);

        form.Size = -1;

        Assert.Equal((false, "Size"), (screen.IsValid, screen.All));
        Assert.Contains("CanSend", screen.Events);
    }

    [Fact]
    public void A_class_derived_from_a_compiled_one_adds_and_overrides_rules()
    {
        var adult = new Adult { Name = "Ada", Age = 30, Job = "a" };
        var screen = new Screen(adult);

        Assert.Equal("Job !Job IsValid IsReady CanWork", screen.During(() => adult.Job = ""));
        adult.Age = 10;
        adult.Name = "";
        Assert.Equal("Name Age Job", screen.All);

        adult.Least = 5;
        Assert.Equal("", screen["Age"]);
    }

    [Fact]
    public void The_attributes_of_a_base_that_does_not_validate_are_checked()
    {
        var parcel = new Parcel();
        var screen = new Screen(parcel);

        (parcel.Code, parcel.Weight) = ("a", 7);

        Assert.StartsWith("The field Post code must be a string with a minimum length of 2", screen["Code"]);
        Assert.Equal("Code Weight", screen.All);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_copy_validates_by_itself(bool isDeep)
    {
        var source = new Plain { Name = "a" };
        source.Errors.Set("Name", "Taken");
        var copy = isDeep ? source.DeepClone() : source.ShallowClone();

        Assert.True(copy.IsValid);
        copy.Name = "";

        Assert.Equal(("Taken", "The Name field is required."), (source.Errors["Name"], copy.Errors["Name"]));
    }

    [Fact]
    public void A_watcher_of_validity_needs_no_other_use()
    {
        var form = new Watched();

        form.Name = "a";
        form.Name = "b";

        Assert.Equal([true], form.Seen);
    }

    [Validate, TrackChanges]
    private sealed partial class Tracked : IEditableObject
    {
        [Required] public partial string Name { get; set; }

        [ValidateDeep, TrackDeep] public ObservableList<Tracked> Lines { get; } = [];
    }

    [Validate]
    private partial class Plain
    {
        [Required] public partial string Name { get; set; }
    }

    [Deferrable, Dispatch]
    private sealed partial class Held : Plain
    {
        [Range(0, 9)] public partial int Size { get; set; }
    }

    [Validate]
    internal sealed partial class OnToolkit : ObservableObject
    {
        [ObservableProperty] public partial int ByToolkit { get; set; }

        [Range(0, 9)] public int ByHand { get; set => SetProperty(ref field, value); }

        [Rule] private string Positive() => ByToolkit < 0 ? "Negative" : null;
    }

    [Validate]
    private sealed partial class OwnEvent(int size) : INotifyPropertyChanged
    {
        private int _size = size;

        public event PropertyChangedEventHandler PropertyChanged;

        [Range(0, 9)]
        public int Size
        {
            get => _size;
            set
            {
                _size = value;
                PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(nameof(Size)));
            }
        }

        public bool CanSend => IsValid;
    }

    private sealed partial class Adult : Party
    {
        [Required] public partial string Job { get; set; }

        public partial int Least { get; set; } = 18;

        public bool CanWork => IsValid;

        protected override string Plausible() => Age < Least ? "Too young" : null;
    }

    [Validate]
    private sealed partial class Parcel : Annotated;

    [Validate]
    private sealed partial class Watched
    {
        [Required] public partial string Name { get; set; }

        public List<bool> Seen { get; } = [];

        [Watch(nameof(IsValid))] private void Note() => Seen.Add(IsValid);
    }
}
