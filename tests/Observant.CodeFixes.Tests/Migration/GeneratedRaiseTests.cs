using Observant.CodeFixes.Tests.Harness;

namespace Observant.CodeFixes.Tests.Migration;

public class GeneratedRaiseTests
{
    [Theory]
    [InlineData("")]
    [InlineData("[Notify] private Kid _kid = new(); public int Twice => Kid.Age * 2; public Model() => InitializeObservant();")]
    [InlineData("class Derived : Model { protected override void OnPropertyChanged(PropertyChangedEventArgs e) { } }")]
    public async Task A_setter_that_calls_the_generated_raise_method_is_converted(string members)
    {
        string text = await Behaviour.KeptByAsync("OBS1001", TestSolution.Create($$"""
            using Observant;

            public partial class Kid { [Notify] private int _age; }

            public partial class Model
            {
                [Notify] private int _other;
                private int _size;
                public int Size { get => _size; set { if (_size == value) return; _size = value; OnPropertyChanged(); } }
                {{members}}
            }
            """));

        Assert.DoesNotContain("OnPropertyChanged();", text);
    }
}
