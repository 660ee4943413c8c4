using System;
using Observant;

internal static class Program
{
    // An index that is spelled like one of the attributes is no use of the generator.
    private const int Command = 0;

    private static void Main()
    {
        var guests = new ObservableList<Guest> { new Guest() };
        guests[Command].Name = "Ada";
        Console.WriteLine("changed " + guests[Command].GetChanges()[0].Path);
    }
}
