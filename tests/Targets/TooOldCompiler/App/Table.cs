using System.ComponentModel;
using Observant;

internal sealed partial class Table
{
    [Description("How many can sit"), Notify] private int _seats;

    public bool IsLarge => Seats > 8;
}
