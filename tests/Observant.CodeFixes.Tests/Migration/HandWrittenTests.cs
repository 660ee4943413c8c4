using Microsoft.CodeAnalysis.CSharp;
using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Migration;

public class HandWrittenTests
{
    private const string Id = "OBS1001";

    internal const string Base = """

        public abstract class Bindable : System.ComponentModel.INotifyPropertyChanged
        {
            public event System.ComponentModel.PropertyChangedEventHandler? PropertyChanged;

            protected virtual void OnPropertyChanged([System.Runtime.CompilerServices.CallerMemberName] string? name = null) =>
                PropertyChanged?.Invoke(this, new(name));

            protected virtual bool Set<T>(
                ref T storage, T value, System.Action? after = null, [System.Runtime.CompilerServices.CallerMemberName] string? name = null)
            {
                if (System.Collections.Generic.EqualityComparer<T>.Default.Equals(storage, value)) return false;
                storage = value;
                after?.Invoke();
                OnPropertyChanged(name);
                return true;
            }
        }
        """;

    [Fact]
    public Task A_partial_property_keeps_comments_attributes_modifiers_and_the_initializer() => new RuleTest(Id, """
        static class Outer
        {
            public class Model : Bindable
            {
                // In metres.
                private int _size = 4;
                private string _first = "", _last = "x";

                /// <summary>The size.</summary>
                [System.ComponentModel.Browsable(false)]
                public virtual int [|Size|]
                {
                    get { return _size; }
                    protected set
                    {
                        if (_size == value) return; // Cheap.
                        _size = value;
                        OnPropertyChanged();
                    }
                }

                internal string [|First|] { get => _first; set { if (Set(ref _first, value)) OnPropertyChanged(nameof(Full)); } } // Given.

                public string Full => _first + _last;

                public int [|Age|] { get; set => Set(ref field, value); } = 1;
            }
        }
        """ + Base, """
        using Observant;

        static partial class Outer
        {
            public partial class Model : Bindable
            {
                private string _last = "x";

                // In metres.
                // Cheap.
                /// <summary>The size.</summary>
                [System.ComponentModel.Browsable(false)]
                [Notify]
                public virtual partial int Size { get; protected set; } = 4;

                [Notify] internal partial string First { get; set; } = ""; // Given.

                public string Full => First + _last;

                [Notify] public partial int Age { get; set; } = 1;
            }
        }
        """ + Base).VerifyAsync();

    [Fact]
    public Task An_older_language_gets_a_field() => new RuleTest(Id, """
        using System;

        class Model : Bindable
        {
            /// <summary>The size.</summary>
            [Obsolete]
            public virtual int [|Size|] { get => _count; protected set { _count = value; OnPropertyChanged(); OnPropertyChanged("Label"); } }

            public string Label => "";

            /// <summary>Backs it.</summary>
            private int _count = 2;
        }
        """ + Base, """
        using System;
        using Observant;

        partial class Model : Bindable
        {
            // <summary>Backs it.</summary>
            /// <summary>The size.</summary>
            [property: Obsolete]
            [Notify(Name = "Size", Setter = Access.Protected, Virtual = true, Equality = Equality.None)]
            [AlsoNotify(nameof(Label))]
            private int _count = 2;

            public string Label => "";
        }
        """ + Base)
    { Version = LanguageVersion.CSharp12 }.VerifyAsync();

    [Theory]
    [InlineData(LanguageVersion.CSharp12)]
    [InlineData(LanguageVersion.CSharp13)]
    [InlineData(LanguageVersion.CSharp14)]
    public async Task Every_way_to_compare_and_raise_gives_the_same_events(LanguageVersion language)
    {
        string text = await Behaviour.KeptByAsync(Id, TestSolution.Create("""
            public class Alike { public override bool Equals(object? other) => other is Alike; public override int GetHashCode() => 0; }
            public class Model : INotifyPropertyChanged
            {
                private static int s_next;
                private int _a = ++s_next;
                private int _b = ++s_next;
                private string? _c, _d;
                private Alike? _e, _f, _g;
                private double _h;
                private int? _i;
                public Model(string start) => _c = start;
                public event PropertyChangedEventHandler? PropertyChanged;
                public int B { get => _b; set { _b = value; Raise("B"); } }
                public int A { get => _a; set { if (A != value) { _a = value; PropertyChanged?.Invoke(this, new(nameof(A))); } } }
                public string? C { get => _c; set { if (value == _c) { return; } this._c = value; Raise("C"); Raise("Second"); Raise("First"); } }
                public string? D { get => _d; set { if (!ReferenceEquals(_d, value)) { _d = value; Raise("D"); Raise("Fixed"); Raise("Third"); } } }
                public Alike? E { get => _e; set { if (_e != value) { _e = value; Raise("E"); } } }
                public Alike? F { get => _f; set { if (!Equals(_f, value)) { _f = value; Raise("F"); } } }
                public Alike? G { get => _g; private set => Update(ref _g, value); }
                public double H { get => _h; set { if (value.Equals(_h)) return; _h = value; Raise("H"); } }
                public int? I { get => _i; set { bool changed = Update(ref _i, value); if (changed) Raise(nameof(Fixed)); } }
                public object First => C + "1";
                public string Second => C + "2";
                public string Third => D + "3";
                public int Fixed => 0;
                public void Run() { _a = 100; A = 100; }
                private bool Update<T>(ref T store, T value, [CallerMemberName] string name = "")
                {
                    if (object.Equals(store, value)) return false;
                    store = value;
                    Raise(name);
                    return true;
                }
                private void Raise(string name)
                {
                    var handler = PropertyChanged;
                    if (handler != null) handler(this, new PropertyChangedEventArgs(name));
                }
            }
            """, language));
        Assert.DoesNotContain("get =>", text);
        Assert.Contains("[AlsoNotify(nameof(Second))]", text);
        Assert.DoesNotContain("nameof(Third)", text);
    }

