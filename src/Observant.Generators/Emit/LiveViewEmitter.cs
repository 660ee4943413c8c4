using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Writes the properties that <c>[LiveView]</c> asks for. A view is made when it is first read.</summary>
internal static class LiveViewEmitter
{
    public static string Update(LiveViewModel view) =>
        $"if ({Cache(view)} != null) {Names.Services}GeneratedViews.Update({Cache(view)}, () => {view.Query});";

    public static void Emit(Emission file)
    {
        var writer = file.Writer;
        foreach (var view in file.Type.LiveViews)
        {
            string type = $"{Names.Runtime}LiveView<{view.ItemType}>";
            writer.Member($"{file.Transient}private {type}{file.OrNull} _observantViewOf{view.Name};");
            writer.Gap();
            writer.Lines(view.Preamble);
            using (writer.Block($"public {type} {CSharpText.Identifier(view.Name)}"))
            using (writer.Block("get"))
            {
                writer.Lines(file.Dispatches ? [$"this.{Names.Dispatcher}.Claim();"] : []);
                writer.Line($"if ({Cache(view)} != null) return {Cache(view)};");

                // A worker may change what the query reads while it first runs. Watching may itself read the view.
                writer.Lines(file.Dispatches && file.Plan.Roots.Count > 0 ? ["if (this._observantPaths == null) this.ObservantWatch();"] : []);
                writer.Lines(file.Dispatches && file.Plan.Listens ? ["this.ObservantListen();"] : []);
                writer.Line($"{Names.Services}GeneratedViews.Create(ref {Cache(view)}, () => {view.Query}, {(file.Dispatches ? "this." + Names.Dispatcher : "null")});");
                writer.Lines(file.Plan.Roots.Count > 0 ? ["this.ObservantWatch();"] : []);
                writer.Lines(!file.Dispatches && file.Plan.Listens ? ["this.ObservantListen();"] : []);
                writer.Line($"return {Cache(view)};");
            }
        }
    }

    private static string Cache(LiveViewModel view) => $"this._observantViewOf{view.Name}";
}
