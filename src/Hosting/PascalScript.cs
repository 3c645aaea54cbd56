using PascalMinus.Runtime;
using PascalMinus.Scripts;

namespace PascalMinus;

/// <summary>A compiled program. Each run has a state of its own, so any number of threads can run it at once.</summary>
public sealed class PascalScript
{
    private readonly LoadedScript script;
    private readonly Watchdog watchdog;

    internal PascalScript(LoadedScript script, Watchdog watchdog) => (this.script, this.watchdog) = (script, watchdog);

    /// <summary>What the compiler found doubtful.</summary>
    public IReadOnlyList<Diagnostic> Warnings => script.Warnings;

    /// <summary>Runs the program from a fresh state, on the calling thread.</summary>
    /// <returns>The code given to <c>halt</c>, or 0.</returns>
    /// <exception cref="PascalRuntimeException">The script met a fault or a limit.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public int Run(RunOptions? options = null, CancellationToken cancellationToken = default)
    {
        using ScriptInstance instance = CreateInstance(options, cancellationToken);
        return instance.Run();
    }

    /// <summary>
    /// Runs the program from a fresh state, on a thread of its own, so that the caller is not blocked. A time-out or a
    /// cancellation also ends a wait for a host routine's task.
    /// </summary>
    /// <inheritdoc cref="Run"/>
    public Task<int> RunAsync(RunOptions? options = null, CancellationToken cancellationToken = default) =>
        ScriptThread.Start(() => Run(options, cancellationToken), cancellationToken);

    /// <summary>
    /// Makes a state that lives on between calls. Its globals have their initial values; the main block has not run.
    /// </summary>
    /// <param name="options">What the instance can reach, and the limits of each call.</param>
    /// <param name="cancellationToken">Stops the call in progress, and all later ones.</param>
    /// <exception cref="PascalRuntimeException">The globals alone pass the memory limit.</exception>
    public ScriptInstance CreateInstance(RunOptions? options = null, CancellationToken cancellationToken = default) =>
        new(script, options ?? new RunOptions(), watchdog, cancellationToken);
}
