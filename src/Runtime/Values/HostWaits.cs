namespace PascalMinus.Runtime;

/// <summary>
/// Waits for the task of a host's routine. Pascal code cannot be suspended, so its thread blocks, until the task is done or the
/// run is interrupted. A formula has no run, and waits as long as it takes.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class HostWaits
{
    public static CancellationToken Token(Run? run) => run?.Interruption ?? CancellationToken.None;

    public static void ForTask(Task? task, Run? run, Site site)
    {
        if (!(task ?? throw Faults.NullHostValue(site)).IsCompleted)
            Block(task, run, site);
        if (task.IsCompletedSuccessfully)
            return;

        // A task that gave up because its token was cancelled has not failed.
        run?.Poll(site);
        Exception cause = task.Exception?.InnerException ?? new TaskCanceledException(task);
        throw HostValues.Blame(cause, site) ?? cause;
    }

    public static T ForResult<T>(Task<T>? task, Run? run, Site site)
    {
        ForTask(task, run, site);
        return task!.Result;
    }

    public static void ForValueTask(ValueTask task, Run? run, Site site) => ForTask(task.AsTask(), run, site);

    public static T ForValue<T>(ValueTask<T> task, Run? run, Site site) =>
        task.IsCompletedSuccessfully ? task.Result : ForResult(task.AsTask(), run, site);

    // A wait handle is set without the help of the thread pool, which runaway scripts may be holding.
    private static void Block(Task task, Run? run, Site site)
    {
        if (OperatingSystem.IsBrowser())
            throw Faults.HostFailed(new PlatformNotSupportedException("a browser's one thread cannot wait for a task"), site);
        WaitHandle done = ((IAsyncResult)task).AsyncWaitHandle;
        if (run is null)
        {
            done.WaitOne();
            return;
        }
        run.ShowOutput(site);
        run.OpenFiles.ForgetContents();
        WaitHandle.WaitAny([done, run.Interruption.WaitHandle]);
        run.Poll(site);
    }
}
