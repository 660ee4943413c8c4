using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Writes a tracked class's public members. An object has no tracker until it is first set or put in a graph.</summary>
internal static class TrackingEmitter
{
    private const string Changes = "this." + Names.Changes;
    private const string ChangeList = $"{Names.Generic}IReadOnlyList<{Names.Runtime}PropertyChange>";

    public static void Emit(Emission file)
    {
        if (file.Type.Tracking is not { } tracking)
        {
            return;
        }

        bool isDeep = tracking.Members.Any(member => member.IsDeep);
        if (tracking.IsRoot)
        {
            EmitInterface(file, tracking);
        }

        foreach (string method in tracking.EditMethods)
        {
            file.Writer.Member($"/// <inheritdoc/>\npublic void {method}() => {Changes}.{method}();");
        }

        foreach (var member in tracking.Members.Where(member => member.Kind == TrackedKind.Collection))
        {
            file.Writer.Member($"""
                /// <summary>Gives the items of <c>{member.Name}</c> that were added, removed or modified since the last accept.</summary>
                {member.Accessibility} {Names.Runtime}CollectionChanges<{member.Type}> Get{member.Name}Changes() => {Changes}.GetCollectionChanges<{member.Type}>({CSharpText.Literal(member.Name)});
                """);
        }

        if (tracking.IsRoot)
        {
            EmitStorage(file, isDeep);
        }
        else if (TrackerEmitter.IsNeeded(file))
        {
            file.Writer.Member($"{Emission.Hidden}\nprotected override {Names.Services}ChangeTracker ObservantCreateTracker() => new {Names.Tracker}(this);");
            if (isDeep)
            {
                file.Writer.Member($"{Emission.Hidden}\nprotected override bool ObservantTracksDeep => true;");
            }
        }

        TrackerEmitter.Emit(file);
    }

    private static void EmitInterface(Emission file, TrackingModel tracking)
    {
        const string Untouched = "this.ObservantIsUntouched";
        const string Answer = $"{Untouched} ? {Names.Services}ChangeTracker.AnswerUntouched(this, propertyName)";
        const string NoChanges = $"{Untouched} ? global::System.Array.Empty<{Names.Runtime}PropertyChange>()";
        file.Writer.Member("/// <inheritdoc/>");
        file.Writer.Lines(tracking.IgnoreAttributes.Select(name => $"[global::{name}]"));
        file.Writer.Line($"public bool IsChanged => !{Untouched} && {Changes}.IsChanged;");
        file.Writer.Member($$"""
            /// <inheritdoc/>
            public void AcceptChanges() { if (!{{Untouched}}) {{Changes}}.AcceptChanges(); }

            /// <inheritdoc/>
            public void RejectChanges() => {{Changes}}.RejectChanges();

            /// <inheritdoc/>
            public void RejectChange(string propertyName) => {{Changes}}.RejectChange(propertyName);

            /// <inheritdoc/>
            public bool HasChanged(string propertyName) => {{Answer}} : {{Changes}}.HasChanged(propertyName);

            /// <inheritdoc/>
            public bool WasAssigned(string propertyName) => {{Answer}} : {{Changes}}.WasAssigned(propertyName);

            /// <inheritdoc/>
            public object{{file.OrNull}} GetOriginalValue(string propertyName) => ({{Untouched}} ? this.ObservantCreateTracker() : {{Changes}}).GetOriginalValue(propertyName);

            /// <inheritdoc/>
            public {{ChangeList}} GetChanges() => {{NoChanges}} : {{Changes}}.GetChanges();

            /// <inheritdoc/>
            public {{ChangeList}} GetAssignments() => {{NoChanges}} : {{Changes}}.GetAssignments();
            """);
    }

    private static void EmitStorage(Emission file, bool isDeep)
    {
        const string HasTracker = "this._observantTracker?.BelongsTo(this) == true";

        // A child can be changed before its owner has a tracker, so a class with deep members must make one to answer.
        string isUntouched = !file.Type.Header.IsSealed ? "this._observantTracker == null && !this.ObservantTracksDeep"
            : isDeep ? "false" : "this._observantTracker == null";
        file.Writer.Member($$"""
            {{Emission.Hidden}}
            {{file.Transient}}{{file.Protected}} {{Names.Tracker}}{{file.OrNull}} _observantTracker;

            private bool ObservantIsUntouched => {{isUntouched}};

            {{Names.Services}}ChangeTracker {{Names.Services}}ITrackerOwner.Tracker =>
                {{HasTracker}} ? this._observantTracker : this._observantTracker = ({{Names.Tracker}})this.ObservantCreateTracker();

            {{Emission.Hidden}}
            {{file.Protected}} {{Names.Tracker}} {{Names.Changes}} => {{HasTracker}} ? this._observantTracker : this.ObservantStartTracking();

            {{Emission.Hidden}}
            {{file.ProtectedVirtual}} {{Names.Services}}ChangeTracker ObservantCreateTracker() => new {{Names.Tracker}}(this);

            private {{Names.Tracker}} ObservantStartTracking()
            {
                {{Names.Tracker}} changes = this._observantTracker = ({{Names.Tracker}})this.ObservantCreateTracker();
                changes.Attach();
                return changes;
            }
            """);
        if (!file.Type.Header.IsSealed)
        {
            file.Writer.Member($"{Emission.Hidden}\nprotected virtual bool ObservantTracksDeep => {(isDeep ? "true" : "false")};");
        }
    }
}
