namespace Observant.Desktop.WinForms;

public abstract class FormsScenes(bool filters, bool usesGrid) : Scenes
{
    protected override Task Run(RowKind kind, Action<Play> scene) => UiThread.WinForms(() => Play.Both(
        scene,
        () => new DataViewStore(filters),
        () => AdapterStore.Of(kind, filters),
        store => usesGrid ? new FormsGrid(store) : new FormsBoxes(store)));
}

public sealed class FormsGridOverListScenes() : FormsScenes(filters: false, usesGrid: true);

public sealed class FormsGridOverViewScenes() : FormsScenes(filters: true, usesGrid: true);

public sealed class FormsBoxesOverListScenes() : FormsScenes(filters: false, usesGrid: false);

public sealed class FormsBoxesOverViewScenes() : FormsScenes(filters: true, usesGrid: false);
