using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>
/// Writes what is called after values were written to fields. Observant.EntityFrameworkCore finds both methods by name, in
/// compiled libraries too, so the names never change.
/// </summary>
internal static class LoadingEmitter
{
    public const string CatchUp = "ObservantCatchUp";

    private const string Serialization = "global::System.Runtime.Serialization.";

    public static bool CatchesUp(Emission file) => file.Plan.StartsState || HandRaiseEmitter.HasStateToRefresh(file);

    public static void Emit(Emission file)
    {
        if (CatchesUp(file))
        {
            EmitCatchUp(file);
        }

        if (file.Plan.StartsState && file.Type.Loading.TakesDeserializedCallback)
        {
            EmitDeserialized(file);
        }

        // Elsewhere the generated OnPropertyChanged(name) does this.
        if (file.Type.Raising is { Changed.TellsReaders: false } && file.Type.Properties.Count > 0)
        {
            EmitRaiseWritten(file);
        }
    }

    private static void EmitCatchUp(Emission file)
    {
        var writer = file.Writer;
        writer.Member("// Moves every subscription to what the fields hold now.");
        using (writer.Block($"private void {CatchUp}()"))
        {
            if (file.Plan.StartsState)
            {
                writer.Line(file.State.Claim());
            }

            if (file.Plan.AttachOnAccess.Count > 0)
            {
                writer.Line(AttachmentEmitter.AttachOnce);
            }

            writer.Lines(file.Type.HookedCollections.Select(name => $"this.{HookEmitter.FollowMethod(name)}();"));
            HandRaiseEmitter.EmitRefresh(file);
        }
    }

    // A setter may have started the state before the serializer wrote the rest to fields.
    private static void EmitDeserialized(Emission file)
    {
        var writer = file.Writer;
        writer.Member($"[{Serialization}OnDeserialized]");
        using (writer.Block($"private void ObservantDeserialized({Serialization}StreamingContext context)"))
        {
            if (AttachmentEmitter.TracksDeep(file))
            {
                writer.Line($"this.{Names.Changes}.Attach();");
            }

            writer.Line($"this.{CatchUp}();");
        }
    }

    private static void EmitRaiseWritten(Emission file)
    {
        const string Declaration = "private void ObservantRaiseWritten(string name)";
        var writer = file.Writer;
        string raise = Raiser.Spell(file.Raiser.ChangedCall, "this", () => $"new {Emission.ChangedArgs}(name)", "name");
        writer.Member("// Raises a property whose field a store has written, and what reads it.");
        using (writer.Block(Declaration))
        {
            if (file.Plan.OnSet.Count == 0)
            {
                writer.Line(raise);
                return;
            }

            using (writer.Block("switch (name)"))
            {
                foreach (var reaction in file.Plan.OnSet)
                {
                    EmitCase(file, reaction);
                }

                using (writer.Indent("default:"))
                {
                    writer.Line(raise);
                    writer.Line("break;");
                }
            }
        }
    }

    private static void EmitCase(Emission file, Reaction reaction)
    {
        using (file.Writer.Indent($"case {CSharpText.Literal(reaction.Name)}:"))
        {
            file.Writer.Lines(PathEmitter.Following(reaction));
            ComputedEmitter.EmitDependents(file, reaction.Dependents, file.Raiser.Changed(reaction.Name));
            file.Writer.Line("break;");
        }
    }
}
