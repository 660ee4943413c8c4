namespace Observant;

/// <summary>Where an exception goes when no caller is waiting for it.</summary>
internal static class AsyncFailure
{
    /// <summary>Gives the task's exception to the hook or, with none, throws it as an <c>async void</c> method does.</summary>
    public static async void Observe(Task task, Action<Exception>? hook)
    {
        try
        {
            await task.ConfigureAwait(true);
        }
        catch (Exception exception) when (hook is not null)
        {
            hook(exception);
        }
    }
}
