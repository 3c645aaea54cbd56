using System.CommandLine;
using PascalMinus.Checks.Running;
using PascalMinus.Checks.Suite;

namespace PascalMinus.Checks.Commands;

internal static class SuiteCommand
{
    public static Command Describe()
    {
        var folder = new Argument<DirectoryInfo>("folder") { Description = "Holds CONFORM and the rest." }.AcceptExistingOnly();
        Option<int> seconds = Options.Positive("--seconds", 20, "The time limit for each file.");
        var strict = new Option<bool>("--strict") { Description = "Run each file with --strict." };
        var command = new Command("suite", "Run BSI's Pascal Validation Suite and report the whole of it by class.")
        {
            folder, Options.PmcPath, seconds, strict,
        };
        command.SetAction(parsed =>
        {
            using var scratch = new Scratch();
            var suite = new ValidationSuite(parsed.GetRequiredValue(folder).FullName, parsed.GetValue(strict));
            Verdict[] verdicts = suite.Run(Options.FindPmc(parsed, scratch), TimeSpan.FromSeconds(parsed.GetValue(seconds)));
            SuiteReport.Write(Console.Out, verdicts);
            return verdicts.All(verdict => verdict.IsAsExpected) ? 0 : 1;
        });
        return command;
    }
}