    [Theory]
    [InlineData("CommunityToolkit.Mvvm.ComponentModel.ObservableObject",
        "{ if (SetProperty(ref _size, value)) { OnPropertyChanged(nameof(Twice)); Save.NotifyCanExecuteChanged(); } }")]
    [InlineData(
        "ReactiveUI.ReactiveObject",
            "{ if (_size == value) return; this.RaisePropertyChanging(); _size = value; this.RaisePropertyChanged(); this.RaisePropertyChanged(\"Twice\"); }")]
    public async Task A_framework_s_base_class_raises_as_before(string baseClass, string setter)
    {
        string set = baseClass.StartsWith("Reactive", StringComparison.Ordinal) ? "this.RaiseAndSetIfChanged" : "SetProperty";
        string text = await Behaviour.KeptByAsync(Id, TestSolution.Create($$"""
            using ReactiveUI;
            public class Model : {{baseClass}}
            {
                private int _size;
                private string _name = "";
                public int Size { get => _size; set {{setter}} }
                public string Name { get => _name; set => {{set}}(ref _name, value); }
                public int Twice => Size * 2;
                public CommunityToolkit.Mvvm.Input.RelayCommand Save { get; } = new(() => { });
            }
            """));
        Assert.DoesNotContain("get =>", text);
    }

    [Fact]
    public async Task A_helper_may_check_its_arguments_and_take_several_names()
    {
        string text = await Behaviour.KeptByAsync(Id, TestSolution.Create("""
            public class Model : INotifyPropertyChanged
            {
                private int _a, _b;
                public event PropertyChangedEventHandler? PropertyChanged;
                public int A { get => _a; set => Put(ref _a, value); }
                public int B { get => _b; set { if (Put(ref _b, value)) RaiseEach(nameof(Second), nameof(First)); } }
                public int First => B;
                public int Second => 0;
                private bool Put<T>(ref T slot, T next, IEqualityComparer<T>? test = null, Action? then = null, [CallerMemberName] string? name = null)
                {
                    if (name is null || string.IsNullOrEmpty(name)) throw new ArgumentNullException(nameof(name));
                    test ??= EqualityComparer<T>.Default;
                    if (test.Equals(slot, next)) return false;
                    slot = next;
                    if (then != null) then();
                    RaiseEach(name);
                    return true;
                }
                private void RaiseEach(params string[] names)
                {
                    foreach (string name in names)
                    {
                        ArgumentNullException.ThrowIfNull(name);
                        if (PropertyChanged is { } handler) handler(this, new(name));
                    }
                }
            }
            """));
        Assert.DoesNotContain("get =>", text);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("void Watch(Other other) => other.PropertyChanging += delegate { };", true)]
    [InlineData("void Watch(Model model) => model.PropertyChanging += delegate { };", false)]
    [InlineData("void Watch(ObservableObject any) => any.PropertyChanging += delegate { };", false)]
    [InlineData("void Watch(INotifyPropertyChanging any) => any.PropertyChanging += delegate { };", false)]
    [InlineData("string Event = nameof(Model.PropertyChanging);", false)]
    [InlineData("class Below : Model { protected override void OnPropertyChanging(PropertyChangingEventArgs e) { } }", false)]
    public async Task A_setter_gains_PropertyChanging_only_where_nothing_listens(string listener, bool isConverted)
    {
        var project = await TestSolution.Create($$"""
            using CommunityToolkit.Mvvm.ComponentModel;
            class Model : ObservableRecipient
            {
                private int _size;
                public int Size { get => _size; set { if (value == _size) return; _size = value; OnPropertyChanged(); } }
            }
            class Other : ObservableObject;
            class Listener { {{listener}} }
            """).FixAllAsync(Id);
        Assert.Equal(isConverted, (await project.TextAsync()).Contains("[Notify] public partial int Size"));
    }

