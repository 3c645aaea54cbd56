using System.CommandLine;
using System.CommandLine.Help;
using Microsoft.Extensions.DependencyInjection;
using PascalMinus.Cli.Analyzers;
using PascalMinus.Cli.Compiling;
using PascalMinus.Cli.Dumps;
using PascalMinus.Cli.Grammars;

namespace PascalMinus.Cli;

/// <summary>Puts the commands together, parses the words, and runs the command that they name.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        using ServiceProvider provider = Compose(terminal).BuildServiceProvider();
        var root = new RootCommand("The PascalMinus compiler.");
        foreach (ICommand command in provider.GetServices<ICommand>())
            root.Add(command.Describe());

        ParseResult parsed = Parse(root, arguments);
        if (UsageHints.Mistake(parsed, arguments) is { } mistake)
        {
            terminal.Error.WriteLine($"pmc: {mistake}");
            return ExitCode.Usage;
        }
        foreach (string doubt in UsageHints.Doubts(parsed, arguments))
            terminal.Error.WriteLine($"pmc: warning: {doubt}");

        var invocation = new InvocationConfiguration
        {
            Output = parsed.Errors.Count > 0 ? terminal.Error : terminal.Out,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        };
        int code = parsed.Invoke(invocation);
        return parsed.Errors.Count > 0 ? ExitCode.Usage : code;
    }

    /// <summary>False when each word after the command can only be an argument.</summary>
    public static bool HasOptions(string[] arguments) =>
        Array.Exists(arguments, word => word.StartsWith('-')) || AsksForHelpWithSlash(arguments);

    private static bool AsksForHelpWithSlash(string[] arguments) => arguments is [_, "/h" or "/?", ..];

    private static ParseResult Parse(RootCommand root, string[] arguments)
    {
        // The words of a program or an expression are not ours: -high(integer) is no bundle that starts with -h.
        bool takesForeignWords = arguments is ["run" or "eval", ..];
        if (takesForeignWords && !AsksForHelpWithSlash(arguments))
        {
            ICollection<string> aliases = root.Options.OfType<HelpOption>().Single().Aliases;
            aliases.Remove("/h");
            aliases.Remove("/?");
        }

        // There are no response files, as a file name may start with @.
        return root.Parse(
            arguments, new ParserConfiguration { EnablePosixBundling = !takesForeignWords, ResponseFileTokenReplacer = null });
    }

    // Factories, because finding constructors by reflection would add to the start-up of every command.
    private static ServiceCollection Compose(Terminal terminal)
    {
        var services = new ServiceCollection();
        var options = new SourceOptions();
        services.AddSingleton(new Pipeline(terminal));
        services.AddSingleton<ICommand>(s => new RunCommand(s.GetRequiredService<Pipeline>(), options));
        services.AddSingleton<ICommand>(s => new BuildCommand(terminal, s.GetRequiredService<Pipeline>(), options));
        services.AddSingleton<ICommand>(s => new CheckCommand(s.GetRequiredService<Pipeline>(), options));
        services.AddSingleton<ICommand>(_ => new EvalCommand(terminal));
        services.AddSingleton<ICommand>(_ => new LspCommand(terminal));
        services.AddSingleton<ICommand>(s => new DumpCommand(terminal, s.GetRequiredService<Pipeline>(), options));
        services.AddSingleton<ICommand>(_ => new AnalyzerCommand(terminal));
        services.AddSingleton<ICommand>(_ => new GrammarCommand(terminal));
        return services;
    }
}
