using System.CommandLine;
using PascalMinus.Checks.Generation;

namespace PascalMinus.Checks.Commands;

internal static class GenerateCommand
{
    public static Command Describe()
    {
        var bytes = new Option<int?>("--bytes") { Description = "Make a realistic program of about this size." };
        var command = new Command("generate", "Print a generated program.") { Options.Seed, Options.Level, bytes };
        command.SetAction(parsed =>
        {
            (int seed, Level level) = (parsed.GetValue(Options.Seed), parsed.GetValue(Options.Level));
            Console.Write(parsed.GetValue(bytes) is { } size
                ? ProgramGenerator.Generate(seed, level, size)
                : ProgramGenerator.Generate(seed, level));
        });
        return command;
    }
}
