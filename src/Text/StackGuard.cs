using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace PascalMinus.Text;

/// <summary>
/// Lets the compiler recurse on any thread, however small its stack. A recursive method starts with
/// <c>if (StackGuard.IsLow) return StackGuard.OnFreshStack(...)</c>, calling itself there.
/// </summary>
internal static class StackGuard
{
    private const int FreshStackBytes = 64 << 20;
    private const string ThreadName = "Pascal deep stack";

    /// <summary>False in a browser, which has one thread.</summary>
    public static bool CanMove => !OperatingSystem.IsBrowser();

    public static bool IsOnFreshStack => Thread.CurrentThread.Name == ThreadName;

    public static bool IsLow => !RuntimeHelpers.TryEnsureSufficientExecutionStack();

    // The state is passed, not captured, so that a caller allocates no closure on its usual path.
    public static TResult OnFreshStack<TState, TResult>(TState state, Func<TState, TResult> work)
    {
        TResult result = default!;
        OnFreshStack(state, s => { result = work(s); });
        return result;
    }

    public static void OnFreshStack<TState>(TState state, Action<TState> work)
    {
        if (!CanMove)
            throw new PlatformNotSupportedException("The Pascal text is nested too deeply for a browser's stack.");
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(Work, FreshStackBytes) { IsBackground = true, Name = ThreadName };
        thread.Start();
        thread.Join();
        failure?.Throw();

        void Work()
        {
            try
            {
                work(state);
            }
            catch (Exception e)
            {
                failure = ExceptionDispatchInfo.Capture(e);
            }
        }
    }
}
