namespace Observant.Package.Tests.Harness;

/// <summary>A folder outside the checkout, in which a test does what a user would.</summary>
public sealed class UserFolder(string folder, string packagesFolder)
{
    public string Folder => folder;

    public string PathOf(string file) => Path.Combine(folder, file);

    public string Read(string file) => File.ReadAllText(PathOf(file));

    public void Write(string file, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(file)));
        File.WriteAllText(PathOf(file), text);
    }

    public CommandResult Dotnet(params string[] arguments) => Shell.Dotnet(folder, packagesFolder, arguments);

    /// <summary>Builds the folder's project, which must give no warning, and returns the lines that it prints.</summary>
    public string[] BuildAndRun(params string[] buildArguments)
    {
        Assert.Empty(Dotnet(["build", .. buildArguments]).ShouldSucceed().Messages);
        return Dotnet($"bin/Debug/net10.0/{Path.GetFileName(folder)}.dll").ShouldSucceed().Lines;
    }
}
