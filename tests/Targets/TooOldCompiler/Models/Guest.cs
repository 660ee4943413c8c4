[Observant.TrackChanges]
public sealed partial class Guest
{
    [Observant.Notify] private string _name;
}
