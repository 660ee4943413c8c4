namespace Observant.Tests.Computed;

public sealed partial class HelperMethodTests
{
    [Fact]
    public void A_child_that_a_method_gives_back_through_a_parameter_is_followed()
    {
        var model = new Route();
        Raised.Exactly("FromOut FromList", model, () => model.Start.Zip = 1);
        Raised.Exactly("FromRef FromList", model, () => model.End.Zip = 2);
        Raised.Exactly("", model, () => model.End.City = "Oslo");
    }

    [Notify]
    private sealed partial class Route
    {
        public Address Start { get; } = new();
        public Address End { get; } = new();

        public int FromOut => TryGetStart(out var start) ? start.Zip : 0;

        public int FromRef
        {
            get
            {
                var stop = new Address();
                MoveToEnd(ref stop);
                return stop.Zip;
            }
        }

        public int FromList
        {
            get
            {
                List<Address> stops = [];
                AddStops(stops);
                return stops.Sum(stop => stop.Zip);
            }
        }

        private bool TryGetStart(out Address start) => (start = Start) is not null;

        private void MoveToEnd(ref Address stop) => stop = End;

        private void AddStops(List<Address> stops)
        {
            stops.Add(Start);
            AddEnd(stops);
        }

        private void AddEnd<TStops>(TStops stops)
            where TStops : ICollection<Address> => stops.Add(End);
    }
}
