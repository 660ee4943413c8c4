using System.Collections.ObjectModel;
using System.ComponentModel.DataAnnotations;

namespace Observant.Tests.Validation;

public partial class RuleTests
{
    [Fact]
    public void A_change_runs_only_the_rules_that_read_it_and_shows_their_errors()
    {
        var trip = new Trip { End = 5, Budget = 10 };
        var screen = new Screen(trip);
        trip.Runs.Clear();

        trip.Start = 9;
        trip.Costs.Add(new Cost());
        trip.Costs[0].Amount = 11;
        trip.Note = "nothing reads it";

        Assert.Equal(["Ordered", "Affordable", "Affordable"], trip.Runs);
        Assert.Equal(("Backwards", "Backwards", "Over budget"), (screen["Start"], screen["End"], screen["Budget"]));
    }

    [Fact]
    public void One_change_of_a_child_flips_nothing_in_passing()
    {
        var scale = new Scale();
        var screen = new Screen(scale);
        scale.Validate();

        Assert.DoesNotContain("IsValid", screen.During(() => scale.Load.Amount = 20));
        Assert.Equal("Heavy", screen[""]);
    }

    [Fact]
    public void A_rule_that_throws_reaches_the_caller_and_leaves_the_object_invalid()
    {
        var trip = new Trip();
        var screen = new Screen(trip);

        Assert.Throws<InvalidOperationException>(() => trip.Start = Trip.Poison);
        Assert.Equal((Trip.Poison, false), (trip.Start, screen.IsValid));
        Assert.Equal(["Start", "IsValid"], screen.Events);
        Assert.Throws<InvalidOperationException>(() => trip.Validate());

        trip.Start = 0;
        Assert.True(screen.IsValid);
    }

    [Fact]
    public void The_first_use_gets_the_exception_of_a_rule()
    {
        var trip = new Trip { Start = Trip.Poison };

        Assert.Throws<InvalidOperationException>(() => trip.IsValid);
        Assert.False(trip.IsValid);
    }

    [Fact]
    public void A_handler_that_throws_costs_validation_no_event()
    {
        var trip = new Trip();
        var screen = new Screen(trip);
        trip.PropertyChanged += (_, e) => _ = e.PropertyName == "Start" ? throw new FormatException() : 0;

        Assert.Throws<FormatException>(() => trip.Start = 9);

        Assert.Equal((false, "Backwards"), (screen.IsValid, screen["End"]));
    }

    [Fact]
    public void A_handler_may_mend_the_value()
    {
        var trip = new Trip();
        var screen = new Screen(trip);
        ((IValidated)trip).ErrorsChanged += (_, _) => trip.End = trip.Start;

        trip.Start = 9;

        Assert.Equal((true, "", ""), (screen.IsValid, screen["Start"], screen["End"]));
    }

    [Fact]
    public void Validate_and_the_empty_name_catch_up_with_silent_changes()
    {
        var legacy = new Legacy();
        var screen = new Screen(legacy);

        legacy.WriteInSilence(-1);
        Assert.False(legacy.Validate());
        legacy.WriteInSilence(1);
        legacy.RaiseAll();

        Assert.Equal((true, ""), (screen.IsValid, screen["Size"]));
    }

    [Fact]
    public void Attributes_follow_a_computed_property_and_a_collections_count()
    {
        var basket = new Basket();
        var screen = new Screen(basket);

        basket.Costs.Add(new Cost());
        Assert.True(screen.IsValid);
        basket.Costs[0].Amount = 101;
        Assert.Equal("Total", screen.All);
        basket.Costs.Clear();
        Assert.Equal("Costs", screen.All);
    }

    [Fact]
    public void An_attribute_follows_the_object_only_if_it_looks_at_it()
    {
        var period = new Period();
        var screen = new Screen(period);
        period.Validate();
        int runs = LocalAttribute.Runs;

        period.Low = 5;

        Assert.Equal(("High is below 5", runs), (screen["High"], LocalAttribute.Runs));
    }

    [Fact]
    public void A_classs_attribute_waits_for_its_properties_to_pass()
    {
        var whole = new Whole { Name = "a" };
        var screen = new Screen(whole);

        whole.Name = "long";
        Assert.Equal("Too long", screen[""]);
        whole.Name = null;
        Assert.Equal("Name", screen.All);
    }

    [Notify]
    private sealed partial class Cost
    {
        public partial int Amount { get; set; }
    }

    [Validate]
    private sealed partial class Trip
    {
        public const int Poison = -13;

        public partial int Start { get; set; }

        public partial int End { get; set; }

        public partial int Budget { get; set; }

        public partial string Note { get; set; }

        public ObservableCollection<Cost> Costs { get; } = [];

        [AssumeConstant] public List<string> Runs { get; } = [];

        [Rule(nameof(Start), nameof(End))]
        private string Ordered()
        {
            Runs.Add(nameof(Ordered));
            return Start == Poison ? throw new InvalidOperationException() : End < Start ? "Backwards" : null;
        }

        [Rule(nameof(Budget))]
        private string Affordable()
        {
            Runs.Add(nameof(Affordable));
            return Costs.Sum(cost => cost.Amount) > Budget ? "Over budget" : null;
        }
    }

    [Validate]
    private sealed partial class Scale
    {
        public Cost Load { get; } = new();

        [Rule] private string Light() => Load.Amount < 10 ? "Light" : null;

        [Rule] private string Heavy() => Load.Amount >= 10 ? "Heavy" : null;
    }

    [Validate]
    private sealed partial class Legacy
    {
        private int _size;

        [Range(0, 9)] public int Size => _size;

        public void WriteInSilence(int size) => _size = size;

        public void RaiseAll() => OnPropertyChanged("");
    }

    [Validate]
    private sealed partial class Basket
    {
        [MinLength(1)] public ObservableList<Cost> Costs { get; } = [];

        [Range(0, 100)] public int Total => Costs.Sum(cost => cost.Amount);
    }

    [Validate]
    private sealed partial class Period
    {
        public partial int Low { get; set; }

        [NotBelowLow] public partial int High { get; set; }

        [Local] public partial int Other { get; set; }
    }

    private sealed class NotBelowLowAttribute : ValidationAttribute
    {
        protected override ValidationResult IsValid(object value, ValidationContext validationContext) =>
            ((Period)validationContext.ObjectInstance).Low is var low && (int)value < low
                ? new ValidationResult($"{validationContext.DisplayName} is below {low}")
                : ValidationResult.Success;
    }

    private sealed class LocalAttribute : ValidationAttribute
    {
        public static int Runs { get; private set; }

        protected override ValidationResult IsValid(object value, ValidationContext validationContext)
        {
            Runs++;
            return value is 0 ? ValidationResult.Success : new ValidationResult(validationContext.MemberName);
        }
    }

    [Validate, CustomValidation(typeof(Whole), nameof(Check))]
    public sealed partial class Whole
    {
        [Required] public partial string Name { get; set; }

        public static ValidationResult Check(Whole whole) => whole.Name.Length > 3 ? new("Too long") : ValidationResult.Success;
    }
}
