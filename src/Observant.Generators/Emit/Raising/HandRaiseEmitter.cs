using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Writes what follows when the user's code raises a name, or the empty name, after writing past the setters.</summary>
internal static class HandRaiseEmitter
{
    private const string RefreshAll = "this.ObservantRefreshAll();";

    /// <summary>
    /// Whether the empty name, which tells bindings everything, leaves something of the class's own out of date.
    /// </summary>
    public static bool RefreshesAll(Emission file) =>
        file.Type.Raising is { } raising
        && (raising.HasGate || raising.Changed.TellsReaders)
        && HasStateToRefresh(file);

    public static bool HasStateToRefresh(Emission file) =>
        file.Plan.Roots.Count > 0 || file.Type.LiveViews.Count > 0 || file.Type.Validation?.Checks.Count > 0;

    /// <summary>Whether the generated method that takes a name has more to do than raise it.</summary>
    public static bool HasWork(Emission file) =>
        file.Plan.OnRaisedByHand.Count > 0 || (RefreshesAll(file) && !file.Type.Raising!.HasGate);

    /// <summary>Writes a raise that first brings the class up to date, if the name is empty.</summary>
    public static void EmitRaise(Emission file, string raise, string name)
    {
        string refresh = $"if (string.IsNullOrEmpty({name})) {RefreshAll}";
        if (file.Type.LiveViews.Count == 0 && file.Type.Validation is null)
        {
            file.Writer.Line(refresh);
            file.Writer.Line(raise);
        }
        else
        {
            file.Writer.Line($"try {{ {refresh} }}");
            file.Writer.Line($"finally {{ {raise} }}");
        }
    }

    /// <summary>Writes the body of the generated method that takes <c>propertyName</c>.</summary>
    public static void EmitBody(Emission file, string raise)
    {
        var writer = file.Writer;
        using (writer.Block("switch (propertyName ?? \"\")"))
        {
            foreach (var reaction in file.Plan.OnRaisedByHand)
            {
                using (writer.Indent($"case {CSharpText.Literal(reaction.Name)}:"))
                {
                    EmitReaction(file, reaction, raise);
                    writer.Line("break;");
                }
            }

            using (writer.Indent("default:"))
            {
                EmitPlainRaise(file, raise);
                writer.Line("break;");
            }
        }
    }

    public static void EmitRefreshAll(Emission file)
    {
        if (!RefreshesAll(file))
        {
            return;
        }

        var writer = file.Writer;
        writer.Gap();
        using (writer.Block("private void ObservantRefreshAll()"))
        {
            EmitRefresh(file);
        }
    }

    /// <summary>Writes the statements that follow every path again and bring every view and check up to date.</summary>
    public static void EmitRefresh(Emission file)
    {
        if (file.Plan.Roots.Count > 0)
        {
            file.Writer.Line($"this.{PathEmitter.Field}.FollowAll(this);");
        }

        EmitViewUpdates(file, firstView: 0);
        if (file.Type.Validation?.Checks.Count > 0)
        {
            file.Writer.Line(CheckMarks.Refresh);
        }
    }

    private static void EmitReaction(Emission file, Reaction reaction, string raise)
    {
        if (reaction.Name.Length == 0)
        {
            EmitPlainRaise(file, raise);
            ComputedEmitter.EmitDependents(file, reaction.Dependents);
        }
        else
        {
            file.Writer.Lines(PathEmitter.Following(reaction));
            ComputedEmitter.EmitDependents(file, reaction.Dependents, raise);
        }
    }

    // Every raise passes a gate, which sees to the empty name where there is one.
    private static void EmitPlainRaise(Emission file, string raise)
    {
        if (RefreshesAll(file) && !file.Type.Raising!.HasGate)
        {
            EmitRaise(file, raise, "propertyName");
        }
        else
        {
            file.Writer.Line(raise);
        }
    }

    private static void EmitViewUpdates(Emission file, int firstView)
    {
        var views = file.Type.LiveViews;
        if (firstView == views.Count)
        {
            return;
        }

        string update = $"this.{LiveViewEmitter.UpdateMethod(views[firstView].Name)}();";
        if (firstView == views.Count - 1)
        {
            file.Writer.Line(update);
            return;
        }

        file.Writer.Line($"try {{ {update} }}");
        using (file.Writer.Block("finally"))
        {
            EmitViewUpdates(file, firstView + 1);
        }
    }
}
