using System.CommandLine;
using PascalMinus.Checks.Generation;
using PascalMinus.Checks.Running;

namespace PascalMinus.Checks.Commands;

/// <summary>The options that several commands take.</summary>
internal static class Options
{
    public static readonly Option<FileInfo> PmcPath = new Option<FileInfo>("--pmc")
    {
        Description = "The compiler: a native launcher or a .dll. Without it, src/Cli is published first.",
    }.AcceptExistingOnly();

    public static readonly Option<Level> Level = new("--level") { Description = "The dialect; minus if left out." };

    public static readonly Option<int> Seed = new("--seed") { Description = "The (first) seed.", DefaultValueFactory = _ => 1 };

    public static Option<int> Positive(string name, int standard, string description)
    {
        var option = new Option<int>(name) { Description = description, DefaultValueFactory = _ => standard };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && int.TryParse(token.Value, out int value) && value < 1)
                result.AddError($"{name} must be at least 1.");
        });
        return option;
    }

    public static Pmc FindPmc(ParseResult parsed, Scratch scratch) =>
        parsed.GetValue(PmcPath) is { } file ? new Pmc(file.FullName) : Pmc.Publish(scratch);
}
