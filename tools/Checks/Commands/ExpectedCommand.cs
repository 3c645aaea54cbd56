using System.CommandLine;
using PascalMinus.Checks.Running;

namespace PascalMinus.Checks.Commands;

internal static class ExpectedCommand
{
    /// <summary>Opens a comment in a program whose output comes from the language's definition, and says why.</summary>
    private const string Exemption = "{ Not for fpc:";

    public static Command Describe()
    {
        var folder = new Argument<DirectoryInfo>("folder") { Description = "Subfolders count too." }.AcceptExistingOnly();
        var write = new Option<bool>("--write") { Description = "Store the output of fpc instead of checking it." };
        var command = new Command("expected", "Check the .out file of each program against Free Pascal.") { folder, write };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(folder), parsed.GetValue(write)));
        return command;
    }

    private static int Run(DirectoryInfo folder, bool write)
    {
        string[] sources = Directory.GetFiles(folder.FullName, "*.pas", SearchOption.AllDirectories);
        string[] all = [.. sources.Where(path => !FreePascal.IsUnit(File.ReadAllText(path))).Order()];
        if (all.Length == 0)
            throw new CheckException($"'{folder}' holds no program");
        string[] judged = [.. all.Where(path => !File.ReadAllText(path).Contains(Exemption, StringComparison.Ordinal))];
        int failures = 0;
        foreach ((string path, string? problem) in judged.AsParallel().AsOrdered().Select(path => (path, Check(path, write))))
        {
            if (problem is null)
                continue;
            failures++;
            Console.WriteLine($"{Path.GetRelativePath(".", path)}: {problem}");
        }
        string verb = write ? "stored" : "agree";
        Console.WriteLine($"{judged.Length - failures} of {judged.Length} {verb}, {all.Length - judged.Length} exempt");
        return failures == 0 ? 0 : 1;
    }

    private static string? Check(string path, bool write)
    {
        string input = Path.ChangeExtension(path, ".in"), expected = Path.ChangeExtension(path, ".out");
        Outcome outcome = FreePascal.Run(File.ReadAllText(path), File.Exists(input) ? input : null, Path.GetDirectoryName(path));
        if (!outcome.Succeeded)
            return outcome.Summary;
        if (write)
            File.WriteAllText(expected, outcome.Output);
        return File.Exists(expected) ? outcome.DifferenceFrom(File.ReadAllText(expected)) : "has no .out file";
    }
}
