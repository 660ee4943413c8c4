using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;

namespace Observant.Package.Tests.Installing;

/// <summary>What a debugger and a loader find in the packed assemblies.</summary>
public class PackedAssemblyTests(LocalFeed feed)
{
    // The root that stands for the clone's folder, and two kinds of record from the Portable PDB format.
    private const string Root = "/_/";
    private static readonly Guid EmbeddedSource = new("0E8A571B-6926-466E-B4AD-8AB04611F5FE");
    private static readonly Guid SourceLink = new("CC110556-A091-4D38-9FEC-25AB9A351A6A");

    public static TheoryData<string, string> Libraries => new()
    {
        { "Observant", "net10.0" },
        { "Observant", "netstandard2.0" },
        { "Observant.Testing", "net10.0" },
        { "Observant.Testing", "netstandard2.0" },
        { "Observant.EntityFrameworkCore", "net10.0" },
    };

    [Theory]
    [MemberData(nameof(Libraries))]
    public void A_library_holds_its_symbols_and_the_text_of_each_source_file(string name, string target)
    {
        using var library = OpenLibrary(name, target);
        using var provider = OpenSymbols(library);
        var symbols = provider.GetMetadataReader();

        var sources = symbols.Documents.ToDictionary(
            document => symbols.GetString(symbols.GetDocument(document).Name),
            document => Unpack(Record(symbols, document, EmbeddedSource)));
        var written = sources.Where(source => !source.Key.Contains("/obj/")).ToList();

        Assert.All(sources.Keys, path => Assert.StartsWith($"{Root}src/", path));
        Assert.NotEmpty(written);
        Assert.All(written, source => Assert.Equal(
            File.ReadAllText(Path.Combine(Checkout.Folder, source.Key[Root.Length..])),
            source.Value,
            ignoreLineEndingDifferences: true));
    }

    [Theory]
    [MemberData(nameof(Libraries))]
    public void A_library_links_to_its_commit_on_a_known_host(string name, string target)
    {
        using var library = OpenLibrary(name, target);
        using var provider = OpenSymbols(library);

        string links = Encoding.UTF8.GetString(Record(provider.GetMetadataReader(), EntityHandle.ModuleDefinition, SourceLink));

        Assert.Contains($"\"{Root}*\":\"{LocalFeed.Remote}/-/raw/{feed.PackedCommit}/*\"", links);
    }

    [Theory]
    [MemberData(nameof(Libraries))]
    public void A_library_is_unsigned_and_has_the_minor_releases_version_whatever_the_package_has(string name, string target)
    {
        using var library = OpenLibrary(name, target);
        string minorRelease = typeof(PackedAssemblyTests).Assembly.GetName().Version.ToString(fieldCount: 2);

        var identity = library.GetMetadataReader().GetAssemblyDefinition().GetAssemblyName();

        Assert.Equal($"{name}, Version={minorRelease}.0.0, Culture=neutral, PublicKeyToken=null", identity.FullName);
    }

    [Theory]
    [InlineData("Observant")]
    [InlineData("Observant.Testing")]
    [InlineData("Observant.EntityFrameworkCore")]
    public void No_file_names_the_folder_that_it_was_built_in(string name)
    {
        using var package = feed.OpenPackage(name);
        byte[][] spellings = [Encoding.UTF8.GetBytes(feed.RootName), Encoding.Unicode.GetBytes(feed.RootName)];

        Assert.DoesNotContain(package.Entries, entry => spellings.Any(spelling => Read(entry).AsSpan().IndexOf(spelling) >= 0));
    }

    private PEReader OpenLibrary(string name, string target)
    {
        using var package = feed.OpenPackage(name);
        return new PEReader(new MemoryStream(Read(package.GetEntry($"lib/{target}/{name}.dll"))));
    }

    private static byte[] Read(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        byte[] bytes = new byte[entry.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static MetadataReaderProvider OpenSymbols(PEReader library) => library.ReadEmbeddedPortablePdbDebugDirectoryData(
        Assert.Single(library.ReadDebugDirectory(), entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb));

    private static byte[] Record(MetadataReader symbols, EntityHandle owner, Guid kind)
    {
        var records = symbols.GetCustomDebugInformation(owner).Select(symbols.GetCustomDebugInformation);
        return symbols.GetBlobBytes(Assert.Single(records, record => symbols.GetGuid(record.Kind) == kind).Value);
    }

    private static string Unpack(byte[] source)
    {
        bool isCompressed = BitConverter.ToInt32(source) != 0;
        var rest = new MemoryStream(source[sizeof(int)..]);
        using var text = new StreamReader(isCompressed ? new DeflateStream(rest, CompressionMode.Decompress) : rest);
        return text.ReadToEnd();
    }
}
