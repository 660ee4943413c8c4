using System.Reflection;
using System.Reflection.Metadata;
using System.Text;
using Observant;

var order = new Order { Customer = new Customer() };
order.AcceptChanges();
order.PropertyChanged += (_, e) => Console.WriteLine(e.PropertyName);
order.Note = "urgent";
order.Customer.City = "Oslo";
Console.WriteLine(order.Label);
Console.WriteLine(string.Join(' ', order.GetChanges().Select(change => change.Path)));

// The symbols name the compiler that built this program.
using var symbols = MetadataReaderProvider.FromPortablePdbStream(File.OpenRead(Path.ChangeExtension(Assembly.GetExecutingAssembly().Location, ".pdb")));
var reader = symbols.GetMetadataReader();
Console.WriteLine("built by 4.14: " + reader.CustomDebugInformation.Any(handle => Encoding.UTF8
    .GetString(reader.GetBlobBytes(reader.GetCustomDebugInformation(handle).Value))
    .Contains("compiler-version\04.14.", StringComparison.Ordinal)));

[TrackChanges]
internal sealed partial class Customer
{
    public partial string? City { get; set; }
}

[TrackChanges]
internal sealed partial class Order
{
    [Notify] private string _note = "";

    [TrackDeep] public required partial Customer Customer { get; set; }

    public string Label => $"{Note}, to {Customer.City}";
}
