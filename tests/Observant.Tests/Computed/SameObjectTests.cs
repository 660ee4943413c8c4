using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Observant.Tests.Computed;

public sealed partial class SameObjectTests
{
    [Fact]
    public void Every_way_of_reading_a_property_is_followed()
    {
        var forms = new Forms();
        Raised.Exactly("Size " + Raised.NamesOf<Forms>("Reads"), forms, () => forms.Size = 1);
    }

    [Fact]
    public void A_diamond_raises_each_dependent_once_and_inputs_first()
    {
        var diamond = new Diamond();
        Assert.Equal("Top Left Right Bottom", Raised.By(diamond, () => diamond.Top = 1));
    }

    [Fact]
    public void Mutual_recursion_ends()
    {
        var parity = new Parity();
        Raised.Exactly("Number Even Odd", parity, () => parity.Number = 1);
    }

    [Fact]
    public void DoNotNotify_silences_a_property_but_not_its_readers()
    {
        var model = new Switched();
        Assert.Equal("Size Loud", Raised.By(model, () => model.Size = 1));
    }

    [Fact]
    public void ComputedFrom_adds_a_read()
    {
        var model = new Switched();
        Assert.Equal("Unit Opaque", Raised.By(model, () => model.Unit = "m"));
    }

    [Fact]
    public void AlsoNotify_comes_first_and_brings_its_readers_once()
    {
        var model = new Switched();
        Assert.Equal("Flag Second First Echo", Raised.By(model, () => model.Flag = true));
    }

    [Fact]
    public void A_command_is_refreshed_once_for_a_set_however_many_properties_ask()
    {
        var model = new Commanded();
        model.Text = "a";
        Assert.Equal(1, model.Save.Refreshes);
    }

    [Fact]
    public void A_hand_written_notifying_property_raises_its_readers()
    {
        var model = new Mixed();
        Raised.Exactly("Manual ReadsManual ReadsBacking ReadsBoth", model, () => model.Manual = 1);
        Raised.Exactly("Generated ReadsBoth Fallback ReadsFallback", model, () => model.Generated = 1);
        Raised.Exactly("Fallback ReadsFallback", model, () => model.Fallback = 5);
    }

    [Fact]
    public void A_name_that_a_setter_raises_by_hand_is_not_raised_again()
    {
        var model = new Mixed();
        Raised.Exactly("Thorough Twice ReadsTwice", model, () => model.Thorough = 1);
    }

    [Fact]
    public void Two_hand_written_properties_over_one_field_do_not_echo()
    {
        var heat = new Temperature();
        Raised.Exactly("Celsius Kelvin", heat, () => heat.Celsius = 1);
        Raised.Exactly("Celsius Kelvin", heat, () => heat.Kelvin = 1);
    }

    [Fact]
    public void A_class_that_invokes_its_event_directly_still_hears_itself()
    {
        var model = new Direct();
        Raised.Exactly("Count Label", model, () => model.Count = 1);
    }

    [Fact]
    public void A_record_raises_its_computed_properties()
    {
        var point = new Point();
        Assert.Equal("X Twice", Raised.By(point, () => point.X = 1));
        Assert.Equal(new Point { X = 1 }, point);
    }

    [Fact]
    public void Tracking_answers_raise_their_readers_once_and_only_when_they_change()
    {
        var form = new Form();
        Raised.Exactly("NameAssigned", form, () => form.Name = "");
        Assert.Equal("IsChanged", Raised.By(form, () => form.Name = "a").Split(' ')[^1]);
        form.RejectChanges();
        Raised.Exactly("Name CanSave NameChanged NameAssigned IsChanged", form, () => form.Name = "a");
        Raised.Exactly("Name CanSave", form, () => form.Name = "b");
        Raised.Exactly("Age", form, () => form.Age = 1);
        Raised.Exactly("CanSave NameChanged NameAssigned OldName IsChanged", form, form.AcceptChanges);
        form.Name = "c";
        Raised.Exactly("Name CanSave NameChanged NameAssigned IsChanged", form, form.RejectChanges);
    }

    private interface ISized
    {
        int Size { get; }
    }

    private sealed partial class Forms : ISized
    {
        [Notify] private int _size;
        [Notify] private int _other;

