using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>
/// Carries one command to one slot and its answer back, so that a generated tracker lists its slots only once. For
/// generated code only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct SlotVisitor
{
    private readonly ChangeTracker _tracker;
    private readonly SlotCommand _command;
    private readonly bool _keepsAssignment;
    private object? _newValue;

    internal SlotVisitor(ChangeTracker tracker, SlotCommand command, object? newValue = null, bool keepsAssignment = false)
    {
        _tracker = tracker;
        _command = command;
        _newValue = newValue;
        _keepsAssignment = keepsAssignment;
        Name = "";
    }

    /// <summary>The value to store when a visit returns true. It is null only if the property once held null.</summary>
    public readonly object NewValue => _newValue!;

    internal string Name { get; private set; }

    /// <summary>Null for a value slot.</summary>
    internal DeepMember? Member { get; private set; }

    internal object? Current { get; private set; }

    internal object? Original { get; private set; }

    /// <summary>The slot's state as the visit found it.</summary>
    internal bool IsAssigned { get; private set; }

    /// <inheritdoc cref="IsAssigned"/>
    internal bool IsChanged { get; private set; }

    /// <summary>Whether the value that was compared or stored differs from the one that the visit found.</summary>
    internal bool Differs { get; private set; }

    /// <summary>Visits a property that is tracked by value. Returns true if it must now store <see cref="NewValue"/>.</summary>
    public bool Visit<T>(string name, ref TrackedSlot<T> slot, T current, IEqualityComparer<T>? comparer = null)
    {
        (Name, Member, IsAssigned, IsChanged) = (name, null, slot.IsAssigned, slot.IsChanged);
        return _command != SlotCommand.Inspect && Execute(ref slot, current, comparer);
    }

    /// <summary>Visits a deeply tracked child. Returns true if the member must now store <see cref="NewValue"/>.</summary>
    public bool VisitChild(string name, ref DeepSlot slot, object? current) =>
        VisitMember(slot.Member ??= new DeepMember(_tracker, name), current);

    /// <summary>Visits a deeply tracked collection. Returns true if the member must now store <see cref="NewValue"/>.</summary>
    public bool VisitCollection<T>(string name, ref DeepSlot slot, IEnumerable<T>? current) =>
        VisitMember(slot.Member ??= new CollectionMember<T>(_tracker, name), current);

    /// <summary>Visits a deeply tracked dictionary. Returns true if the member must now store <see cref="NewValue"/>.</summary>
    public bool VisitDictionary<TKey, TValue>(string name, ref DeepSlot slot, IEnumerable<KeyValuePair<TKey, TValue>>? current) =>
        VisitMember(slot.Member ??= new DictionaryMember<TKey, TValue>(_tracker, name), current);

    // A lenient comparer hides a difference from tracking, but a binding would still show it.
    private static bool AreDistinct<T>(T left, T right, IEqualityComparer<T>? comparer) =>
        comparer?.Equals(left, right) == false || !EqualityComparer<T>.Default.Equals(left, right);

    private bool VisitMember(DeepMember member, object? current)
    {
        (Name, Member, IsAssigned, IsChanged, Current) = (member.Name, member, member.IsAssigned, member.IsChanged, current);
        Differs = !ReferenceEquals(current, _newValue);
        return _command == SlotCommand.Restore && Differs;
    }

    private bool Execute<T>(ref TrackedSlot<T> slot, T current, IEqualityComparer<T>? comparer)
    {
        switch (_command)
        {
            case SlotCommand.Read:
                slot.IsSteady = false;
                Current = current;
                Original = slot.IsAssigned ? slot.Value : Current;
                return false;

            case SlotCommand.Compare:
                Differs = AreDistinct(current, (T)_newValue!, comparer);
                return false;

            case SlotCommand.Accept when slot.IsAssigned:
                if (slot.IsChanged)
                {
                    _tracker.Mark(TrackedAnswer.OriginalValue, Name);
                }

                Write(ref slot, default);
                return false;

            case SlotCommand.Reject when slot.IsAssigned:
                Differs = slot.IsChanged || AreDistinct(current, slot.Value, comparer);
                _newValue = slot.Value;
                Write(ref slot, default);
                return true;

            case SlotCommand.Restore:
                return Restore(ref slot, current, (T)_newValue!, comparer);

            case SlotCommand.Rebase:
                Rebase(ref slot, current, (T)_newValue!, comparer ?? EqualityComparer<T>.Default);
                return false;

            default:
                return false;
        }
    }

    private readonly void Rebase<T>(ref TrackedSlot<T> slot, T current, T original, IEqualityComparer<T> comparer)
    {
        bool changed = !comparer.Equals(original, current);
        if (changed || slot.IsChanged)
        {
            _tracker.Mark(TrackedAnswer.OriginalValue, Name);
        }

        Write(ref slot, changed ? new TrackedSlot<T> { Value = original, IsAssigned = true, IsChanged = true } : default);
    }

    // An accept may have run since the value was saved, so whether it is a change is worked out afresh.
    private bool Restore<T>(ref TrackedSlot<T> slot, T current, T value, IEqualityComparer<T>? comparer)
    {
        Differs = AreDistinct(current, value, comparer);
        if (!Differs && !slot.IsAssigned)
        {
            return false;
        }

        var original = slot.IsAssigned ? slot.Value : current;
        bool changed = Differs ? !(comparer ?? EqualityComparer<T>.Default).Equals(original, value) : slot.IsChanged;
        bool assigned = changed || (_keepsAssignment && slot.IsAssigned);
        Write(ref slot, assigned ? new TrackedSlot<T> { Value = original, IsAssigned = true, IsChanged = changed } : default);
        return true;
    }

    private readonly void Write<T>(ref TrackedSlot<T> slot, TrackedSlot<T> state)
    {
        slot = state;
        if (state.IsAssigned != IsAssigned)
        {
            _tracker.NoteAssignment(state.IsAssigned, Name);
        }

        if (state.IsChanged != IsChanged)
        {
            _tracker.CountSlot(state.IsChanged, Name);
        }
    }
}
