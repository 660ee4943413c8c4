using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Spells the statements that raise a name, and writes the cached event args that they turned out to need.</summary>
internal sealed class Raiser(Emission file)
{
    private readonly HashSet<string> _heard = [.. file.Plan.OnHeard.Select(reaction => reaction.Name)];
    private readonly Dictionary<string, string> _changedArgs = [];
    private readonly Dictionary<string, string> _changingArgs = [];

    /// <summary>
    /// Whether the class both raises and hears some name. Its own raise of that name already covers all that follows,
    /// so it is marked, and the listener lets it pass.
    /// </summary>
    public bool Relays { get; } = file.Plan.OnHeard.Count > 0 && file.Plan.OnHeard.Select(reaction => reaction.Name)
        .Intersect(file.Plan.Dependents.Where(dependent => dependent.Kind == DependentKind.Property)
            .Select(dependent => dependent.Name)
            .Concat(file.Type.Properties.Select(property => property.Name))).Any();

    public RaiseCall ChangedCall => file.Type is { HoldsNotifications: true, Raising.HasGate: false }
        ? new RaiseCall(RaiseStyle.Args, Names.Raise)
        : file.Type.Raising?.Changed.Call ?? RaiseCall.Impossible;

    /// <summary>A statement that calls a raise method with event args that are already at hand.</summary>
    public static string Spell(RaiseCall call, string receiver, string args) =>
        Spell(call, receiver, () => args, args + ".PropertyName");

    public static string Spell(RaiseCall call, string receiver, Func<string> args, string name) => call.Style switch
    {
        RaiseStyle.Args when call.Interface is not null => $"(({call.Interface}){receiver}).{call.Method}({args()});",
        RaiseStyle.Args => $"{(call.IsAwaitable ? "_ = " : "")}{receiver}.{call.Method}({args()});",
        RaiseStyle.Name => $"{(call.IsAwaitable ? "_ = " : "")}{receiver}.{call.Method}({name});",
        RaiseStyle.Extension => $"{call.Method}({receiver}, {name});",
        _ => "{ }",
    };

    public string Changed(string name, string owner = "this") => _heard.Contains(name)
        ? $"{owner}.ObservantRelay({Cached(_changedArgs, "ObservantArgs", name)});"
        : Spell(ChangedCall, owner, () => Cached(_changedArgs, "ObservantArgs", name), CSharpText.Literal(name));

    /// <summary>The cached event args for a name, or null if raising it takes more than passing them on.</summary>
    public string? PlainArgs(string name) => _heard.Contains(name) ? null : Cached(_changedArgs, "ObservantArgs", name);

    public string ChangedWith(string args, string receiver = "this") => Spell(ChangedCall, receiver, args);

    public string Changing(string name) =>
        Spell(file.Type.Raising!.Changing!.Call, "this", () =>
            Cached(_changingArgs, "ObservantChangingArgs", name), CSharpText.Literal(name));

    public void EmitSupport()
    {
        if (Relays)
        {
            file.Writer.Member(file.State.Field("string" + file.OrNull, "_observantRelayed"));
            file.Writer.Gap();
            using (file.Writer.Block($"private void ObservantRelay({Emission.ChangedArgs} e)"))
            {
                EmitMarked(ChangedWith("e"));
            }
        }

        EmitCache("ObservantArgs", Emission.ChangedArgs, _changedArgs);
        EmitCache("ObservantChangingArgs", Emission.ChangingArgs, _changingArgs);
    }

    public void EmitMarked(string statement)
    {
        EmitRelayClaim();
        file.Writer.Line($"string{file.OrNull} outer = this._observantRelayed;");
        file.Writer.Line("this._observantRelayed = e.PropertyName;");
        file.Writer.Line($"try {{ {statement} }} finally {{ this._observantRelayed = outer; }}");
    }

    /// <summary>
    /// A copy that a handler makes must not go on taking the name for relayed. A record can have no more fields.
    /// </summary>
    public void EmitRelayClaim()
    {
        if (!file.Type.Header.IsRecord)
        {
            file.Writer.Line(file.State.Claim());
        }
    }

    private static string Cached(Dictionary<string, string> cache, string holder, string name)
    {
        if (!cache.TryGetValue(name, out string? field))
        {
            cache[name] = field = CSharpText.IsIdentifier(name) && !Names.IsReserved(name)
                ? CSharpText.Identifier(name)
                : $"_observantName{cache.Count}";
        }

        return $"{holder}.{field}";
    }

    private void EmitCache(string holder, string type, Dictionary<string, string> cache)
    {
        if (cache.Count > 0)
        {
            file.Writer.Gap();
            using (file.Writer.Block($"private static class {holder}"))
            {
                foreach (var pair in cache)
                {
                    // A target-typed `new` would be shorter, but C# 7.3 has none.
                    file.EmitCached(type, pair.Value, $"new {type}({CSharpText.Literal(pair.Key)})");
                }
            }
        }
    }
}
