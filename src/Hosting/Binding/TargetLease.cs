using Microsoft.Extensions.DependencyInjection;

namespace PascalMinus.Binding;

/// <summary>The objects that the host's routines are called on during one run.</summary>
internal sealed class TargetLease : IDisposable
{
    private AsyncServiceScope? scope;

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

    // A service may be disposable only asynchronously.
    public void Dispose()
    {
        scope?.DisposeAsync().AsTask().GetAwaiter().GetResult();
        scope = null;
    }

    private IServiceProvider OpenScope(HostLibrary library, Type service)
    {
        scope = library.Services?.CreateAsyncScope() ?? throw new InvalidOperationException(
            $"A routine needs the service {service.Name}. Get the engine from a container, or set RunOptions.Services.");
        return scope.Value.ServiceProvider;
    }
}
