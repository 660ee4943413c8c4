using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Writes the events and raise methods that a class lacks, and the overrides through which it sees its base's.</summary>
internal static class RaisingEmitter
{
    private const string Changed = "PropertyChanged";
    private const string Changing = "PropertyChanging";
    private const string Subscribers = "this.ObservantPropertyChanged";
    private const string CallerName = "[global::System.Runtime.CompilerServices.CallerMemberName] ";

    /// <summary>
    /// A dispatching class learns its context from its first subscriber, and an object that no constructor made starts with
    /// it: through the interface, if in no other way.
    /// </summary>
    public static bool ReimplementsEvent(Emission file) =>
        (file.Type.Dispatch == Feature.Declared || (file.Plan.StartsState && !file.Type.Loading.ImplementsEventExplicitly))
            && !file.Plan.HooksEvent
            && file.Type.Raising?.Changed.Owner is EventOwner.Other or EventOwner.Generator;

    public static void Emit(Emission file)
    {
        if (file.Type.Raising is not { } raising)
        {
            return;
        }

        EmitEvent(file, Changed, raising.Changed);
        EmitMethods(file, Changed, raising.Changed);
        if (raising.Changing is { } changing)
        {
            EmitEvent(file, Changing, changing);
            EmitMethods(file, Changing, changing);
        }

        if (raising.Gate is { } gate
            && (file.Type.HoldsNotifications || HearsInGate(file) || HandRaiseEmitter.RefreshesAll(file)))
        {
            EmitOverride(file, gate);
        }
    }

    /// <summary>The statement that hands event args to the subscribers, past any holding.</summary>
    public static string Delivery(Emission file) => file.Type.Raising! switch
    {
        { Changed.CallsOwnMethod: true } raising => Invocation(file, Changed, raising.Changed),
        { Gate: { } gate } => Raiser.Spell(gate.Call, "base", "e"),
        { Changed.Call: var call } => Raiser.Spell(call, call.Method == Names.Raise ? "base" : "this", "e"),
    };

    private static bool HearsInGate(Emission file) => file.Plan is { OnHeard.Count: > 0, HearsBySubscribing: false };

    private static string Invocation(Emission file, string name, EventModel model) =>
        model.Owner == EventOwner.Generator && file.Type.Header.IsRecord ? $"Observant{name}Subscribers.Raise(this, e);"
        : model.Owner == EventOwner.Generator && name == Changed
            && file.Plan.HooksEvent ? "this.ObservantPropertyChanged?.Invoke(this, e);"
        : $"this.{name}?.Invoke(this, e);";

    private static void EmitEvent(Emission file, string name, EventModel model)
    {
        string handler = $"{Names.ComponentModel}{name}EventHandler{file.OrNull}";
        bool hooks = name == Changed && file.Plan.HooksEvent;
        bool followsPaths = file.Plan.PathStart == PathStart.OnSubscribe;

        // Virtual, so that a derived class can start following its children when somebody subscribes.
        string modifiers = file.Type.Header.IsSealed || name == Changing ? "public" : "public virtual";
        if (model.Owner == EventOwner.Generator && file.Type.Header.IsRecord)
        {
            EmitRecordEvent(file, name, handler);
        }
        else if (model.Owner == EventOwner.Generator && !hooks)
        {
            file.Writer.Member(
                $"/// <inheritdoc/>\n{Emission.Generated}\n{file.TransientBacking}{modifiers} event {handler} {name};");
        }
        else if (model.Owner == EventOwner.Generator)
        {
            file.Writer.Member($"{file.TransientBacking}private event {handler} ObservantPropertyChanged;");
            EmitAccessors(
                file, $"/// <inheritdoc/>\n{Emission.Generated}\n{modifiers} event {handler} {name}", Subscribers, followsPaths);
        }
        else if (hooks)
        {
            if (followsPaths)
            {
                file.Writer.Member("// The base does not say who has subscribed, and the paths are let go with the last.");
                file.Writer.Line($"{file.TransientBacking}private event {handler} ObservantPropertyChanged;");
            }

            string marker = file.Type.Raising!.GateIsCertain ? Emission.Generated + "\n" : "";
            EmitAccessors(
                file, $"/// <inheritdoc/>\n{marker}public override event {handler} {name}", "base.PropertyChanged", followsPaths);
        }

        if (name == Changed && ReimplementsEvent(file))
        {
            EmitAccessors(file, $"event {handler} {Names.ComponentModel}INotifyPropertyChanged.{name}", "this.PropertyChanged",
                followsPaths: false);
        }
    }

    private static void EmitAccessors(Emission file, string declaration, string target, bool followsPaths)
    {
        const string Paths = "this." + PathEmitter.Field;
        List<string> add = file.Dispatches ? [$"this.{Names.Dispatcher}.Claim();"] : [];
        List<string> remove = [];
        if (file.Plan.StartsState)
        {
            add.Add(file.State.Claim());
        }

        if (followsPaths)
        {
            add.Add($"{Paths}.Subscribe(this, {PathEmitter.Tree}, ref {Subscribers}, value);");
            remove.Add($"{Paths}.Unsubscribe(this, ref {Subscribers}, value);");
        }

        if (!followsPaths || target != Subscribers)
        {
            add.Add($"{target} += value;");
            remove.Add($"{target} -= value;");
        }

        file.Writer.Member(declaration);
        using (file.Writer.Braces())
        {
            EmitAccessor(file.Writer, "add", add);
            EmitAccessor(file.Writer, "remove", remove);
        }
    }

