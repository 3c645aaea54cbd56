using System.CommandLine;
using PascalMinus.Checks.Commands;

namespace PascalMinus.Checks;

internal static class Program
{
    private const int Usage = 2;

    private static int Main(string[] arguments)
    {
        var root = new RootCommand("Checks pmc against Free Pascal, the validation suite and its own unoptimized builds.")
        {
            GenerateCommand.Describe(),
            CompareCommand.Describe(),
            BuildsCommand.Describe(),
            ExpectedCommand.Describe(),
            SuiteCommand.Describe(),
            DebuggerCommand.Describe(),
            BenchCommand.Describe(),
        };
        ParseResult parsed = root.Parse(arguments);
        try
        {
            int code = parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
            return parsed.Errors.Count > 0 ? Usage : code;
        }
        catch (Exception e) when (e.GetBaseException() is CheckException or IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine($"checks: {e.GetBaseException().Message}");
            return Usage;
        }
    }
}
