using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;

namespace PascalMinus;

/// <summary>Registers the engine with a service container.</summary>
public static class PascalServiceCollectionExtensions
{
    private static readonly ServiceDescriptor Configured =
        ServiceDescriptor.Singleton(provider => provider.GetRequiredService<IOptions<PascalOptions>>().Value);

    /// <summary>
    /// Registers <see cref="PascalEngine"/> as a singleton, whose <see cref="PascalOptions"/> follow the options pattern. The
    /// callbacks of several calls and of <c>Configure</c> add up, on top of any options that the host registered as a service.
    /// </summary>
    public static IServiceCollection AddPascalMinus(this IServiceCollection services, Action<PascalOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        OptionsBuilder<PascalOptions> options = services.AddOptions<PascalOptions>();
        if (configure is not null)
            options.Configure(configure);
        services.TryAdd(Configured);
        services.TryAddTransient<IOptionsFactory<PascalOptions>>(provider => new Factory(provider, services));
        services.TryAddSingleton(
            provider => new PascalEngine(provider.GetRequiredService<IOptions<PascalOptions>>().Value, provider));
        return services;
    }

    private sealed class Factory(IServiceProvider provider, IServiceCollection services) : OptionsFactory<PascalOptions>(
        provider.GetServices<IConfigureOptions<PascalOptions>>(),
        provider.GetServices<IPostConfigureOptions<PascalOptions>>(),
        provider.GetServices<IValidateOptions<PascalOptions>>())
    {
        // Asking for the options that AddPascalMinus itself registered would lead back here.
        protected override PascalOptions CreateInstance(string name)
        {
            ServiceDescriptor? last =
                services.LastOrDefault(service => service.ServiceType == typeof(PascalOptions) && !service.IsKeyedService);
            bool isHostsOwn = name == Options.DefaultName && last is not null && last != Configured;
            return isHostsOwn ? provider.GetRequiredService<PascalOptions>().Copy() : new PascalOptions();
        }
    }
}
