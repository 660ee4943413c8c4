using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Writes a tracked class's public members. An object has no tracker until it is first set or put in a graph.</summary>
internal static class TrackingEmitter
{
    private const string Changes = "this." + Names.Changes;
    private const string IfTouched = "this.ObservantChangesIfAny";
    private const string Helper = Names.Services + "TrackedObject";
    private const string ChangeList = $"{Names.Generic}IReadOnlyList<{Names.Runtime}PropertyChange>";

    // A mock stubs the virtual method. Each class implements the interface again, so that the last one makes the tracker then.
    private const string NewTracker = $"this.ObservantCreateTracker() as {Names.Tracker} ?? new {Names.Tracker}(this)";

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
                {member.Accessibility} {Names.Runtime}CollectionChanges<{member.Type}> Get{member.Name}Changes() =>
                    {Changes}.GetCollectionChanges<{member.Type}>({CSharpText.Literal(member.Name)});
                """);
        }

        if (tracking.IsRoot)
        {
            EmitStorage(file, isDeep);
        }
        else if (TrackerEmitter.IsNeeded(file))
        {
            file.Writer.Member($"{Emission.Hidden}\nprotected override {Names.Services}ChangeTracker ObservantCreateTracker() "
                + $"=> new {Names.Tracker}(this);");
            EmitOwnership(file);
            if (isDeep)
            {
                file.Writer.Member($"{Emission.Hidden}\nprotected override bool ObservantTracksDeep => true;");
            }
        }

        TrackerEmitter.Emit(file);
    }

    private static void EmitInterface(Emission file, TrackingModel tracking)
    {
        file.Writer.Member("/// <inheritdoc/>");
        file.Writer.Lines(tracking.IsChanged!.Attributes);
        file.Writer.Line($"{tracking.IsChanged.Modifiers} bool IsChanged => {IfTouched}?.IsChanged == true;");
        file.Writer.Member($$"""
            /// <inheritdoc/>
            public void AcceptChanges() => {{IfTouched}}?.AcceptChanges();

            /// <inheritdoc/>
            public void RejectChanges() => {{Changes}}.RejectChanges();

            /// <inheritdoc/>
            public void RejectChange(string propertyName) => {{Changes}}.RejectChange(propertyName);

            /// <inheritdoc/>
            public bool HasChanged(string propertyName) =>
                {{Helper}}.HasChanged(this, {{IfTouched}}, propertyName);

            /// <inheritdoc/>
            public bool WasAssigned(string propertyName) =>
                {{Helper}}.WasAssigned(this, {{IfTouched}}, propertyName);

            /// <inheritdoc/>
            public object{{file.OrNull}} GetOriginalValue(string propertyName) =>
                ({{IfTouched}} ?? {{NewTracker}}).GetOriginalValue(propertyName);

            /// <inheritdoc/>
            public {{ChangeList}} GetChanges() =>
                {{Helper}}.GetChanges({{IfTouched}});

            /// <inheritdoc/>
            public {{ChangeList}} GetAssignments() =>
                {{Helper}}.GetAssignments({{IfTouched}});
            """);
    }

    private static void EmitStorage(Emission file, bool isDeep)
    {
        const string Tracker = Names.Services + "ChangeTracker";
        var writer = file.Writer;
        EmitHidden(file, $"{file.Transient}{file.Protected} {Names.Tracker}{file.OrNull} _observantTracker;");
        EmitHidden(file, $"""
            {file.Protected} {Names.Tracker} {Names.Changes} => this._observantTracker?.BelongsTo(this) == true
                ? this._observantTracker
                : ({Names.Tracker}){Helper}.Start(this);
            """);
        writer.Member($"private {Names.Tracker}{file.OrNull} ObservantChangesIfAny =>\n    {TrackerIfTouched(file, isDeep)};");
        EmitOwnership(file);
        EmitHidden(file, $"{file.ProtectedVirtual} {Tracker} ObservantCreateTracker() => new {Names.Tracker}(this);");
        if (!file.Type.Header.IsSealed)
        {
            EmitHidden(file, $"protected virtual bool ObservantTracksDeep => {(isDeep ? "true" : "false")};");
        }
    }

    private static void EmitOwnership(Emission file) => file.Writer.Member($"""
        {Names.Services}ChangeTracker {Names.Services}ITrackerOwner.Tracker =>
            this._observantTracker?.BelongsTo(this) == true
                ? this._observantTracker
                : this._observantTracker = {NewTracker};
        """);

    // A child can be changed before its owner has a tracker, so a class with deep members must make one to answer.
    private static string TrackerIfTouched(Emission file, bool isDeep)
    {
        if (!file.Type.Header.IsSealed)
        {
            return $"this._observantTracker == null && !this.ObservantTracksDeep ? null : {Changes}";
        }

        return isDeep ? Changes : $"this._observantTracker == null ? null : {Changes}";
    }

    private static void EmitHidden(Emission file, string member)
    {
        file.Writer.Gap();
        file.HideIfProtected();
        file.Writer.Text(member);
    }
}
