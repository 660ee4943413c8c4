namespace Observant.Frameworks.OnAvalonia;

public sealed class AvaloniaGridScenes : Scenes
{
    protected override Task Run(RowKind kind, Action<Play> scene) => TestApp.Run(() =>
        Play.Both(scene, () => new GridViewStore(), () => ViewStore.Of(kind), store => new AvaloniaGrid(store)));
}

public sealed class AvaloniaListScenes : Scenes
{
    protected override Task Run(RowKind kind, Action<Play> scene) => TestApp.Run(() =>
        Play.Both(scene, () => new GridViewStore(), () => ViewStore.Of(kind), store => new AvaloniaList(store)));
}
