using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>One type's file while it is being written, with the spellings that every feature's emitter shares.</summary>
internal sealed class Emission
{
    public const string ChangedArgs = Names.ComponentModel + "PropertyChangedEventArgs";
    public const string ChangingArgs = Names.ComponentModel + "PropertyChangingEventArgs";
    public const string Hidden = $"[{Names.ComponentModel}EditorBrowsable({Names.ComponentModel}EditorBrowsableState.Never)]";

    /// <summary>
    /// How a derived class in another assembly tells generated members from hand-written ones. The version is that of their
    /// contract.
    /// </summary>
    public const string Generated = "[global::System.CodeDom.Compiler.GeneratedCode(\"Observant\", \"1.0\")]";

    private readonly Dictionary<string, Reaction> _onSet;
    private readonly ILookup<string, PropertyCheckModel>? _checks;
    private bool _isOblivious;

    public Emission(TypeOutput output)
    {
        (Type, Plan) = output;
        _onSet = Plan.OnSet.ToDictionary(reaction => reaction.Name);
        _checks = Type.Validation?.Checks.OfType<PropertyCheckModel>().ToLookup(check => check.Name);
        Raiser = new Raiser(this);
        Dependents = new DependentTable(this);
        State = new OwnedState(this);
        Proxies = new Proxies(this);
    }

    public SourceWriter Writer { get; } = new();

    public TypeModel Type { get; }

    public Plan Plan { get; }

    public Raiser Raiser { get; }

    public DependentTable Dependents { get; }

    public OwnedState State { get; }

    public Proxies Proxies { get; }

    public string Self => Type.Header.Self;

    /// <summary>The annotation for a reference type that may be null, where there are annotations.</summary>
    public string OrNull => Type.Header.SupportsNullable && !_isOblivious ? "?" : "";

    public string Protected => Type.Header.IsSealed ? "private" : "protected";

    public string ProtectedVirtual => Type.Header.IsSealed ? "private" : "protected virtual";

    /// <summary>Goes before a field, to keep it out of serializers that read fields.</summary>
    public string Transient => Type.Header.IsSerializable ? "[global::System.NonSerialized] " : "";

    public string TransientBacking => Type.Header.IsSerializable ? "[field: global::System.NonSerialized] " : "";

    public bool Dispatches => Type.Dispatch != Feature.Absent;

    public Reaction? OnSet(string property) => _onSet.TryGetValue(property, out var reaction) ? reaction : null;

    public PropertyCheckModel? CheckOf(string property) => _checks?[property].FirstOrDefault();

    /// <summary>Keeps the next member, which a sealed class makes private, out of a derived class's completion lists.</summary>
    public void HideIfProtected()
    {
        if (!Type.Header.IsSealed)
        {
            Writer.Line(Hidden);
        }
    }

    /// <summary>Writes a static value that is made once. Hot reload adds a field without running its initializer.</summary>
    public void EmitCached(string type, string name, string creation)
    {
        string field = "_observantOf" + name.TrimStart('@');
        Writer.Line($"private static readonly {type} {field} = {creation};");
        Writer.Line($"public static {type} {name} => {field} ?? {creation};");
    }

    /// <summary>Starts a member. One that the user declared without annotations must not claim that it is never null.</summary>
    public void BeginMember(bool isOblivious)
    {
        Writer.Gap();
        if (Type.Header.SupportsNullable && isOblivious != _isOblivious)
        {
            Writer.Line(isOblivious ? "#nullable disable annotations" : "#nullable enable annotations");
            _isOblivious = isOblivious;
        }
    }
}
