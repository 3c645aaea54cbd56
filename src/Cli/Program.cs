using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using PascalMinus.Cli.Analyzers;
using PascalMinus.Cli.Grammars;

namespace PascalMinus.Cli;

internal static class Program
{
    /// <summary>Runs one command line and returns its exit code.</summary>
    public static int Run(string[] arguments, Terminal terminal)
    {
        var services = new ServiceCollection();
        services.AddSingleton(terminal);
        services.AddSingleton<ICommand, AnalyzerCommand>();
        services.AddSingleton<ICommand, GrammarCommand>();

        using ServiceProvider provider = services.BuildServiceProvider();
        var root = new RootCommand("The PascalMinus compiler.");
        foreach (ICommand command in provider.GetServices<ICommand>())
            root.Add(command.Describe());

        ParseResult parsed = root.Parse(arguments);
        int code = parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error });
        return parsed.Errors.Count > 0 ? ExitCode.Usage : code;
    }

    private static int Main(string[] arguments) => Run(arguments, new Terminal(Console.In, Console.Out, Console.Error));
}
