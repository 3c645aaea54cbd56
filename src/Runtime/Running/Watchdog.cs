using System.Diagnostics;

namespace PascalMinus.Runtime;

/// <summary>
/// Interrupts runs whose time is up. It has a thread of its own, since runaway scripts may be holding all of the thread
/// pool's. The thread starts on demand and ends when it finds nothing to watch.
/// </summary>
internal sealed class Watchdog
{
    private const int StackBytes = 256 << 10;
    private const double LongestNap = 250;

    private readonly long origin = Stopwatch.GetTimestamp();
    private readonly Dictionary<Run, double> deadlines = new(ReferenceEqualityComparer.Instance);
    private double? wakesAt;

    private double Now => Stopwatch.GetElapsedTime(origin).TotalMilliseconds;

    public void Watch(Run run, TimeSpan timeout)
    {
        lock (deadlines)
        {
            double deadline = deadlines[run] = Now + timeout.TotalMilliseconds;
            if (wakesAt is null)
            {
                new Thread(Patrol, StackBytes) { IsBackground = true, Name = "Pascal watchdog" }.UnsafeStart();
                wakesAt = 0;
            }
            else if (deadline < wakesAt)
                Monitor.Pulse(deadlines);
        }
    }

    public void Forget(Run run)
    {
        lock (deadlines)
            deadlines.Remove(run);
    }

    private void Patrol()
    {
        lock (deadlines)
        {
            do
            {
                double now = Now;
                wakesAt = InterruptOverdue(now);
                Monitor.Wait(deadlines, (int)Math.Ceiling(wakesAt.Value - now));
            }
            while (deadlines.Count > 0);
            wakesAt = null;
        }
    }

    /// <summary>Gives the time of the next round.</summary>
    private double InterruptOverdue(double now)
    {
        double next = now + LongestNap;
        foreach ((Run run, double deadline) in deadlines)
        {
            if (deadline <= now)
                run.RequestInterrupt();
            else
                next = Math.Min(next, deadline);
        }
        return next;
    }
}
