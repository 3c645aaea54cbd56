using PascalMinus.Cli.Compiling;

namespace PascalMinus.Cli;

internal static class Program
{
    /// <summary>Runs one command line and returns its exit code.</summary>
    public static int Run(string[] arguments, Terminal terminal) =>
        // Loading the parser of command lines takes longer than compiling a short program, so the commonest line goes without.
        arguments is ["run", string path, .. string[] rest] && !CommandLine.HasOptions(arguments)
            ? RunCommand.Run(new Pipeline(terminal), new SourceRequest("run", path), rest)
            : CommandLine.Run(arguments, terminal);

    private static int Main(string[] arguments)
    {
        if (arguments is ["run" or "build" or "check", _, ..])
            Rehearsal.Start();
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
}
