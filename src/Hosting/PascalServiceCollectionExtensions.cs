using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace PascalMinus;

/// <summary>Registers the engine with a service container.</summary>
public static class PascalServiceCollectionExtensions
{
    /// <summary>
    /// Registers <see cref="PascalEngine"/> and <see cref="PascalOptions"/> as singletons. Several calls add up.
    /// </summary>
    public static IServiceCollection AddPascalMinus(this IServiceCollection services, Action<PascalOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        if (configure is not null)
            services.AddSingleton(new Configuration(configure));
        services.TryAddSingleton(provider =>
        {
            var options = new PascalOptions();
            foreach (Configuration configuration in provider.GetServices<Configuration>())
                configuration.Apply(options);
            return options;
        });
        services.TryAddSingleton(provider => new PascalEngine(provider.GetRequiredService<PascalOptions>(), provider));
        return services;
    }

    private sealed record Configuration(Action<PascalOptions> Apply);
}
