using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>
/// Writes the setter of a tracked property that only stores and raises. Between a first change and its undoing there is
/// nothing to track, so that case is a plain setter and every other is one call.
/// </summary>
internal static class TrackedSetterEmitter
{
    public static bool TryEmit(Emission file, PropertyModel property, TrackedMember member)
    {
        if (!OnlyStoresAndRaises(file, property, member) || file.Raiser.PlainArgs(property.Name) is not { } args)
        {
            return false;
        }

        string store = PropertyEmitter.Store(property);
        string slot = "changes." + TrackerEmitter.SlotOf(member);
        string isOriginal =
            PropertyEmitter.Compare(property, property.Comparison, slot + ".Original", "value", forEquality: true);
        string differs = PropertyEmitter.Compare(property, property.Comparison, store, "value", forEquality: false);
        var writer = file.Writer;
        writer.Line($"{Names.Tracker} changes = {TrackerEmitter.Cast(file)}this._observantTracker;");
        using (writer.Block($"if (changes == null || !{slot}.IsSteady || {isOriginal} || !changes.BelongsTo(this))"))
        {
            writer.Line($"changes = {TrackerEmitter.Current(file)};");
            writer.Line($"changes.Set(ref {slot}, ref {store}, value, {args});");
        }

        using (writer.Block($"else if ({differs})"))
        {
            writer.Line($"{store} = value;");
            writer.Line(file.Raiser.Changed(property.Name));
        }

        return true;
    }

    private static bool OnlyStoresAndRaises(Emission file, PropertyModel property, TrackedMember member) =>
        member is { Kind: TrackedKind.Value, IsVolatile: false }
        && member.Type == property.Type
        && property is { Hooks: 0, Storage: not Storage.BaseProperty, Comparison: Comparison.Operator or Comparison.Default }
        && file.Type is { Hooks.OnAnyPropertyChanged: false, Raising.Changing: null }
        && file.OnSet(property.Name) is null or { Dependents.Count: 0, Roots.Count: 0 };
}
