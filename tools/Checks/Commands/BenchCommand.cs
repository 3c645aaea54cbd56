using System.CommandLine;
using PascalMinus.Checks.Running;
using PascalMinus.Checks.Timing;

namespace PascalMinus.Checks.Commands;

internal static class BenchCommand
{
    private enum Part
    {
        Programs,
        Compile,
        Start,
    }

    public static Command Describe()
    {
        var parts = new Option<Part[]>("--part")
        {
            Description = "The parts to time; all if left out.",
            AllowMultipleArgumentsPerToken = true,
        };
        var only = new Option<string[]>("--only")
        {
            Description = "The programs of bench/ to time, by name; all if left out.",
            AllowMultipleArgumentsPerToken = true,
        };
        Option<int> rounds = Options.Positive("--rounds", 5, "How often each process runs; its best time counts.");
        var command = new Command("bench", "Time compiled programs and the compiler against Free Pascal.")
        {
            Options.PmcPath, parts, only, rounds,
        };
        command.SetAction(parsed =>
        {
            using var scratch = new Scratch();
            string[] programs = ProgramBench.Find(parsed.GetValue(only) ?? []);
            Pmc pmc = Options.FindPmc(parsed, scratch);
            var race = new Race(parsed.GetValue(rounds));
            foreach (Part part in parsed.GetValue(parts) is { Length: > 0 } chosen ? chosen : Enum.GetValues<Part>())
            {
                if (part == Part.Programs)
                    ProgramBench.Run(pmc, race, programs);
                else if (part == Part.Compile)
                    CompileBench.Run(pmc, race);
                else
                    StartBench.Run(pmc, race);
                Console.WriteLine();
            }
        });
        return command;
    }
}
