using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Writes a tracked class's public members. An object has no tracker until it is first set or asked.</summary>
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
            EmitInterface(file, tracking, isDeep);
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

    private static void EmitInterface(Emission file, TrackingModel tracking, bool isDeep)
    {
        // A child can be changed before its owner has a tracker, so a class with deep members must make one to answer.
        string? mayBeChanged = !file.Type.Header.IsSealed ? "(this._observantTracker != null || this.ObservantTracksDeep)" : isDeep ? null : "this._observantTracker != null";
        file.Writer.Member("/// <inheritdoc/>");
        file.Writer.Lines(tracking.IgnoreAttributes.Select(name => $"[global::{name}]"));
        file.Writer.Line($"public bool IsChanged => {(mayBeChanged is null ? "" : mayBeChanged + " && ")}{Changes}.IsChanged;");
        file.Writer.Member($$"""
            /// <inheritdoc/>
            public void AcceptChanges() { {{(mayBeChanged is null ? "" : $"if ({mayBeChanged.Trim('(', ')')}) ")}}{{Changes}}.AcceptChanges(); }

            /// <inheritdoc/>
            public void RejectChanges() => {{Changes}}.RejectChanges();

            /// <inheritdoc/>
            public void RejectChange(string propertyName) => {{Changes}}.RejectChange(propertyName);

            /// <inheritdoc/>
            public bool HasChanged(string propertyName) => {{Changes}}.HasChanged(propertyName);

            /// <inheritdoc/>
            public bool WasAssigned(string propertyName) => {{Changes}}.WasAssigned(propertyName);

            /// <inheritdoc/>
            public object{{file.OrNull}} GetOriginalValue(string propertyName) => {{Changes}}.GetOriginalValue(propertyName);

            /// <inheritdoc/>
            public {{ChangeList}} GetChanges() => {{Changes}}.GetChanges();

            /// <inheritdoc/>
            public {{ChangeList}} GetAssignments() => {{Changes}}.GetAssignments();
            """);
    }

    private static void EmitStorage(Emission file, bool isDeep)
    {
        file.Writer.Member($$"""
            {{file.Transient}}private {{Names.Tracker}}{{file.OrNull}} _observantTracker;

            {{Names.Services}}ChangeTracker {{Names.Services}}ITrackerOwner.Tracker =>
                this._observantTracker ?? (this._observantTracker = ({{Names.Tracker}})this.ObservantCreateTracker());

            {{Emission.Hidden}}
            {{file.Protected}} {{Names.Tracker}} {{Names.Changes}} => this._observantTracker ?? this.ObservantStartTracking();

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
