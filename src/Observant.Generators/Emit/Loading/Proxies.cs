using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>
/// Keeps generated code out of the overrides of a run-time proxy, where a getter may load rows or be stubbed. A subclass that
/// somebody wrote is read as ever.
/// </summary>
internal sealed class Proxies(Emission file)
{
    private readonly HashSet<string> _bypassed = [];
    private bool _isAsked;

    /// <summary>An expression that is true in a proxy.</summary>
    public string Test()
    {
        _isAsked = true;
        return "this.ObservantIsProxy";
    }

    /// <summary>The member through which to read what a field or a property stores.</summary>
    public string Reader(string member)
    {
        if (!file.Type.Loading.HiddenFields.Any(hidden => hidden.Property == member))
        {
            return CSharpText.Identifier(member);
        }

        _bypassed.Add(member);
        return "ObservantStoredOf" + member;
    }

    /// <summary>Comes after every feature.</summary>
    public void Emit()
    {
        const string Accessor = "global::System.Runtime.CompilerServices.UnsafeAccessor";
        foreach (var (name, type) in file.Type.Loading.HiddenFields.Where(hidden => _bypassed.Contains(hidden.Property)))
        {
            file.Writer.Member($"""
                private {type} ObservantStoredOf{name} =>
                    {Test()} ? ObservantFieldOf{name}(this) : {CSharpText.OnThis(name)};

                [{Accessor}({Accessor}Kind.Field, Name = "<{name}>k__BackingField")]
                private static extern ref {type} ObservantFieldOf{name}({file.Self} owner);
                """);
        }

        if (_isAsked)
        {
            file.Writer.Member(
                $"private bool ObservantIsProxy => this.GetType() != typeof({file.Self}) && this.GetType().Assembly.IsDynamic;");
        }
    }
}
