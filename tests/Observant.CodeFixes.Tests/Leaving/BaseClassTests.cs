namespace Observant.CodeFixes.Tests.Leaving;

public class BaseClassTests
{
    [Fact]
    public async Task A_class_with_nothing_to_generate_keeps_its_event_for_the_classes_below()
    {
        string text = await Move.LeavesAsync(Move.App("""
            abstract class ViewModel :
                ObservableObject,
                IDisposable
            {
                public void Dispose() => OnPropertyChanged(string.Empty);
            }

            partial class Page : ViewModel
            {
                [ObservableProperty] private int _size;
            }

            class Empty : CommunityToolkit.Mvvm.ComponentModel.ObservableObject;
            """, "using var page = new Page().Heard(log); page.Size = 1; new Empty().Heard(log);"));

        Assert.Contains("[Notify]\nabstract partial class ViewModel :\n    IDisposable\n", text);
        Assert.EndsWith("[Notify]\npartial class Empty;", text);
    }

    [Fact]
    public async Task Setters_that_stay_hand_written_get_the_overloads_that_they_call()
    {
        string text = await Move.LeavesAsync(Move.App("""
            class Wrapper<T> : ObservableObject;

            class Model : Wrapper<int>
            {
                private readonly System.Text.StringBuilder _text = new();
                private string _name = "";
                private int _low;

                public int Length
                {
                    get => _text.Length;
                    set => SetProperty(_text.Length, value, _text, (text, length) => text.Length = length);
                }

                public string Name { get => _name; set => SetProperty(ref _name, value, StringComparer.OrdinalIgnoreCase); }

                public int Low => _low;

                public bool Lower(int low) => SetProperty(ref _low, newValue: low, propertyName: nameof(Low));
            }

            sealed class Single : ObservableObject
            {
                private int _size;

                public int Size { get => _size; set => base.SetProperty(_size, value, size => _size = size); }
            }
            """, """
            var model = new Model().Heard(log);
            model.Length = model.Length = 2;
            model.Name = "a";
            model.Name = "A";
            log.Add((model.Lower(1), model.Lower(1), model.Name, new Single().Heard(log).Size = 3));
            """));

        Assert.EndsWith("""
                public int Size { get => _size; set => SetProperty(_size, value, size => _size = size); }

                private bool SetProperty<T>(T oldValue, T newValue, Action<T> callback, [CallerMemberName] string? propertyName = null)
                {
                    if (EqualityComparer<T>.Default.Equals(oldValue, newValue))
                    {
                        return false;
                    }

                    callback(newValue);
                    OnPropertyChanged(propertyName);
                    return true;
                }
            }
            """, text);
    }

    [Fact]
    public Task Overrides_of_the_raise_methods_still_see_every_change() => Move.LeavesAsync(Move.App("""
        partial class Child : ObservableObject
        {
            [ObservableProperty] private int _count;
        }

        partial class Model(List<object?> log) : ObservableObject
        {
            [ObservableProperty] private int _size;

            protected override void OnPropertyChanging(PropertyChangingEventArgs e)
            {
                log.Add("Before " + e.PropertyName);
                base.OnPropertyChanging(e);
            }

            protected override void OnPropertyChanged(PropertyChangedEventArgs e)
            {
                base.OnPropertyChanged(e);
                log.Add("After " + e.PropertyName);
            }

            public void Touch() => base.OnPropertyChanged("Touched");
        }

        partial class Derived(List<object?> seen) : Model([])
        {
            [ObservableProperty] private int _depth;

            protected override void OnPropertyChanged(PropertyChangedEventArgs e) => seen.Add("Only " + e.PropertyName);
        }

        sealed partial class Last(List<object?> log) : ObservableObject
        {
            [ObservableProperty] private Child _child = new();

            protected override void OnPropertyChanged(PropertyChangedEventArgs e) { log.Add("Last"); base.OnPropertyChanged(e); }
        }
        """, """
        var model = new Model(log).Heard(log);
        model.PropertyChanging += (_, e) => log.Add("Changing " + e.PropertyName);
        model.Size = 1;
        model.Touch();
        var derived = new Derived(log).Heard(log);
        derived.Depth = derived.Size = 2;
        new Last(log).Heard(log).Child = new();
        """));

    [Theory]
    [InlineData("ObservableObject")]
    [InlineData("INotifyPropertyChanged")]
    public async Task An_attribute_that_stood_for_the_base_goes_too(string attribute)
    {
        string text = await Move.LeavesAsync(Move.App($$"""
            class Control;

            [{{attribute}}]
            partial class Model : Control
            {
                private int _low;
                [ObservableProperty] private int _size;

                public void Lower() => SetProperty(ref _low, 1, "Low");
            }

            [Description, {{attribute}}]
            partial class Bare : Control
            {
                public void Touch() => OnPropertyChanged("Touched");
            }
            """, "var model = new Model().Heard(log); model.Size = 1; model.Lower(); new Bare().Heard(log).Touch();"));

        Assert.Contains("class Control;\n\npartial class Model : Control", text);
    }

    [Fact]
    public async Task Other_uses_of_the_type_take_the_interface()
    {
        string text = await Move.LeavesAsync(Move.App("""
            partial class Shell : ObservableObject
            {
                [ObservableProperty] private ObservableObject? _page;

                public List<ObservableObject> History { get; } = [];

                public T Open<T>() where T : ObservableObject, new()
                {
                    History.Add(Page = new T());
                    return (T)Page;
                }

                public static void Listen(object item, List<object?> log)
                {
                    if (item is ObservableObject observable) observable.PropertyChanged += (_, e) => log.Add(e.PropertyName);
                }
            }
            """, "var shell = new Shell().Heard(log); var inner = shell.Open<Shell>(); Shell.Listen(inner, log); inner.Page = shell;"));

        Assert.Contains("where T : class, INotifyPropertyChanged, new()", text);
    }

    [Theory]
    [InlineData("public static bool Matches(object data) => data is ObservableObject;", "tests for ObservableObject")]
    [InlineData("private TaskNotifier? _task; void Set(Task task) => SetPropertyAndNotifyOnCompletion(ref _task, task);", "OnCompletion")]
    [InlineData("\n#if OTHER\n[ObservableProperty] private int _other;\n#endif", "inactive #if code")]
    [InlineData("[ObservableProperty, Obsolete] private int _old;", "has an [ObservableProperty] that stays")]
    public async Task A_base_that_is_needed_stays_and_the_rest_moves(string member, string reason)
    {
        string text = await Move.StaysAsync(Move.App($$"""
            class ViewModel : ObservableObject;

            partial class Model : ViewModel
            {
                [ObservableProperty] private int _size;
                [RelayCommand] private void Grow() => Size++;
                {{member}}
            }
            """, "new Model().Heard(log).GrowCommand.Execute(null);"), reason);

        Assert.Contains("using CommunityToolkit.Mvvm.ComponentModel;\nusing Observant;\n\nclass ViewModel : ObservableObject;", text);
        Assert.Contains("[Command] private void Grow", text);
    }
}
