using System.Diagnostics;
using System.Linq.Expressions;
using System.Reflection;
using BenchmarkDotNet.Attributes;

namespace PascalMinus.Embedding;

/// <summary>
/// Runs the benchmarks of a class in short turns. BenchmarkDotNet runs one after the other, so on a shared machine a busy minute
/// can halve or double a ratio. Here it slows all alike.
/// </summary>
internal static class Turns
{
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(20), WarmUp = TimeSpan.FromSeconds(10);

    public static void Report(Type contest)
    {
        Expression instance = Expression.Constant(Activator.CreateInstance(contest));
        Entrant[] entrants =
            [.. contest.GetMethods().Where(m => m.IsDefined(typeof(BenchmarkAttribute))).Select(m => new Entrant(instance, m))];
        Play(entrants, WarmUp);
        Play(entrants, 2 * WarmUp);
        Console.WriteLine(contest.Name);
        foreach (Entrant entrant in entrants)
        {
            Entrant baseline = entrants.Single(other => other.IsBaseline && other.Category == entrant.Category);
            double ratio = entrant.Nanoseconds / baseline.Nanoseconds;
            Console.WriteLine($"  {entrant.Name,-20}{entrant.Nanoseconds,16:N2} ns{ratio,10:N2}{entrant.Bytes,14:N0} B");
        }
    }

    private static void Play(Entrant[] entrants, TimeSpan time)
    {
        Array.ForEach(entrants, entrant => entrant.Reset());
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < time;)
            Array.ForEach(entrants, entrant => entrant.TakeTurn());
    }

    private sealed class Entrant(Expression instance, MethodInfo method)
    {
        private readonly BenchmarkAttribute settings = method.GetCustomAttribute<BenchmarkAttribute>()!;
        private readonly Action call = Expression.Lambda<Action>(Awaited(Expression.Call(instance, method))).Compile();
        private TimeSpan time;
        private long callsInTurn = 1, operations, bytes;

        public string Name => method.Name;

        public bool IsBaseline => settings.Baseline;

        public string? Category => method.GetCustomAttribute<BenchmarkCategoryAttribute>()?.Categories[0];

        public double Nanoseconds => time.TotalNanoseconds / operations;

        public double Bytes => (double)bytes / operations;

        public void Reset() => (time, operations, bytes) = (TimeSpan.Zero, 0, 0);

        public void TakeTurn()
        {
            long allocated = GC.GetAllocatedBytesForCurrentThread(), start = Stopwatch.GetTimestamp();
            for (long i = 0; i < callsInTurn; i++)
                call();
            TimeSpan taken = Stopwatch.GetElapsedTime(start);
            time += taken;
            bytes += GC.GetAllocatedBytesForCurrentThread() - allocated;
            operations += callsInTurn * settings.OperationsPerInvoke;
            if (2 * taken < Turn)
                callsInTurn *= 2;
        }

        private static MethodCallExpression Awaited(MethodCallExpression call) =>
            call.Type.IsAssignableTo(typeof(Task)) ? Expression.Call(call, typeof(Task).GetMethod(nameof(Task.Wait), [])!) : call;
    }
}
