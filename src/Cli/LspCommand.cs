using System.CommandLine;
using PascalMinus.Cli.Compiling;
using PascalMinus.LanguageServer;

namespace PascalMinus.Cli;

internal sealed class LspCommand(Terminal terminal) : ICommand
{
    public Command Describe()
    {
        // Many editors pass this to any server.
        var stdio = new Option<bool>("--stdio") { Hidden = true };
        var command =
            new Command("lsp", "Serve an editor by the Language Server Protocol, on standard input and output.") { stdio };
        command.SetAction(_ => Serve());
        return command;
    }

    // The server's assemblies load only when this is called.
    private int Serve()
    {
        Task<string?> serving =
            Connection.ServeAsync(Console.OpenStandardInput(), Console.OpenStandardOutput(), HeapRoom.MakeFor);
        if (serving.GetAwaiter().GetResult() is not { } trouble)
            return ExitCode.Success;
        terminal.Error.WriteLine($"pmc: {trouble}");
        return ExitCode.Errors;
    }
}
