namespace Observant.Generators.Tests.Harness;

/// <summary>Projects by name, so that a theory's cases read as sentences and other tests can use the same inputs.</summary>
internal sealed class Cases : Dictionary<string, UserProject>
{
    public TheoryData<string> Names => [.. Keys];

    public void Add(string name, string source) => Add(name, new UserProject(source));
}
