using Observant;

namespace Wpf;

[TrackChanges]
public partial class Guest
{
    [Notify] private string _name = "";

    public partial int Table { get; set; }

    public string Greeting => $"{Name}, you are at table {Table}";
}
