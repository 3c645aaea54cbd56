using Microsoft.Extensions.DependencyInjection;
using PascalMinus.Runtime;

namespace PascalMinus.Binding;

/// <summary>The objects that the host's routines are called on during one run.</summary>
internal sealed class TargetLease : IDisposable
{
    private AsyncServiceScope? scope;
    private SynchronizationContext? callersContext;
    private bool hasInstalledContext;

    public TargetLease(HostLibrary library, List<int> slots, IServiceProvider? services)
    {
        Targets = slots.Count == 0 ? [] : new object?[library.Targets.Count];
        try
        {
            foreach (int slot in slots)
            {
                (object? target, Type? service) = library.Targets[slot];
                if (target is null)
                    services ??= OpenScope(library, service!);
                Targets[slot] ??= target ?? services!.GetRequiredService(service!);
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>By slot. Generated code casts each to the type that declares its method.</summary>
    public object?[] Targets { get; }

    /// <summary>How long disposing waits for services that dispose asynchronously. After that they finish on their own.</summary>
    public TimeSpan Patience { get; set; } = Timeout.InfiniteTimeSpan;

    /// <summary>For a formula that waits for tasks: keeps their continuations off this thread, until the lease ends.</summary>
    public void InstallPoolContext() => (callersContext, hasInstalledContext) = (PoolContext.Install(), true);

    public void Dispose()
    {
        if (scope is not null && !hasInstalledContext)
            InstallPoolContext();
        try
        {
            Task? disposal = scope?.DisposeAsync().AsTask();
            if (disposal is not null && Task.WaitAny([disposal], Patience) == 0)
                disposal.GetAwaiter().GetResult();
        }
        finally
        {
            if (hasInstalledContext)
                SynchronizationContext.SetSynchronizationContext(callersContext);
            (scope, hasInstalledContext) = (null, false);
        }
    }

    private IServiceProvider OpenScope(HostLibrary library, Type service)
    {
        scope = library.Services?.CreateAsyncScope() ?? throw new InvalidOperationException(
            $"A routine needs the service {service.Name}. Get the engine from a container, or set RunOptions.Services.");
        return scope.Value.ServiceProvider;
    }
}
