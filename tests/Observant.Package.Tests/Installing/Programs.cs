namespace Observant.Package.Tests.Installing;

internal static class Programs
{
    /// <summary>Needs both the generator and the run time.</summary>
    public const string Guest = """
        using System;
        using Observant;

        var guest = new Guest();
        guest.PropertyChanged += (_, e) => Console.WriteLine(e.PropertyName);
        guest.Name = "Ada";
        Console.WriteLine(guest.GetChanges()[0].CurrentValue);

        [TrackChanges]
        partial class Guest
        {
            public partial string Name { get; set; } = "";
            public string Greeting => "Hello, " + Name;
            [ComputedFrom(nameof(Name))] public int Length => Name.Length;
        }
        """;

    public static readonly string[] GuestOutput = ["Name", "Greeting", "Length", "IsChanged", "Ada"];

    public const string SqliteVersion = "10.0.15";

    /// <summary>Needs all three packages, and EF Core's provider for SQLite.</summary>
    public static string Party => File.ReadAllText(Path.Combine(Checkout.Folder, "tests/Targets/Signed/Party.cs"));

    public static string[] PartyOutput =>
        File.ReadAllLines(Path.Combine(Checkout.Folder, "tests/Targets/Signed/expected-party.txt"));
}
