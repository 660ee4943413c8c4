using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Components.Web.HtmlRendering;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace Observant.Frameworks.Blazor;

public class BlazorTests
{
    [Fact]
    public async Task A_component_renders_again_for_what_a_worker_loads()
    {
        await using var page = new Page();
        await page.Open();

        await Task.Run(() => page.Feed.Load(["a", "b"]), TestContext.Current.CancellationToken);

        Assert.Contains("<li>a</li><li>b</li>", await page.HtmlWith("2 loaded"));
    }

    [Fact]
    public async Task A_thread_that_the_renderer_once_borrowed_is_a_worker_afterwards()
    {
        await using var page = new Page();

        await OnOwnThread(() =>
        {
            page.Open().GetAwaiter().GetResult();
            Assert.Same(Thread.CurrentThread, page.OpenedOn);
            page.Feed.Load(["a"]);
        });

        Assert.Contains("<li>a</li>", await page.HtmlWith("1 loaded"));
    }

    [Fact]
    public async Task Another_renderer_on_the_same_thread_is_a_worker_too()
    {
        await using var page = new Page();
        await using var other = new Page();

        await OnOwnThread(() =>
        {
            page.Open().GetAwaiter().GetResult();
            other.Dispatcher.InvokeAsync(() => page.Feed.Load(["a"])).GetAwaiter().GetResult();
        });

        Assert.Contains("<li>a</li>", await page.HtmlWith("1 loaded"));
    }

    [Fact]
    public async Task A_disposed_component_is_not_kept_alive_by_the_model()
    {
        var (feed, component) = await OpenAndClose();

        // The continuation that brought us here may still have the renderer on its stack.
        for (int attempt = 0; attempt < 100 && component.IsAlive; attempt++)
        {
            await Task.Delay(10, TestContext.Current.CancellationToken);
            GC.Collect();
        }

        Assert.False(component.IsAlive);
        GC.KeepAlive(feed);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static async Task<(Feed, WeakReference)> OpenAndClose()
    {
        await using var page = new Page();
        await page.Open();
        return (page.Feed, page.Component);
    }

    private static Task OnOwnThread(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>One user's renderer, with a feed as its service.</summary>
    private sealed class Page : IComponentActivator, IAsyncDisposable
    {
        private readonly ServiceProvider _services;
        private readonly HtmlRenderer _renderer;
        private HtmlRootComponent _root;

        public Page()
        {
            _services = new ServiceCollection().AddSingleton<Feed>().AddSingleton<IComponentActivator>(this)
                .BuildServiceProvider();
            _renderer = new(_services, NullLoggerFactory.Instance);
        }

        public Feed Feed => _services.GetRequiredService<Feed>();

        public Dispatcher Dispatcher => _renderer.Dispatcher;

        public Thread? OpenedOn { get; private set; }

        public WeakReference Component { get; } = new(null);

        public IComponent CreateInstance(Type componentType)
        {
            var component = new FeedPage();
            (Component.Target, OpenedOn) = (component, Thread.CurrentThread);
            return component;
        }

        public Task Open() => Dispatcher.InvokeAsync(() => { _root = _renderer.BeginRenderingComponent<FeedPage>(); });

        public async Task<string> HtmlWith(string text)
        {
            using var hung = new CancellationTokenSource(TimeSpan.FromMinutes(1));
            for (; ; await Task.Delay(5, hung.Token))
            {
                if (await Dispatcher.InvokeAsync(_root.ToHtmlString) is var html && html.Contains(text))
                {
                    return html;
                }
            }
        }

        public async ValueTask DisposeAsync()
        {
            await _renderer.DisposeAsync();
            await _services.DisposeAsync();
        }
    }
}
