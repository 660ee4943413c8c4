using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Collections;

internal static partial class Grids
{
    public static void Play()
    {
        ObservableList<Planet> planets = [new() { Name = "Earth", Moons = 1 }, new() { Name = "Mars", Moons = 2 }];
        Show(planets.Order(Planet.ComparerFor("Moons", descending: true)).Select(planet => planet.Name));

        using var grid = planets.AsBindingList();
        grid.ListChanged += (_, e) => Say($"{e.ListChangedType} in row {e.NewIndex}");
        Do(() => planets[0].Name = "Terra");
    }

    [Notify, Sortable]
    private sealed partial class Planet
    {
        public partial string Name { get; set; } = "";

        public partial int Moons { get; set; }
    }
}
