using System.Diagnostics;

namespace Observant.Benchmarks.Generator;

/// <summary>A whole rebuild of a restored project by <c>dotnet build</c>, with analyzers on and a warm compiler server.</summary>
internal static class BuildBenchmarks
{
    // What installing the package gives a project, without putting a copy of it in the NuGet cache.
    private static readonly string Observant = $"""
        <ItemGroup>
          <Reference Include="{typeof(NotifyAttribute).Assembly.Location}" />
          <Analyzer Include="../analyzers/*.dll" />
        </ItemGroup>
        <Import Project="{BuildFacts.CheckoutFolder}src/Observant/build/Observant.targets" />
        """;

    private static readonly (string Name, Func<int, string[]> Files, string Project)[] Contenders =
    [
        ("Hand-written", Corpus.HandWritten, ""),
        ("Observant, fields", Corpus.ObservantFields, Observant),
        ("Observant, partial properties", Corpus.ObservantProperties, Observant),
        ("Toolkit", Corpus.ToolkitFields, """
            <PropertyGroup><MvvmToolkitEnableINotifyPropertyChangingSupport>false</MvvmToolkitEnableINotifyPropertyChangingSupport></PropertyGroup>
            <ItemGroup><PackageReference Include="CommunityToolkit.Mvvm" /></ItemGroup>
            """),
        ("Fody", Corpus.Fody, """
            <PropertyGroup><WeaverConfiguration><Weavers><PropertyChanged /></Weavers></WeaverConfiguration></PropertyGroup>
            <ItemGroup><PackageReference Include="Fody" PrivateAssets="all" /><PackageReference Include="PropertyChanged.Fody" PrivateAssets="all" /></ItemGroup>
            """),
    ];

    public static void Run(Session session)
    {
        int classes = session.Size(1_000);
        var root = Directory.CreateTempSubdirectory("observant-build-");
        try
        {
            LayOutShared(root);
            var folders = Contenders.Select((contender, index) => Create(root.CreateSubdirectory("p" + index), contender.Files(classes), contender.Project)).ToList();
            var samples = session.Compare(
                folders.Select(folder => (Func<Sample>)(() => Sample.TimeOf(() => Dotnet(folder, "build", "--no-restore", "--no-incremental")))), warmUps: 1, rounds: 3);

            double Ratio(int index) => samples[index].Milliseconds / samples[0].Milliseconds;
            Console.WriteLine("| Contender | Median, s | Times hand-written |\n|---|--:|--:|");
            for (int i = 0; i < samples.Length; i++)
            {
                Console.WriteLine($"| {Contenders[i].Name} | {samples[i].Milliseconds / 1000:N1} | {Ratio(i):N2} |");
            }

            string unit = $"times hand-written (Toolkit {Ratio(3):0.00}, Fody {Ratio(4):0.00})";
            session.Targets.AtMost($"dotnet build, {classes:N0} classes, fields", Ratio(1), 1.5, unit);
            session.Targets.AtMost($"dotnet build, {classes:N0} classes, partial properties", Ratio(2), 1.5, unit);
        }
        finally
        {
            root.Delete(recursive: true);
        }
    }

    // The compiler server keeps an analyzer loaded by its path, so each run has its own copy.
    private static void LayOutShared(DirectoryInfo root)
    {
        string analyzers = root.CreateSubdirectory("analyzers").FullName;
        foreach (string path in new[] { BuildFacts.ObservantGenerator, BuildFacts.ObservantCodeFixes })
        {
            File.Copy(path, Path.Combine(analyzers, Path.GetFileName(path)));
        }

        foreach (string name in new[] { "global.json", "Directory.Packages.props" })
        {
            File.Copy(Path.Combine(BuildFacts.CheckoutFolder, name), Path.Combine(root.FullName, name));
        }
    }

    private static string Create(DirectoryInfo folder, string[] files, string project)
    {
        for (int i = 0; i < files.Length; i++)
        {
            File.WriteAllText(Path.Combine(folder.FullName, $"Model{i}.cs"), files[i]);
        }

        File.WriteAllText(Path.Combine(folder.FullName, "Models.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                <NoWarn>$(NoWarn);CS0067</NoWarn>
              </PropertyGroup>
              {project}
            </Project>
            """);
        Dotnet(folder.FullName, "restore");
        return folder.FullName;
    }

    private static void Dotnet(string folder, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo("dotnet", [.. arguments, "-nodeReuse:false"]) { WorkingDirectory = folder, RedirectStandardOutput = true });
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"dotnet {arguments[0]} failed in {folder}:\n{output}");
        }
    }
}
