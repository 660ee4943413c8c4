using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>
/// Writes what subscribes to values that never passed a setter: the constructor, the call for the user's, or the lazy way.
/// </summary>
internal static class AttachmentEmitter
{
    /// <summary>The statement with which a member's accessors begin, if they are the ones to attach.</summary>
    public static string? OnAccess(Emission file, string member) =>
        file.Plan.AttachOnAccess.Count > 0 && file.Plan.AttachOnAccess.Contains(member)
            ? "if (!this._observantAttached) this.ObservantAttach();"
            : null;

    public static void Emit(Emission file)
    {
        var (writer, plan, header) = (file.Writer, file.Plan, file.Type.Header);
        if (plan.AddsConstructor)
        {
            writer.Member("/// <summary>Makes a new instance.</summary>");
            string accessibility = header.IsAbstract ? "protected" : "public";
            writer.Line($"{accessibility} {CSharpText.TypeIdentifier(header.Name)}() => this.{Names.Initialize}();");
        }

        if (plan.AddsInitialize)
        {
            writer.Member("/// <summary>Subscribes to the values that initializers and the constructor have stored.</summary>");
            using (writer.Block($"private void {Names.Initialize}()"))
            {
                if (TracksDeep(file))
                {
                    writer.Line($"this.{Names.Changes}.Attach();");
                }

                EmitSteps(file, watches: plan.WatchesWhenInitialized);
            }
        }

        if (plan.AttachOnAccess.Count > 0)
        {
            writer.Member($"{file.Transient}private bool _observantAttached;");
            writer.Gap();
            using (writer.Block("private void ObservantAttach()"))
            {
                // Asking starts tracking. A tracker that is starting reads the getters itself, before it has subscribed.
                if (TracksDeep(file))
                {
                    writer.Line($"if (this.{Names.Changes}.IsAttaching) return;");
                }

                writer.Line("this._observantAttached = true;");
                EmitSteps(file, watches: plan.PathStart == PathStart.OnInitialize);
            }
        }

        if (plan.Listens)
        {
            string handler = plan.WakesBase ? "{ }" : "this.ObservantHear(e.PropertyName)";
            writer.Member($$"""
                {{file.Transient}}private bool _observantListens;

                private void ObservantListen()
                {
                    if (this._observantListens) return;
                    this._observantListens = true;
                    (({{Names.ComponentModel}}INotifyPropertyChanged)this).PropertyChanged += (sender, e) => {{handler}};
                }
                """);
        }
    }

    private static bool TracksDeep(Emission file) => file.Type.Tracking?.Members.Any(member => member.IsDeep) == true;

    // Tracking has subscribed first and hooks come last, so that a hook finds everything else up to date.
    private static void EmitSteps(Emission file, bool watches)
    {
        if (watches)
        {
            file.Writer.Line(PathEmitter.Start);
        }

        if (file.Plan.Listens)
        {
            file.Writer.Line("this.ObservantListen();");
        }

        file.Writer.Lines(file.Type.HookedCollections.Select(name => $"this.{HookEmitter.FollowMethod(name)}();"));
    }
}
