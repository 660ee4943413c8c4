using System.Globalization;
using System.Windows.Input;

namespace Observant.Tests.Commands;

public class ParameterTests
{
    [Fact]
    public void Text_is_parsed_in_the_invariant_culture()
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };
        try
        {
            Assert.Equal((1.5, 1.5m, -3, (byte)7), (Given<double>("1.5"), Given<decimal>("1.5"), Given<int>(" -3"), Given<byte>("7")));
            Assert.Equal((true, DayOfWeek.Friday, 4L), (Given<bool>("True"), Given<DayOfWeek>("friday"), Given<long?>("4")));
            Assert.Equal(FileShare.Read | FileShare.Delete, Given<FileShare>("Read, Delete"));
            Assert.Equal(("5", "5"), (Given<string>("5"), Given<object>("5")));
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Fact]
    public void Null_is_given_to_whatever_can_hold_it()
    {
        Assert.Null(Given<int?>(null));
        Assert.Null(Given<string>(null));
    }

    [Fact]
    public void What_cannot_be_used_disables_the_command_and_is_named()
    {
        Refuses<int>(null, "null");
        Refuses<int>("1.5", "'1.5'");
        Refuses<double>("1,5", "'1,5'");
        Refuses<byte>("256", "'256'");
        Refuses<int?>("", "''");
        Refuses<DayOfWeek>("Someday", "'Someday'");
        Refuses<DayOfWeek>("99", "'99'");
        Refuses<Uri>("a", "'a'");
        Refuses<string>(new object(), "System.Object");
    }

    private static T Given<T>(object parameter)
    {
        List<T> given = [];
        ICommand[] commands = [new LiveCommand<T>(given.Add), new AsyncLiveCommand<T>(value => Add(given, value))];
        foreach (var command in commands)
        {
            Assert.True(command.CanExecute(parameter));
            command.Execute(parameter);
        }

        Assert.Equal(given[0], given[1]);
        return given[0];
    }

    private static Task Add<T>(List<T> given, T value)
    {
        given.Add(value);
        return Task.CompletedTask;
    }

    private static void Refuses<T>(object parameter, string named)
    {
        ICommand[] commands = [new LiveCommand<T>(_ => { }), new AsyncLiveCommand<T>(_ => Task.CompletedTask)];
        foreach (var command in commands)
        {
            Assert.False(command.CanExecute(parameter));
            Assert.Contains(named, Assert.Throws<ArgumentException>(() => command.Execute(parameter)).Message);
        }
    }
}
