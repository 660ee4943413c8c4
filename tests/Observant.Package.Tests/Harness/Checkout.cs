using System.Reflection;

namespace Observant.Package.Tests.Harness;

/// <summary>The repository under test. Tests only read it, since other projects may be building in it at the same time.</summary>
public static class Checkout
{
    private static readonly string[] OutputFolders = ["bin", "obj", "artifacts", "TestResults", "BenchmarkDotNet.Artifacts", ".git", ".vs"];

    public static string Folder { get; } = BuildFact("CheckoutFolder");

    public static string UserPackagesFolder { get; } = BuildFact("UserPackagesFolder");

    /// <summary>Lays out what a fresh clone would hold.</summary>
    public static void CopyTo(string target) => Copy(new DirectoryInfo(Folder), target);

    private static void Copy(DirectoryInfo source, string target)
    {
        Directory.CreateDirectory(target);
        foreach (var entry in source.EnumerateFileSystemInfos().Where(entry => !OutputFolders.Contains(entry.Name)))
        {
            if (entry is DirectoryInfo folder)
            {
                Copy(folder, Path.Combine(target, entry.Name));
            }
            else if (!entry.Name.Contains(".received.", StringComparison.Ordinal))
            {
                File.Copy(entry.FullName, Path.Combine(target, entry.Name));
            }
        }
    }

    private static string BuildFact(string key) =>
        typeof(Checkout).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(fact => fact.Key == key).Value;
}
