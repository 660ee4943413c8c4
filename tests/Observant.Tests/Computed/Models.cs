using System.Collections.ObjectModel;
using System.ComponentModel;

namespace Observant.Tests.Computed;

[Notify]
internal partial class Address
{
    public partial string City { get; set; } = "";
    public partial int Zip { get; set; }
}

[Notify]
internal sealed partial class Abroad : Address
{
    public partial string Country { get; set; } = "";
}

internal sealed partial class Customer
{
    [Notify] private Address _address = new();
    [Notify] private string _name = "";
}

internal sealed partial class Tax
{
    [Notify] private int _rate;
}

internal sealed partial class Line
{
    [Notify] private int _price;
    [Notify] private string _note = "";
    [Notify] private Address _origin = new();

    public ObservableCollection<Tax> Taxes { get; } = [];
}

/// <summary>A child that shows who is subscribed to it, and can raise anything.</summary>
internal sealed class Probe : INotifyPropertyChanged
{
    public event PropertyChangedEventHandler PropertyChanged;

    public int Subscribers => PropertyChanged?.GetInvocationList().Length ?? 0;

    public int Level { get; set { field = value; Raise(nameof(Level)); } }

    public Probe Next { get => field; set => field = value; }

    public void Raise(string name) => PropertyChanged?.Invoke(null, new PropertyChangedEventArgs(name));
}

internal sealed class CountingCommand
{
    public int Refreshes { get; private set; }

    public void RaiseCanExecuteChanged() => Refreshes++;
}
