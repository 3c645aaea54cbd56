namespace PascalMinus.Scripts;

/// <summary>A script keeps its thread while it waits or loops, so it gets one of its own and none of the pool's.</summary>
internal static class ScriptThread
{
    public static Task<int> Start(Func<int> run, CancellationToken cancellation)
    {
        const TaskCreationOptions Options = TaskCreationOptions.LongRunning | TaskCreationOptions.DenyChildAttach
            | TaskCreationOptions.RunContinuationsAsynchronously;
        return Task.Factory.StartNew(Work, cancellation, Options, TaskScheduler.Default);

        // A task counts as cancelled only by the caller's own token, but a host's routine throws with the run's.
        int Work()
        {
            try
            {
                return run();
            }
            catch (OperationCanceledException e)
                when (cancellation.IsCancellationRequested && e.CancellationToken != cancellation)
            {
                throw new OperationCanceledException(e.Message, e, cancellation);
            }
        }
    }
}
