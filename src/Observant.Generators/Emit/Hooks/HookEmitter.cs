using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Declares the hooks that the user implemented, and connects the collection hooks.</summary>
internal static class HookEmitter
{
    public static string FollowMethod(string name) => "ObservantFollow" + name;

    public static void EmitDeclarations(Emission file)
    {
        foreach (var hook in file.Type.Hooks.Declarations)
        {
            file.BeginMember(hook.IsOblivious);
            file.Writer.Line(hook.Signature);
        }
    }

    public static void EmitCollectionHooks(Emission file)
    {
        foreach (string name in file.Type.HookedCollections)
        {
            string member = file.Type.Exposures.FirstOrDefault(exposure => exposure.Name == name)?.Member
                ?? file.Type.Properties.First(property => property.Name == name).Field ?? name;
            string call = $"owner.On{name}CollectionChanged(e)";
            bool isRestorable = file.Type.Tracking?.Members.Any(tracked => tracked.IsDeep && tracked.Name == name) == true;
            string body = isRestorable ? $"{{ if (!owner.{Names.Changes}.IsRestoringItems) {call}; }}" : call;
            file.Writer.Member($$"""
                {{file.State.Field("ObservantCollectionHook" + file.OrNull, "_observantHookOf" + name)}}

                private void {{FollowMethod(name)}}()
                {
                    {{file.State.Claim()}}
                    ObservantCollectionHook.Follow(ref this._observantHookOf{{name}}, this, this.{{file.Proxies.Reader(member)}},
                        (owner, e) => {{body}});
                }
                """);
        }

        if (file.Type.HookedCollections.Any())
        {
            EmitWeakHook(file);
        }
    }

    // This is the same for every class, but a class that uses only hooks must not need the run time.
    private static void EmitWeakHook(Emission file)
    {
        const string Collection = Names.Specialized + "INotifyCollectionChanged";
        const string Args = Names.Specialized + "NotifyCollectionChangedEventArgs";
        const string Hooks = Names.Generic + "List<ObservantCollectionHook>";
        const string Table = $"global::System.Runtime.CompilerServices.ConditionalWeakTable<{Collection}, {Hooks}>";
        string owner = $"global::System.WeakReference<{file.Self}>", action = $"global::System.Action<{file.Self}, {Args}>";
        string owners = $"global::System.Runtime.CompilerServices.ConditionalWeakTable<ObservantCollectionHook, {owner}>";
        file.Writer.Member($$"""
            // Calls a hook without letting the collection keep its owner alive.
            private sealed class ObservantCollectionHook
            {
                private static readonly {{Table}} Subscribed = new {{Table}}();

                // Not a field, where a cloner would copy the weak reference and have its handle freed twice.
                private static readonly {{owners}} Owners = new {{owners}}();

                private {{action}} _call;
                private {{Collection}}{{file.OrNull}} _source;

                public static void Follow(ref ObservantCollectionHook{{file.OrNull}} hook, {{file.Self}} owner, {{Collection}}{{file.OrNull}} source, {{action}} call)
                {
                    if (hook?._source == source) return;
                    hook?.Stop();
                    if (source == null) return;
                    hook = new ObservantCollectionHook { _call = call, _source = source };
                    Owners.Add(hook, new {{owner}}(owner));
                    source.CollectionChanged += hook.OnChanged;

                    // Hooks of collected owners are swept here too, since the collection may never change again.
                    {{Hooks}} all = Subscribed.GetValue(source, key => new {{Hooks}}(1));
                    lock (all)
                    {
                        if (all.Count == all.Capacity && all.RemoveAll(other => other.LiveOwner() is null) < all.Count) all.Capacity *= 2;
                        all.Add(hook);
                    }
                }

                private void OnChanged(object{{file.OrNull}} sender, {{Args}} e)
                {
                    if (this.LiveOwner() is {{file.Self}} owner) this._call(owner, e);
                }

                private {{file.Self}}{{file.OrNull}} LiveOwner()
                {
                    if (this._source != null && Owners.TryGetValue(this, out var known) && known.TryGetTarget(out {{file.Self}} owner)) return owner;
                    this.Stop();
                    return null;
                }

                private void Stop()
                {
                    if (this._source != null) this._source.CollectionChanged -= this.OnChanged;
                    this._source = null;
                }
            }
            """);
    }
}
