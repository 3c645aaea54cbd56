using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace PascalMinus.HostingTests;

/// <summary>How an engine is configured in a container, and what it keeps alive.</summary>
public class LifetimeTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void All_ways_to_configure_add_up(bool isOwnFirst)
    {
        PascalOptions own = new PascalOptions().AddConstant("a", 1);
        var services = new ServiceCollection();
        if (isOwnFirst)
            services.AddSingleton(own);
        services.PostConfigure<PascalOptions>(options => options.MaxFormulaSteps = 3);
        services.Configure<PascalOptions>(options => options.AddConstant("b", 10).MaxFormulaSteps = 2);
        services.AddPascalMinus(options => options.AddConstant("c", 100));
        services.Configure<PascalOptions>(options => options.AddConstant("d", 1000));
        if (!isOwnFirst)
            services.AddSingleton(own);
        using ServiceProvider provider = services.BuildServiceProvider(validateScopes: true);
        provider.GetRequiredService<PascalEngine>().Evaluate<int>("a + b + c + d").ShouldBe(1111);
        provider.GetRequiredService<IOptions<PascalOptions>>().Value.MaxFormulaSteps.ShouldBe(3);
        own.MaxFormulaSteps.ShouldNotBe(3);
    }

    [Fact]
    public void The_options_are_a_service_and_are_validated_and_the_clock_is_the_containers()
    {
        IServiceCollection services = new ServiceCollection().AddSingleton<TimeProvider, FixedClock>().AddPascalMinus();
        using ServiceProvider provider = services.BuildServiceProvider();
        provider.GetRequiredService<PascalOptions>().AddConstant("a", 1);
        provider.GetRequiredService<PascalEngine>().Evaluate<int>("a + today.day").ShouldBe(11);

        services.AddOptions<PascalOptions>().Validate(options => options.Dialect == Dialect.Iso);
        using ServiceProvider strict = services.BuildServiceProvider();
        Should.Throw<OptionsValidationException>(strict.GetRequiredService<PascalEngine>);
    }

    [Fact]
    public void A_plug_in_unloads_although_an_engine_has_compiled_formulas_over_its_types()
    {
        var engine = new PascalEngine();
        WeakReference plugIn = UseAndUnload(engine);
        for (int round = 0; round < 50 && plugIn.IsAlive; round++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }
        plugIn.IsAlive.ShouldBeFalse();
        GC.KeepAlive(engine);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference UseAndUnload(PascalEngine engine)
    {
        var context = new AssemblyLoadContext("plug-in", isCollectible: true);
        Type copy = context.LoadFromAssemblyPath(typeof(LifetimeTests).Assembly.Location).GetType(typeof(LifetimeTests).FullName);
        copy.GetMethod(nameof(Use), BindingFlags.NonPublic | BindingFlags.Static).Invoke(null, [engine]).ShouldBe(true);
        context.Unload();
        return new WeakReference(context, trackResurrection: true);
    }

    private static bool Use(PascalEngine engine)
    {
        const string Formula =
            "(i.level = gold) and i.level.hasvalue and any(i.list, l -> l.count > 1) and (i.euros <> i.dollars)";
        return engine.CompileExpression<Func<Invoice, bool>>(Formula, "i")(new Invoice())
            && engine.Evaluate<bool>(Formula, new Dictionary<string, object> { ["i"] = new Invoice() });
    }
}