    private static void EmitAccessor(SourceWriter writer, string keyword, List<string> statements)
    {
        if (statements.Count == 1)
        {
            writer.Line($"{keyword} => {statements[0]}");
            return;
        }

        using (writer.Block(keyword))
        {
            writer.Lines(statements);
        }
    }

    // A field would take part in the record's equality, and `with` would copy it.
    private static void EmitRecordEvent(Emission file, string name, string handler)
    {
        string holder = $"Observant{name}Subscribers";
        string table = $"global::System.Runtime.CompilerServices.ConditionalWeakTable<object, {holder}>";
        file.Writer.Member($$"""
            /// <inheritdoc/>
            {{Emission.Generated}}
            public event {{handler}} {{name}}
            {
                add => {{holder}}.Of(this).Raised += value;
                remove => {{holder}}.Of(this).Raised -= value;
            }

            // Kept beside the record, and so out of its equality, its hash code and its copies.
            private sealed class {{holder}}
            {
                private static readonly {{table}} Table = new {{table}}();

                public event {{handler}} Raised;

                public static {{holder}} Of(object owner) => Table.GetValue(owner, key => new {{holder}}());

                public static void Raise(object owner, {{Names.ComponentModel}}{{name}}EventArgs e)
                {
                    if (Table.TryGetValue(owner, out {{holder}} subscribers)) subscribers.Raised?.Invoke(owner, e);
                }
            }
            """);
    }

    private static void EmitMethods(Emission file, string name, EventModel model)
    {
        var writer = file.Writer;
        string args = $"{Names.ComponentModel}{name}EventArgs";
        string summary = $"/// <summary>Raises <see cref=\"{name}\"/>.</summary>\n{Emission.Generated}";
        if (model.AddsArgsMethod)
        {
            // Where setters call the user's own method instead, an override of this one would miss their raises.
            writer.Member(summary);
            string declaration = $"{(model.CallsOwnMethod ? file.ProtectedVirtual : file.Protected)} void On{name}({args} e)";
            bool isGate = name == Changed && model.CallsOwnMethod;
            EmitBody(file, declaration, isGate && file.Type.HoldsNotifications
                ? "this.ObservantHold(e);"
                : Invocation(file, name, model), isGate ? "e.PropertyName" : null);
        }

        var call = model.Detour ?? (name == Changed ? file.Raiser.ChangedCall : model.Call);
        if (model.LendsArgsMethod)
        {
            writer.Member($"private void On{name}({args} e) => {Raiser.Spell(call, "this", "e")}");
        }

        bool tellsReaders = name == Changed && model.TellsReaders && HandRaiseEmitter.HasWork(file);
        if (!model.AddsNameMethod && !model.LendsNameMethod && !tellsReaders)
        {
            return;
        }

        string modifiers = model.AddsNameMethod ? $"{summary}\n{file.Protected}" : "private";
        string header = $"{modifiers} void On{name}({CallerName}string{file.OrNull} propertyName = null)";
        string raise = model.HidesNameMethod
            ? $"base.On{name}(propertyName);"
            : Raiser.Spell(call, "this", () => $"new {args}(propertyName)", "propertyName");
        if (!tellsReaders)
        {
            writer.Member($"{header} =>\n    {raise}");
            return;
        }

        writer.Member(header);
        using (writer.Braces())
        {
            HandRaiseEmitter.EmitBody(file, raise);
        }
    }

    private static void EmitOverride(Emission file, RaiseOverride gate)
    {
        string parameter = CSharpText.Identifier(gate.Parameter);
        bool takesArgs = gate.Call.Style == RaiseStyle.Args;
        string declared = takesArgs ? $"{Emission.ChangedArgs} {parameter}"
            : gate.TakesCallerName ? $"{CallerName}string{file.OrNull} {parameter} = null"
            : $"string{file.OrNull} {parameter}";
        string raise = !file.Type.HoldsNotifications ? $"base.{gate.Call.Method}({parameter});"
            : $"this.ObservantHold({(takesArgs ? parameter : $"new {Emission.ChangedArgs}({parameter})")});";
        file.Writer.Member("/// <inheritdoc/>");
        EmitBody(file, $"{gate.Accessibility} override void {gate.Call.Method}({declared})", raise,
            takesArgs ? parameter + ".PropertyName" : parameter);
    }

    private static void EmitBody(Emission file, string declaration, string raise, string? heardName)
    {
        if (heardName is null || !(HearsInGate(file) || HandRaiseEmitter.RefreshesAll(file)))
        {
            file.Writer.Line($"{declaration} => {raise}");
            return;
        }

        using (file.Writer.Block(declaration))
        {
            CheckMarks.EmitAroundGate(file, heardName, () => EmitRaise(file, raise, heardName));
            if (HearsInGate(file))
            {
                file.Writer.Line($"this.ObservantHear({heardName});");
            }
        }
    }

    private static void EmitRaise(Emission file, string raise, string name)
    {
        if (HandRaiseEmitter.RefreshesAll(file))
        {
            HandRaiseEmitter.EmitRaise(file, raise, name);
        }
        else
        {
            file.Writer.Line(raise);
        }
    }
}