    [Fact]
    public Task An_initializer_moves_unless_its_order_could_matter() => new RuleTest(Id, """
        using System;

        class Model : Bindable
        {
            public TimeSpan [|Delay|]
            {
                get => _delay;
                set => Set(ref _delay, value);
            }

            public int [|Id|] { get => _id; set => Set(ref _id, value); }

            private int _first = Console.Read();
            private TimeSpan _delay = TimeSpan.FromSeconds(1.5);
            private int _id = Console.Read();
        }
        """ + Base, """
        using System;
        using Observant;

        partial class Model : Bindable
        {
            [Notify]
            private TimeSpan _delay = TimeSpan.FromSeconds(1.5);

            private int _first = Console.Read();
            [Notify] private int _id = Console.Read();
        }
        """ + Base).VerifyAsync();

    [Fact]
    public Task A_setter_that_does_anything_else_is_left_alone() => new RuleTest(Id, """
        using System;
        using System.Text.Json.Serialization;
        using CommunityToolkit.Mvvm.ComponentModel;

        class Model : Bindable
        {
            private int _a, _b, _c, _d, _e, _f, _g, _h, _i, _j, _k;
            private double _ratio;
            private string _text = "";
            private volatile int _shared;
            public int Logs { get => _a; set { Set(ref _a, value); Console.WriteLine(); } }
            public int Clamps { get => _b; set => Set(ref _b, Math.Max(0, value)); }
            public int RaisesAlways { get => _c; set { Set(ref _c, value); OnPropertyChanged(nameof(Logs)); } }
            public int RaisesAnother { get => _d; set { _d = value; OnPropertyChanged(nameof(Logs)); } }
            public int RaisesEarly { get => _e; set { OnPropertyChanged(); _e = value; } }
            public int CallsBack { get => _f; set => Set(ref _f, value, Console.WriteLine); }
            public int Computes { get => _g + 1; set => Set(ref _g, value); }
            public int Crossed { get => _h; set => Set(ref _i, value); }
            public int Silent { get => _j; set => _j = value; }
            public int Inverted { get => _k; set { if (_k == value) { _k = value; OnPropertyChanged(); } } }
            public double NotANumber { get => _ratio; set { if (_ratio != value) { _ratio = value; OnPropertyChanged(); } } }
            public int Volatile { get => _shared; set { _shared = value; OnPropertyChanged(); } }
            public string IgnoresCase
            {
                get => _text;
                set { if (!string.Equals(_text, value, StringComparison.OrdinalIgnoreCase)) { _text = value; OnPropertyChanged(); } }
            }
        }
        class Overridable : Bindable { private int _a; public int A { get => _a; set => Set(ref _a, value); } }
        class Overrides : Overridable
        {
            private int _b;
            public int B { get => _b; set => Set(ref _b, value); }
            protected override bool Set<T>(ref T storage, T value, Action after = null, string name = null) { Console.WriteLine(); return base.Set(ref storage, value, after, name); }
        }
        class Validates : ObservableValidator { private int _a; public int A { get => _a; set => SetProperty(ref _a, value, validate: true); } }
        class Stored : Bindable { private int _a; public int A { get => _a; set => Set(ref _a, value); } }
        [JsonSerializable(typeof(Stored[]))] partial class Json : JsonSerializerContext;
        class HidesEvent : Bindable
        {
            private int _a;
            public new event System.ComponentModel.PropertyChangedEventHandler PropertyChanged;
            public int A { get => _a; set => Set(ref _a, value); }
        }
        class StoresIfHeard : System.ComponentModel.INotifyPropertyChanged
        {
            private int _a, _b, _c;
            private object _owner = new();
            public event System.ComponentModel.PropertyChangedEventHandler PropertyChanged;
            public int A { get => _a; set { if (PropertyChanged != null) { _a = value; PropertyChanged(this, new("A")); } } }
            public int B { get => _b; set { _b = value; if (_owner is not null) PropertyChanged?.Invoke(this, new("B")); } }
            public int C { get => _c; set { if (_c != value && value != 0) { _c = value; PropertyChanged?.Invoke(this, new("C")); } } }
        }
        class Bypasses : System.ComponentModel.INotifyPropertyChanged
        {
            private int _a;
            public event System.ComponentModel.PropertyChangedEventHandler PropertyChanged;
            public int A { get => _a; set { _a = value; PropertyChanged?.Invoke(this, new("A")); } }
            protected void OnPropertyChanged(string name) { Console.WriteLine(); PropertyChanged?.Invoke(this, new(name)); }
        }
        """ + Base)
    { Version = LanguageVersion.CSharp12 }.VerifyAsync();
}
