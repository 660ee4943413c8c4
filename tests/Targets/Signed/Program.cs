using System;
using System.Linq;
using Observant;
using Observant.Testing;

internal static class Program
{
    private static void Main()
    {
        var guest = new Guest();
        NotificationAudit.Verify(guest, () => guest.Name = "Ada");
        Console.WriteLine("changed " + guest.GetChanges()[0].Path);

        // Mono would load an unsigned library too, so the keys are compared here.
        byte[] key = typeof(Program).Assembly.GetName().GetPublicKey();
        var libraries = new[] { typeof(NotifyAttribute), typeof(NotificationAudit) }.Select(type => type.Assembly.GetName());
        foreach (var library in libraries)
        {
            Console.WriteLine($"{library.Name} has the app's key: {key.Length > 0 && key.SequenceEqual(library.GetPublicKey())}");
        }
    }
}

[TrackChanges]
internal sealed partial class Guest
{
    [Notify] private string _name;
}
