using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>
/// The generated fields that belong to one object. A feature declares each through <see cref="Field"/>, and writes
/// <see cref="Claim"/> before it uses one. The claim notices a copy, or an object whose initializers never ran, gives it fresh
/// fields, and starts what a constructor would have. A class that declares none gets nothing of this.
/// </summary>
/// <remarks>
/// Two fields tell: the owner is another object in a shallow copy, and the seal is another array in a deep copy, or null if no
/// initializer ran. An owner that is null under a good seal means that a constructor is running, which starts the state itself.
/// </remarks>
internal sealed class OwnedState(Emission file)
{
    public const string Owner = "_observantOwner";

    private const string Seal = "ObservantSeal.Value";

    private readonly List<string> _resets = [];
    private bool _isClaimed;

    /// <summary>The statement that makes the fields the object's own.</summary>
    public string Claim()
    {
        _isClaimed = true;
        return "this.ObservantOwn();";
    }

    /// <summary>The statement that leaves the start to the first claim that follows.</summary>
    public string PutOffStart()
    {
        _isClaimed = true;
        return $"this.{Owner} = {Seal};";
    }

    /// <summary>Declares a field that a copy must not share.</summary>
    /// <param name="initial">Its first value, if that is not the default.</param>
    public string Field(string type, string name, string? initial = null)
    {
        OnReset($"this.{name} = {initial ?? "default"};");
        return $"{file.Transient}private {type} {name}{(initial is null ? "" : " = " + initial)};";
    }

    /// <summary>Adds a statement that rids a copy of something else that it has from its source.</summary>
    public void OnReset(string statement) => _resets.Add(statement);

    /// <summary>Comes after every feature.</summary>
    public void Emit()
    {
        if (!_isClaimed)
        {
            return;
        }

        file.Writer.Member($$"""
            // A copy, or an object that no constructor made, fails this test and starts state of its own.
            {{file.Transient}}private object{{file.OrNull}} {{Owner}};
            {{file.Transient}}private object _observantSeal = {{Seal}};

            private void ObservantOwn()
            {
                if (this.{{Owner}} != (object)this || this._observantSeal != {{Seal}}) this.ObservantTakeOver();
            }
            """);
        EmitTakeOver();
        file.Writer.Member("""
            private static class ObservantSeal
            {
                public static readonly object Value = new int[1];
            }
            """);
    }

    private void EmitTakeOver()
    {
        var writer = file.Writer;
        writer.Gap();
        using (writer.Block("private void ObservantTakeOver()"))
        {
            writer.Line($"object{file.OrNull} owner = this.{Owner};");
            writer.Line($"bool isSealed = this._observantSeal == {Seal};");
            using (writer.Block("if (isSealed && (owner == null || owner == (object)this))"))
            {
                writer.Line($"this.{Owner} = this;");
                writer.Line("return;");
            }

            writer.Gap();
            AttachmentEmitter.EmitTrackingStart(file);
            EmitResets();
            writer.Line($"this.{Owner} = this;");
            writer.Line($"this._observantSeal = {Seal};");
            AttachmentEmitter.EmitLateStart(file);
        }
    }

    private void EmitResets()
    {
        if (_resets.Count == 0 || !AttachmentEmitter.WaitsInProxy(file))
        {
            file.Writer.Lines(_resets);
            return;
        }

        using (file.Writer.Block($"if (!isSealed || owner != {Seal})"))
        {
            file.Writer.Lines(_resets);
        }

        file.Writer.Gap();
    }
}
