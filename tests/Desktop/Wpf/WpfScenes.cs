namespace Observant.Desktop.Wpf;

public sealed class WpfGridScenes : Scenes
{
    protected override Task Run(RowKind kind, Action<Play> scene) => UiThread.Wpf(() =>
        Play.Both(scene, () => new CollectionViewStore(), () => ViewStore.Of(kind), store => new WpfGrid(store)));
}

public sealed class WpfListScenes : Scenes
{
    protected override Task Run(RowKind kind, Action<Play> scene) => UiThread.Wpf(() =>
        Play.Both(scene, () => new CollectionViewStore(), () => ViewStore.Of(kind), store => new WpfList(store)));
}