        public int ReadsProperty => Size;
        public int ReadsField => _size;
        public int ReadsThis => this.Size;
        public int ReadsInBlock { get { if (Other > 0) { return Size; } return 0; } }
        public int ReadsGetter => ReadsProperty;
        public int ReadsPrivateGetter => Hidden;
        public int ReadsMethod => Twice();
        public int ReadsOverload => Pick(1);
        public int ReadsGeneric => Generic<string>();
        public int ReadsLambda => Enumerable.Range(0, 3).Count(n => n < Size);
        public int ReadsMethodGroup => Enumerable.Range(0, 3).Count(Fits);
        public int ReadsLocalFunction { get { return Inner(); int Inner() => Size; } }
        public int ReadsLocalLambda { get { Func<int> read = () => Size; return read(); } }
        public string ReadsInterpolation => $"{Size:D2}";
        public string ReadsOwnText => $"{this}";
        public int ReadsInterface => ((ISized)this).Size;
        public bool ReadsPattern => this is { Size: > 0 };
        public int ReadsAlias { get { var self = this; return self.Size; } }
        public int ReadsStaticGivenThis => SizeOf(this);
        public int ReadsIndexer => this[0];
        public Func<int, bool> ReadsInPredicate => n => n < Size;
        public IEnumerable<int> ReadsInIterator { get { yield return Size; } }
        public Address ReadsInInitializer => new() { Zip = Size };

        public string NotNameOf => nameof(Size);
        public int NotLocal { get { int Size = 1; return Size; } }
        public int NotParameter => Enumerable.Range(0, 1).Sum(Size => Size);
        public int NotOtherObject => new Forms().Size;
        public int NotOverload => Pick("");
        public object NotAnonymousName => new { Size = 1 };
        public IObservable<int> NotObservable => new Signal(() => Size);
        public Action NotAction => () => Other = Size;

        private int Hidden => Size;

        private int this[int index] => Size + index;

        public override string ToString() => $"{Size}";

        private static int SizeOf(Forms forms) => forms.Size;
        private int Twice() => Size * 2;
        private int Pick(int n) => Size + n;
        private int Pick(string text) => text.Length;
        private int Generic<T>() => Size;
        private bool Fits(int n) => n < Size;
    }

    private sealed partial class Diamond
    {
        [Notify] private int _top;
        public int Bottom => Left + Right;
        public int Left => Top + 1;
        public int Right => Top + 2;
    }

    private sealed partial class Parity
    {
        [Notify] private int _number;
        public bool Even => Number == 0 || (Number > 1 && !Odd);
        public bool Odd => Number == 1 || (Number > 1 && Number < 0 && !Even);
    }

    private sealed partial class Switched
    {
        [Notify] private int _size;
        [Notify] private string _unit;
        [Notify, AlsoNotify(nameof(Second), nameof(First))] private bool _flag;

        [DoNotNotify] public int Quiet => Size;
        public int Loud => Quiet;
        [ComputedFrom(nameof(Unit))] public string Opaque => "";
        public string Echo => $"{First}{Flag}";
        public int First => 1;
        public int Second => 2;
    }

    private sealed partial class Commanded
    {
        [Notify, NotifyCanExecute(nameof(Save))] private string _text = "";
        public CountingCommand Save { get; } = new();
        [NotifyCanExecute(nameof(Save))] public bool HasText => Text != "";
        [NotifyCanExecute(nameof(Save))] private bool IsShort => Text.Length < 5;
    }

    private sealed partial class Mixed
    {
        [Notify] private int _generated;
        private int _manual;
        private int? _fallback;

        public int Manual { get => _manual; set => Store(ref _manual, value); }
        public int Fallback { get => _fallback ?? Generated; set { _fallback = value; OnPropertyChanged(); } }
        public int Thorough { get; set { field = value; OnPropertyChanged(nameof(Thorough)); OnPropertyChanged(nameof(Twice)); } }
        public int ReadsManual => Manual;
        public int ReadsBacking => _manual;
        public int ReadsBoth => Manual + Generated;
        public int ReadsFallback => Fallback;
        public int Twice => Thorough * 2;
        public int ReadsTwice => Twice;

        private void Store<T>(ref T storage, T value, [CallerMemberName] string name = null)
        {
            storage = value;
            OnPropertyChanged(name);
        }
    }

    [Notify]
    private sealed partial class Temperature
    {
        private int _celsius;
        public int Celsius { get => _celsius; set { _celsius = value; OnPropertyChanged(); } }
        public int Kelvin { get => _celsius + 273; set { _celsius = value - 273; OnPropertyChanged(); } }
    }

    [Notify]
    private sealed partial class Direct : INotifyPropertyChanged
    {
        public event PropertyChangedEventHandler PropertyChanged;
        public int Count { get; set { field = value; PropertyChanged?.Invoke(this, new(nameof(Count))); } }
        public string Label => $"{Count}";
    }

    private sealed partial record Point
    {
        [Notify] public partial int X { get; set; }
        public int Twice => X * 2;
    }

    [TrackChanges]
    private sealed partial class Form
    {
        public partial string Name { get; set; } = "";
        public partial int Age { get; set; }
        public bool CanSave => IsChanged && Name != "";
        public bool NameChanged => HasChanged(nameof(Name));
        public bool NameAssigned => WasAssigned(nameof(Name));
        public object OldName => GetOriginalValue(nameof(Name));
    }

    private sealed class Signal(Func<int> read) : IObservable<int>
    {
        public IDisposable Subscribe(IObserver<int> observer)
        {
            observer.OnNext(read());
            return null;
        }
    }
}
