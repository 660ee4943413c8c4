namespace Observant.Generators.Model;

/// <summary>
/// An overridable member that a class's dependents read. The class gets a protected method, which a derived class calls when
/// what its override reads has changed. Overloads share one.
/// </summary>
/// <param name="Raises">The properties that the method raises. Hearing one of them must not call it again.</param>
/// <param name="Covers">Names that all its dependents follow already.</param>
/// <param name="Arguments">
/// Where each argument comes from, as <c>0:Lines.[]</c>, so that an override's reads of it can be followed.
/// </param>
/// <param name="IsEager">A view or a command depends on it, so it cannot wait for the object's first subscriber.</param>
internal sealed record OverridableMember(
    string Name, EquatableArray<string> Raises, EquatableArray<string> Covers, EquatableArray<string> Arguments, bool IsEager)
{
    /// <summary>The node that changes when a derived class says so.</summary>
    public static string SourceKey(string name) => "<derived>" + name;

    /// <summary>The dependent that tells the base.</summary>
    public static string BaseKey(string name) => "<base>" + name;

    /// <summary>The node that stands for a base's own code, where that cannot be seen.</summary>
    public static string InheritedKey(string name) => "<inherited>" + name;

    /// <summary>Compiled libraries hold this text, so parts may only be added at its end.</summary>
    public string Encode() =>
        string.Join("|", string.Join(" ", Raises), string.Join(" ", Covers), string.Join(" ", Arguments), IsEager ? "eager" : "");

    public static OverridableMember Decode(string name, string text)
    {
        string[] parts = text.Split('|');
        EquatableArray<string> Words(int index) =>
            [.. (parts.ElementAtOrDefault(index) ?? "").Split([' '], StringSplitOptions.RemoveEmptyEntries)];
        return new OverridableMember(name, Words(0), Words(1), Words(2), Words(3).Count > 0);
    }
}
