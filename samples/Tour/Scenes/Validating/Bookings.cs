using System.ComponentModel.DataAnnotations;
using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Validating;

internal static partial class Bookings
{
    public static void Play()
    {
        var booking = Watch(new Booking { Guests = 3, Rooms = { new Room(), new Room() } });
        Show(booking.IsValid);
        Do(() => booking.Rooms[1].Beds = 0);
        Show(booking.Errors.All.Select(error => error.Path));
        Show(booking.Errors["Guests"]);
        Do(() => booking.Rooms[1] = new Room());
    }

    [Validate]
    private sealed partial class Booking
    {
        public partial int Guests { get; set; }

        [ValidateDeep] public ObservableList<Room> Rooms { get; } = [];

        [Rule(nameof(Guests))]
        private string? EveryoneSleeps() => Rooms.Sum(room => room.Beds) < Guests ? "Not enough beds" : null;
    }

    [Validate]
    private sealed partial class Room
    {
        [Range(1, 4)] public partial int Beds { get; set; } = 2;
    }
}
