using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Writes the properties that <c>[ExposeReadOnly]</c> asks for.</summary>
internal static class ExposureEmitter
{
    public static void Emit(Emission file)
    {
        foreach (var exposure in file.Type.Exposures)
        {
            Emit(file, exposure);
        }
    }

    /// <summary>
    /// An expression for the cached read-only view of an <c>ObservableCollection</c>: under <c>[Dispatch]</c>, the UI side's
    /// copy.
    /// </summary>
    public static string ObservableView(Emission file, string type, string cache, string source) =>
        file.Dispatches ? $"this.{Names.Dispatcher}.Expose(ref {cache}, {source})" : Once(cache, $"new {type}({source})");

    // Older targets have no read-only set, and the newer one can be cast to ISet. This must not need the run time.
    public static void EmitWrapper(Emission file)
    {
        var kinds = file.Type.Exposures.Select(exposure => exposure.Kind).ToList();
        if (!kinds.Contains(WrapperKind.GeneratedCollection) && !kinds.Contains(WrapperKind.GeneratedSet))
        {
            return;
        }

        const string Items = Names.Generic + "IEnumerable<T>";
        file.Writer.Member($$"""
            private class ObservantReadOnlyCollection<T> : {{Names.Generic}}IReadOnlyCollection<T>
            {
                protected readonly {{Items}} Items;

                public ObservantReadOnlyCollection({{Items}} items) => this.Items = items;

                public int Count => this.Items is {{Names.Generic}}ICollection<T> items ? items.Count : (({{Names.Generic}}IReadOnlyCollection<T>)this.Items).Count;

                public {{Names.Generic}}IEnumerator<T> GetEnumerator() => this.Items.GetEnumerator();

                global::System.Collections.IEnumerator global::System.Collections.IEnumerable.GetEnumerator() => this.GetEnumerator();
            }
            """);
        if (kinds.Contains(WrapperKind.GeneratedSet))
        {
            file.Writer.Gap();
            using (file.Writer.Block(
                $"private sealed class ObservantReadOnlySet<T> : ObservantReadOnlyCollection<T>, {Names.Generic}IReadOnlySet<T>"))
            {
                file.Writer.Line($"public ObservantReadOnlySet({Names.Generic}ISet<T> items) : base(items) {{ }}");
                file.Writer.Member($"private {Names.Generic}ISet<T> Set => ({Names.Generic}ISet<T>)this.Items;");
                file.Writer.Member("public bool Contains(T item) => this.Set.Contains(item);");
                foreach (string test in (string[])["IsProperSubsetOf", "IsProperSupersetOf", "IsSubsetOf", "IsSupersetOf",
                    "Overlaps", "SetEquals"])
                {
                    file.Writer.Line($"public bool {test}({Items} other) => this.Set.{test}(other);");
                }
            }
        }
    }

    private static void Emit(Emission file, ExposureModel exposure)
    {
        var writer = file.Writer;
        file.BeginMember(exposure.IsOblivious);
        string cache = $"this._observantWrapperOf{exposure.Name}", member = CSharpText.OnThis(exposure.Member);
        writer.Line(file.State.Field(exposure.Type + file.OrNull, "_observantWrapperOf" + exposure.Name));
        if (exposure.IsReplaceable)
        {
            writer.Line(file.State.Field("object" + file.OrNull, "_observantSourceOf" + exposure.Name));
        }

        writer.Gap();
        writer.Lines(exposure.Preamble);
        using (writer.Block(
            $"public {exposure.Type}{(exposure.IsNullable ? file.OrNull : "")} {CSharpText.Identifier(exposure.Name)}"))
        {
            if (!exposure.IsReplaceable)
            {
                string value = Cached(file, exposure, cache, member);
                string result = exposure.IsNullable ? $"(object){member} == null ? null : {value}" : value;
                PropertyEmitter.EmitGetter(file, exposure.Name, "get", result, usesOwnedState: true);
                return;
            }

            using (writer.Block("get"))
            {
                string known = $"this._observantSourceOf{exposure.Name}";
                writer.Lines(AttachmentEmitter.OnAccess(file, exposure.Name).Prepend(file.State.Claim()).Distinct());
                writer.Line($"var source = {member};");
                using (writer.Block($"if (!object.ReferenceEquals(source, {known}))"))
                {
                    writer.Line($"{cache} = null;");
                    writer.Line($"{known} = source;");
                }

                writer.Line($"return (object)source == null ? null : {Cached(file, exposure, cache, "source")};");
            }
        }
    }

    private static string Cached(Emission file, ExposureModel exposure, string cache, string member) => exposure.Kind switch
    {
        WrapperKind.Observable => ObservableView(file, exposure.Type, cache, member),
        WrapperKind.Concurrent =>
            $"{(file.Dispatches ? "this." + Names.Dispatcher : Names.Services + "GeneratedViews")}.Expose(ref {cache}, {member})",
        _ => Once(cache, $"new {WrapperType(exposure)}({member})"),
    };

    // Readers need not take turns, and all of them must get the same wrapper.
    private static string Once(string cache, string creation) =>
        $"{cache} ?? global::System.Threading.Interlocked.CompareExchange(ref {cache}, {creation}, null) ?? {cache}";

    private static string WrapperType(ExposureModel exposure) => exposure.Kind switch
    {
        WrapperKind.GeneratedCollection => $"ObservantReadOnlyCollection<{exposure.Arguments}>",
        WrapperKind.GeneratedSet => $"ObservantReadOnlySet<{exposure.Arguments}>",
        _ => exposure.Type,
    };
}
