using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Writes the body of one setter. The order of its steps is part of the contract.</summary>
internal sealed class SetterEmitter(Emission file, PropertyModel property, TrackedMember? member)
{
    private const PropertyHooks ChangingHooks = PropertyHooks.ChangingWithValue | PropertyHooks.ChangingWithBoth;

    private readonly SourceWriter _writer = file.Writer;
    private readonly string _store = PropertyEmitter.Store(property);
    private readonly string _name = CSharpText.Literal(property.Name);

    // An init accessor sets the original, so it records nothing.
    private readonly TrackedMember? _tracked = property.IsInitOnly ? null : member;

    // A property that is switched off still runs the hooks that were written for it.
    private bool HasAnyHook => file.Type.Hooks.OnAnyPropertyChanged && !property.IsSilent;

    private bool RaisesChanging => file.Type.Raising?.Changing is not null && !property.IsSilent;

    private string Value => PropertyEmitter.Argument(property, "value");

    private string OldValue => PropertyEmitter.Argument(property, "oldValue");

    private string Slot => "changes." + TrackerEmitter.SlotOf(_tracked!);

    /// <summary>The statements that move subscriptions to a value that has just been stored.</summary>
    public static IEnumerable<string> Following(Emission file, PropertyModel property, string owner) =>
        PathEmitter.Following(file.OnSet(property.Name), owner)
            .Concat(property.Hooks.HasFlag(PropertyHooks.CollectionChanged)
                ? [$"{owner}.{HookEmitter.FollowMethod(property.Name)}();"]
                : []);

    public void Emit()
    {
        _writer.Lines(AttachmentEmitter.OnAccess(file, property.Name));
        if (_tracked is not null && TrackedSetterEmitter.TryEmit(file, property, _tracked))
        {
            return;
        }

        Prepare();
        if (_tracked is null)
        {
            ChangeIfDifferent();
            return;
        }

        // The state has changed even if a hook or handler throws, so bindings to IsChanged must still hear of it.
        using (_writer.Block("try"))
        {
            ChangeIfDifferent();
        }

        _writer.Line("finally { changes.Announce(); }");
    }

    private void ChangeIfDifferent()
    {
        var comparison = _tracked is { IsDeep: true } && property.Comparison != Comparison.None
            ? Comparison.Reference
            : property.Comparison;
        if (comparison == Comparison.None)
        {
            Change();
        }
        else if (_tracked is null)
        {
            _writer.Line($"if ({PropertyEmitter.Compare(property, comparison, _store, "value", forEquality: true)}) return;");
            Change();
        }
        else
        {
            using (_writer.Block($"if ({PropertyEmitter.Compare(property, comparison, _store, "value", forEquality: false)})"))
            {
                Change();
            }
        }
    }

    private void Prepare()
    {
        if (_tracked is not null)
        {
            _writer.Line($"{Names.Tracker} changes = {TrackerEmitter.Current(file)};");
            if (TrackerEmitter.RestoresThroughSetter(property))
            {
                using (_writer.Block("if (changes.IsRestoring)"))
                {
                    _writer.Lines([$"{_store} = value;", .. Following(file, property, "this"), "return;"]);
                }
            }
        }

        if (Has(PropertyHooks.Coerce))
        {
            _writer.Line($"value = this.Coerce{property.Name}({Value});");
        }

        RecordAssignment(afterUserCode: Has(PropertyHooks.Coerce));
    }

    // User code may have accepted the changes, which lets the tracker go.
    private void RecordAssignment(bool afterUserCode)
    {
        if (_tracked is not null)
        {
            if (afterUserCode)
            {
                _writer.Line($"changes = {TrackerEmitter.Current(file)};");
            }

            string cast = _tracked is { Kind: TrackedKind.Value, Type: "object" } ? "(object)" : "";
            _writer.Line($"changes.Assign(ref {Slot}, {cast}{_store}, {_name});");
        }
    }

    private void Change()
    {
        if (Has(PropertyHooks.ChangingWithBoth | PropertyHooks.ChangedWithBoth) || HasAnyHook)
        {
            _writer.Line($"{property.Type} oldValue = {_store};");
        }

        Hook(PropertyHooks.ChangingWithValue, "Changing", Value);
        Hook(PropertyHooks.ChangingWithBoth, "Changing", $"{OldValue}, {Value}");
        if (RaisesChanging)
        {
            _writer.Lines(property.AlsoNotify.Prepend(property.Name).Distinct().Select(file.Raiser.Changing));
        }

        if (Has(ChangingHooks) || RaisesChanging)
        {
            RecordAssignment(afterUserCode: true);
        }

        _writer.Lines(WatcherEmitter.BeforeSet(file, property));
        _writer.Line($"{_store} = value;");
        if (property.Storage == Storage.BaseProperty
            && (Has(PropertyHooks.ChangedWithValue | PropertyHooks.ChangedWithBoth) || file.Type.Hooks.OnAnyPropertyChanged))
        {
            // Hooks are told what the base's setter stored, which need not be what it was given.
            _writer.Line($"value = {_store};");
        }

        UpdateTracking();
        _writer.Lines(Following(file, property, "this"));
        CheckMarks.EmitAroundSet(file, property, Tell);
    }

    private void Tell(EquatableArray<Run> dependents)
    {
        Hook(PropertyHooks.Changed, "Changed", "");
        Hook(PropertyHooks.ChangedWithValue, "Changed", Value);
        Hook(PropertyHooks.ChangedWithBoth, "Changed", $"{OldValue}, {Value}");
        if (HasAnyHook)
        {
            _writer.Line($"this.OnAnyPropertyChanged({_name}, {OldValue}, {Value});");
        }

        if (!property.IsSilent)
        {
            Raise(dependents);
        }
    }

    private void UpdateTracking()
    {
        // A base's setter may have stored something else than it was given.
        string stored = property.Storage == Storage.BaseProperty ? _store : "value";
        if (_tracked is { IsDeep: true })
        {
            _writer.Line($"changes.Update(ref {Slot}, {stored}, {_name});");
        }
        else if (_tracked is not null)
        {
            string original = (_tracked.Type == property.Type || property.IsDynamic ? "" : $"({property.Type})") + Slot
                + ".Original";
            _writer.Line($"changes.Update(ref {Slot}, "
                + $"{PropertyEmitter.Compare(property, property.Comparison, original, stored, forEquality: false)}, {_name});");
        }
        else if (member is not null)
        {
            _writer.Line($"this.{Names.Changes}.Attach();");
        }
    }

    private void Raise(EquatableArray<Run> dependents)
    {
        if (_tracked is not null && dependents.Count > 0 && file.Plan.ReadsAnswer(dependents))
        {
            _writer.Line($"changes.Forget({file.Dependents.Set(dependents, property.Name)});");
        }

        ComputedEmitter.EmitDependents(file, dependents, file.Raiser.Changed(property.Name));
    }

    private bool Has(PropertyHooks hooks) => (property.Hooks & hooks) != 0;

    private void Hook(PropertyHooks hook, string suffix, string arguments)
    {
        if (Has(hook))
        {
            _writer.Line($"this.On{property.Name}{suffix}({arguments});");
        }
    }
}
