namespace PascalMinus.Runtime;

/// <summary>
/// Sends the continuations of <c>await</c> to the thread pool, away from a thread that is about to block on their task.
/// No context at all would not do, since <c>await</c> then goes back to the current task scheduler.
/// </summary>
internal sealed class PoolContext : SynchronizationContext
{
    private static readonly PoolContext Instance = new();

    /// <summary>Gives the context that the caller must put back.</summary>
    public static SynchronizationContext? Install()
    {
        SynchronizationContext? earlier = Current;
        SetSynchronizationContext(Instance);
        return earlier;
    }
}
