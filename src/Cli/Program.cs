using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using PascalMinus.Cli.Analyzers;
using PascalMinus.Cli.Compiling;
using PascalMinus.Cli.Grammars;

namespace PascalMinus.Cli;

internal static class Program
{
    /// <summary>Runs one command line and returns its exit code.</summary>
    public static int Run(string[] arguments, Terminal terminal)
    {
        using ServiceProvider provider = Compose(terminal).BuildServiceProvider();
        var root = new RootCommand("The PascalMinus compiler.");
        foreach (ICommand command in provider.GetServices<ICommand>())
            root.Add(command.Describe());

        // A file name may start with @.
        ParseResult parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var invocation = new InvocationConfiguration
        {
            Output = parsed.Errors.Count > 0 ? terminal.Error : terminal.Out,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        };
        int code = parsed.Invoke(invocation);
        return parsed.Errors.Count > 0 ? ExitCode.Usage : code;
    }

    private static int Main(string[] arguments)
    {
        var terminal = Terminal.OfProcess();
        try
        {
            int code = Run(arguments, terminal);
            terminal.Out.Flush();
            return code;
        }
        catch (IOException e)
        {
            return Fail(terminal, ExitCode.Usage, $"pmc: cannot write the output: {e.Message}");
        }
        catch (OutOfMemoryException)
        {
            return Fail(terminal, ExitCode.Errors, "pmc: out of memory; the input is too large for this machine");
        }
        catch (Exception e)
        {
            bool traces = Environment.GetEnvironmentVariable("PMC_TRACE") is not null;
            string details = traces ? e.ToString() : "set PMC_TRACE=1 for details";
            string message = $"pmc: internal error, which is a bug in the compiler: {e.Message} ({details})";
            return Fail(terminal, ExitCode.CompilerBug, message);
        }
    }

    private static int Fail(Terminal terminal, int code, string message)
    {
        try
        {
            terminal.Error.WriteLine(message);
        }
        catch (IOException)
        {
            // The exit code is all that can still be said.
        }
        return code;
    }

    // Factories, because finding constructors by reflection would add to the start-up of every command.
    private static ServiceCollection Compose(Terminal terminal)
    {
        var services = new ServiceCollection();
        services.AddSingleton(new SourceOptions());
        services.AddSingleton(s => new Pipeline(terminal, s.GetRequiredService<SourceOptions>()));
        services.AddSingleton<ICommand>(s => new RunCommand(s.GetRequiredService<Pipeline>()));
        services.AddSingleton<ICommand>(s => new BuildCommand(terminal, s.GetRequiredService<Pipeline>()));
        services.AddSingleton<ICommand>(s => new CheckCommand(s.GetRequiredService<Pipeline>()));
        services.AddSingleton<ICommand>(_ => new EvalCommand(terminal));
        services.AddSingleton<ICommand>(s => new DumpCommand(terminal, s.GetRequiredService<Pipeline>()));
        services.AddSingleton<ICommand>(_ => new AnalyzerCommand(terminal));
        services.AddSingleton<ICommand>(_ => new GrammarCommand(terminal));
        return services;
    }
}
