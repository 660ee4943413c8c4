using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Writes <c>[Deferrable]</c> and <c>[Dispatch]</c>. A name is first deferred, then posted, then delivered.</summary>
internal static class HoldingEmitter
{
    public static void Emit(Emission file)
    {
        if (!file.Type.HoldsNotifications)
        {
            return;
        }

        var writer = file.Writer;
        bool defers = file.Type.Deferral == Feature.Declared, dispatches = file.Type.Dispatch == Feature.Declared;
        string post = defers ? "ObservantPost" : "ObservantHold";
        if (!file.Type.Raising!.HasGate)
        {
            writer.Member(
                $"{Emission.Hidden}\n{file.Protected} void {Names.Raise}({Emission.ChangedArgs} e) => this.ObservantHold(e);");
        }

        if (defers)
        {
            const string Deferred = Names.Services + "DeferredNotifications";
            string next = dispatches ? post : "ObservantDeliver";
            writer.Member($$"""
                {{file.State.Field(Deferred + file.OrNull, "_observantDeferred")}}

                /// <summary>Holds notifications back until the outermost scope is disposed, and then raises each name once.</summary>
                {{Emission.Generated}}
                public global::System.IDisposable {{Names.Defer}}()
                {
                    {{file.State.Claim()}}
                    return (this._observantDeferred ?? (this._observantDeferred = new {{Deferred}}(this.{{next}}))).Begin();
                }

                private void ObservantHold({{Emission.ChangedArgs}} e)
                {
                    {{file.State.Claim()}}
                    if (this._observantDeferred == null || !this._observantDeferred.TryHold(e)) this.{{next}}(e);
                }
                """);
        }

        if (dispatches)
        {
            const string Dispatcher = Names.Services + "UiDispatcher";
            writer.Member($$"""
                {{file.State.Field(Dispatcher, "_observantDispatcher", $"new {Dispatcher}()")}}

                {{Emission.Hidden}}
                {{file.Protected}} {{Dispatcher}} {{Names.Dispatcher}}
                {
                    get { {{file.State.Claim()}} return this._observantDispatcher; }
                }

                private void {{post}}({{Emission.ChangedArgs}} e)
                {
                    if (!this.{{Names.Dispatcher}}.TryPost((owner, args) => (({{file.Self}})owner).ObservantDeliver(args), this, e)) this.ObservantDeliver(e);
                }
                """);
        }

        writer.Gap();
        using (writer.Block($"private void ObservantDeliver({Emission.ChangedArgs} e)"))
        {
            // With no gate, only generated raises come this way, and they come after their relay has returned.
            if (file.Raiser.Relays && !file.Type.Raising.HasGate)
            {
                file.Raiser.EmitMarked(RaisingEmitter.Delivery(file));
            }
            else
            {
                writer.Line(RaisingEmitter.Delivery(file));
            }
        }
    }
}
