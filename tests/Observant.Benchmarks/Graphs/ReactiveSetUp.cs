using ReactiveUI.Builder;

namespace Observant.Benchmarks.Graphs;

/// <summary>ReactiveUI observes nothing until its services are registered.</summary>
internal static class ReactiveSetUp
{
    private static bool s_hasRun;

    public static void Run()
    {
        if (!s_hasRun)
        {
            s_hasRun = true;
            RxAppBuilder.CreateReactiveUIBuilder().WithCoreServices().BuildApp();
        }
    }
}
