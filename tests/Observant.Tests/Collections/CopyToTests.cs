using System.Collections;

namespace Observant.Tests.Collections;

public partial class CopyToTests
{
    [Theory]
    [InlineData("view"), InlineData("adapter"), InlineData("concurrent"), InlineData("exposed"), InlineData("dispatched")]
    public void A_list_copies_and_refuses_as_the_bcl_does(string kind)
    {
        ObservableList<string> source = ["a", "b"];
        var list = kind switch
        {
            "view" => source.Live().ToView(),
            "adapter" => source.AsBindingList(),
            "concurrent" => new ConcurrentObservableList<string>(source),
            "exposed" => new Exposing().Rows,
            _ => (ICollection)new Dispatching().Rows,
        };
        Func<Array?>[] arrays =
        [
            () => null, () => new string[2], () => new object[3], () => new int[3], () => new Uri[3], () => new string[3, 3],
            () => Array.CreateInstance(typeof(string), [3], [1]),
        ];

        foreach (var (array, index) in arrays.SelectMany(array => new[] { 0, 1, 4 }.Select(index => (array, index))))
        {
            Assert.Equal(Outcome(source.AsReadOnly(), array(), index), Outcome(list, array(), index));
        }

        Assert.Throws<ArgumentOutOfRangeException>(() => list.CopyTo(new string[2], -1));
    }

    private static string Outcome(ICollection list, Array? array, int index) =>
        Record.Exception(() => list.CopyTo(array, index))?.GetType().Name ?? string.Join(",", array.Cast<object>());

    private sealed partial class Exposing
    {
        [ExposeReadOnly] private readonly ConcurrentObservableList<string> _rows = new(["a", "b"]);
    }

    [Dispatch]
    private sealed partial class Dispatching
    {
        [ExposeReadOnly] private readonly ObservableList<string> _rows = ["a", "b"];
    }
}
