using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Writes the properties that <c>[LiveView]</c> asks for. A view is made when it is first read.</summary>
internal static class LiveViewEmitter
{
    private const string Views = Names.Services + "GeneratedViews";

    public static string UpdateMethod(string view) => "ObservantUpdateOf" + view;

    public static void Emit(Emission file)
    {
        var writer = file.Writer;
        foreach (var view in file.Type.LiveViews)
        {
            string type = $"{Names.Runtime}LiveView<{view.ItemType}>";
            writer.Member(file.State.Field(type + file.OrNull, "_observantViewOf" + view.Name));
            writer.Gap();
            writer.Lines(view.Preamble);
            using (writer.Block($"public {type} {CSharpText.Identifier(view.Name)}"))
            using (writer.Block("get"))
            {
                EmitGetter(file, view);
            }

            writer.Member($$"""
                private void {{UpdateMethod(view.Name)}}()
                {
                    {{file.State.Claim()}}
                    if ({{Cache(view)}} == null) return;
                    {{Views}}.Update({{Cache(view)}}, () => {{view.Query}});
                }
                """);
        }
    }

    private static void EmitGetter(Emission file, LiveViewModel view)
    {
        var writer = file.Writer;
        writer.Line(file.State.Claim());
        if (file.Dispatches)
        {
            writer.Line($"this.{Names.Dispatcher}.Claim();");
        }

        writer.Line($"if ({Cache(view)} != null) return {Cache(view)};");
        if (file.Dispatches)
        {
            // A worker may change what the query reads while it first runs. Following the paths may itself read the view.
            EmitSubscriptions(file, $"if (!this.{PathEmitter.Field}.IsStarted) {PathEmitter.Start}");
        }

        string dispatcher = file.Dispatches ? "this." + Names.Dispatcher : "null";
        writer.Line($"{Views}.Create(ref {Cache(view)}, () => {view.Query}, {dispatcher});");
        EmitSubscriptions(file, PathEmitter.Start);
        writer.Line($"return {Cache(view)};");
    }

    private static void EmitSubscriptions(Emission file, string startPaths)
    {
        if (file.Plan.Roots.Count > 0)
        {
            file.Writer.Line(startPaths);
        }

        if (file.Plan.Listens)
        {
            file.Writer.Line("this.ObservantListen();");
        }
    }

    private static string Cache(LiveViewModel view) => $"this._observantViewOf{view.Name}";
}
