using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>
/// Writes <c>[OverrideCollection]</c>. The properties of <c>[NotifyOverrides]</c> are written as any others are.
/// </summary>
internal static class OverridesEmitter
{
    public static void Emit(Emission file)
    {
        foreach (var collection in file.Type.CollectionOverrides)
        {
            Emit(file, collection);
        }

        if (file.Type.CollectionOverrides.Count > 0)
        {
            EmitWriteThrough(file);
        }
    }

    private static void Emit(Emission file, CollectionOverrideModel collection)
    {
        var writer = file.Writer;
        string name = CSharpText.Identifier(collection.Name), type = $"ObservantWriteThrough<{collection.ItemType}>";
        string cache = $"_observantItemsOf{collection.Name}", items = $"ObservantItemsOf{collection.Name}",
        wrapper = $"_observantWrapperOf{collection.ExposeAs}";

        // It stands for the base's collection, so copies that share that must share this too.
        writer.Member($"{file.Transient}private {type}{file.OrNull} {cache};");
        writer.Gap();
        using (writer.Block($"private {type} {items}"))
        using (writer.Block("get"))
        {
            writer.Line("// The base may replace its collection. A getter that gives a new object each time has not done so.");
            writer.Line($"{type} known = this.{cache};");
            writer.Line($"var target = base.{name};");
            writer.Line("if (known != null && (object.ReferenceEquals(target, known.Target) || !object.ReferenceEquals(target, "
                + $"base.{name}))) return known;");
            if (collection.ExposeAs is not null)
            {
                writer.Line($"if (known != null) this.{wrapper} = null;");
            }

            writer.Line($"global::System.Threading.Interlocked.CompareExchange(ref this.{cache}, target is null ? null : new "
                + $"{type}(target), known);");
            writer.Line($"return this.{cache};");
        }

        writer.Member("/// <inheritdoc/>");
        using (writer.Block(
            $"{collection.Accessibility} override {(collection.IsRequired ? "required " : "")}{collection.Type} {name}"))
        {
            writer.Line($"get => this.{items};");
            if (collection is { IsRequired: true, Setter: null })
            {
                writer.Line($"init => base.{name} = value;");
            }

            if (collection.Setter is not null)
            {
                using (writer.Block(collection.Setter))
                {
                    writer.Line($"if (value != null && object.ReferenceEquals(value, this.{cache})) return;");
                    writer.Line($"base.{name} = value;");
                    writer.Line($"this.{cache} = null;");
                    if (collection.ExposeAs is not null)
                    {
                        writer.Line($"this.{wrapper} = null;");
                    }

                    foreach (string raised in collection.Raises)
                    {
                        writer.Lines(PathEmitter.Following(file.OnSet(raised)));
                        ComputedEmitter.EmitDependents(file, file.OnSet(raised)?.Dependents ?? [], file.Raiser.Changed(raised));
                    }
                }
            }
        }

        if (collection.ExposeAs is not null)
        {
            string exposed = $"{Names.ObjectModel}ReadOnlyObservableCollection<{collection.ItemType}>";
            string view = ExposureEmitter.ObservableView(file, exposed, "this." + wrapper, "this." + items);
            writer.Member($$"""
                {{file.State.Field(exposed + file.OrNull, wrapper)}}

                /// <summary>A read-only view of <c>{{collection.Name}}</c> that says when it changes.</summary>
                public new {{exposed}}{{(collection.IsNullable ? file.OrNull : "")}} {{CSharpText.Identifier(collection.ExposeAs)}}
                {
                    get
                    {
                        {{file.State.Claim()}}
                        return this.{{items}} is null ? null : {{view}};
                    }
                }
                """);
        }
    }

    // This is the same for every class, but a bindable twin must not need the run time.
    private static void EmitWriteThrough(Emission file) => file.Writer.Member($$"""
        // Changes the base's collection first, so that it is right when handlers run, and nothing is raised if it refuses.
        private sealed class ObservantWriteThrough<T> : {{Names.ObjectModel}}ObservableCollection<T>
        {
            public readonly {{Names.Generic}}ICollection<T> Target;

            public ObservantWriteThrough({{Names.Generic}}ICollection<T> target) : base(target) => this.Target = target;

            protected override void InsertItem(int index, T item)
            {
                this.CheckReentrancy();
                int count = this.Target.Count;
                if (this.Target is {{Names.Generic}}IList<T> list) list.Insert(index, item); else this.Target.Add(item);
                if (this.Target.Count != count) base.InsertItem(index, item);
            }

            protected override void RemoveItem(int index)
            {
                this.CheckReentrancy();
                if (this.Target is {{Names.Generic}}IList<T> list) list.RemoveAt(index); else this.Target.Remove(this[index]);
                base.RemoveItem(index);
            }

            protected override void SetItem(int index, T item)
            {
                this.CheckReentrancy();
                if (this.Target is {{Names.Generic}}IList<T> list) { list[index] = item; base.SetItem(index, item); }
                else { this.RemoveItem(index); this.InsertItem(index, item); }
            }

            protected override void MoveItem(int oldIndex, int newIndex)
            {
                this.CheckReentrancy();
                if (newIndex < 0 || newIndex >= this.Count) throw new global::System.ArgumentOutOfRangeException("newIndex");
                if (this.Target is {{Names.Generic}}IList<T> list) { T item = list[oldIndex]; list.RemoveAt(oldIndex); list.Insert(newIndex, item); }
                base.MoveItem(oldIndex, newIndex);
            }

            protected override void ClearItems()
            {
                this.CheckReentrancy();
                this.Target.Clear();
                base.ClearItems();
            }
        }
        """);
}
