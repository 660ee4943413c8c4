using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>
/// Writes what subscribes to values that never passed a setter: the constructor, the call for the user's, or the lazy way.
/// </summary>
internal static class AttachmentEmitter
{
    public const string AttachOnce = "if (!this._observantAttached) this.ObservantAttach();";

    private const string OwnEvent = $"(({Names.ComponentModel}INotifyPropertyChanged)this).PropertyChanged";

    /// <summary>The statements with which a member's accessors begin.</summary>
    public static IEnumerable<string> OnAccess(Emission file, string member)
    {
        if (file.Plan.StartsState)
        {
            yield return file.State.Claim();
        }

        if (file.Plan.AttachOnAccess.Count > 0 && file.Plan.AttachOnAccess.Contains(member))
        {
            yield return AttachOnce;
        }
    }

    public static bool TracksDeep(Emission file) => file.Type.Tracking?.Members.Any(member => member.IsDeep) == true;

    /// <summary>Whether a proxy starts at its first use, because starting would read an override that is not ready.</summary>
    public static bool WaitsInProxy(Emission file) =>
        file.Plan is { StartsState: true, AddsInitialize: true } && file.Type.Loading.HasVirtualProperties;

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
            EmitInitialize(file);
        }

        if (plan.AttachOnAccess.Count > 0)
        {
            writer.Member(file.State.Field("bool", "_observantAttached"));
            writer.Gap();
            using (writer.Block("private void ObservantAttach()"))
            {
                EmitTrackingStart(file);
                writer.Line("this._observantAttached = true;");
                EmitSteps(file, watches: plan.PathStart == PathStart.OnInitialize);
            }
        }

        if (plan.Listens)
        {
            EmitListening(file);
        }
    }

    /// <summary>Asking starts tracking. A tracker that is starting reads the getters itself, before it has subscribed.</summary>
    public static void EmitTrackingStart(Emission file)
    {
        if (TracksDeep(file))
        {
            file.Writer.Line($"if (this.{Names.Changes}.IsAttaching) return;");
        }
    }

    /// <summary>Writes what follows the start of tracking in an object that no constructor has started.</summary>
    public static void EmitLateStart(Emission file)
    {
        if (file.Plan.AttachOnAccess.Count > 0)
        {
            file.Writer.Line(AttachOnce);
        }
        else if (file.Plan.StartsState)
        {
            EmitSteps(file, watches: file.Plan.WatchesWhenInitialized);
        }
    }

    private static void EmitInitialize(Emission file)
    {
        var writer = file.Writer;
        writer.Member("/// <summary>Subscribes to the values that initializers and the constructor have stored.</summary>");
        using (writer.Block($"private void {Names.Initialize}()"))
        {
            if (WaitsInProxy(file))
            {
                writer.Line("// A proxy's overrides are not ready yet, so it starts when it is first used.");
                using (writer.Block($"if ({file.Proxies.Test()})"))
                {
                    writer.Line(file.State.PutOffStart());
                    writer.Line("return;");
                }

                writer.Gap();
            }

            if (file.Plan.StartsState)
            {
                writer.Line(file.State.Claim());
            }

            if (TracksDeep(file))
            {
                writer.Line($"this.{Names.Changes}.Attach();");
            }

            EmitSteps(file, watches: file.Plan.WatchesWhenInitialized);
        }
    }

    private static void EmitListening(Emission file)
    {
        string handler = file.Plan.WakesBase ? "(sender, e) => { }" : "this.ObservantOnOwnEvent";
        file.Writer.Member($$"""
            {{file.State.Field("bool", "_observantListens")}}

            private void ObservantListen()
            {
                {{file.State.Claim()}}
                if (this._observantListens) return;
                this._observantListens = true;
                {{OwnEvent}} += {{handler}};
            }
            """);
        if (file.Plan.WakesBase)
        {
            return;
        }

        // A deep copy has a copy of the handler, which leads to itself.
        file.State.OnReset($"{OwnEvent} -= {handler};");
        file.Writer.Member($$"""
            private void ObservantOnOwnEvent(object{{file.OrNull}} sender, {{Emission.ChangedArgs}} e)
            {
                // A shallow copy has this handler too, and needs it only until it has its own.
                {{file.Self}} target = sender as {{file.Self}} ?? this;
                if ((object)target != (object)this && target.{{OwnedState.Owner}} != (object)this) return;
                target.ObservantOwn();
                target.ObservantHear(e.PropertyName);
            }
            """);
    }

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
        file.Writer.Lines(WatcherEmitter.Starts(file));
    }
}
