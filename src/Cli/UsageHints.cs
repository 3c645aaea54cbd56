using System.CommandLine;
using System.CommandLine.Parsing;
using PascalMinus.Text;

namespace PascalMinus.Cli;

/// <summary>Recognises the slips in a command line that its parser would misread or explain badly.</summary>
internal static class UsageHints
{
    /// <summary>What makes the line useless, with the cure, or null.</summary>
    public static string? Mistake(ParseResult parsed, string[] arguments)
    {
        Command command = parsed.CommandResult.Command;
        string? first = arguments is [['-', ..], ..] ? Array.Find(arguments, PathHints.IsSource) : arguments.FirstOrDefault();
        if (command is RootCommand && first is not null && SourceMeantBy(first) is { } source)
        {
            IEnumerable<string> words = arguments.Select(word => PathHints.Quoted(word == first ? source : word));
            return $"'{first}' is not a command; to run the program, use: pmc run {string.Join(' ', words)}";
        }

        if (parsed.UnmatchedTokens is [var stray, ..] && CommandMeantBy(stray, command) is { } meant)
            return $"'{stray}' is not a command; use: pmc {meant}";

        IEnumerable<string> own = command.Name switch
        {
            "eval" => [],
            "run" => Operands(parsed).Take(1),
            _ => Operands(parsed),
        };
        if (own.FirstOrDefault(word => LooksLikeOption(word, arguments) && !File.Exists(word)) is not { } unknown)
            return null;
        return OptionMeantBy(unknown, command) is { } option
            ? $"there is no option '{unknown}'; did you mean '{option}'?"
            : $"there is no option '{unknown}' here; add --help to see those that there are";
    }

    /// <summary>The arguments for a program that were probably meant for us.</summary>
    public static IEnumerable<string> Doubts(ParseResult parsed, string[] arguments)
    {
        Command command = parsed.CommandResult.Command;
        foreach (string word in command.Name == "run" ? Operands(parsed).Skip(1) : [])
        {
            if (LooksLikeOption(word, arguments) && OptionMeantBy(word, command) is { } option)
                yield return $"'{word}' goes to the program; did you mean '{option}'? If not, put -- before it";
        }
    }

    /// <summary>For the names that other tools have, which no likeness of spelling would lead to.</summary>
    private static string? CommandMeantBy(string word, Command command) => (command, word) switch
    {
        (RootCommand, "help" or "version") => $"--{word}",
        (RootCommand, "compile" or "make") => "build",
        ({ Name: "grammar" }, "first" or "follow" or "nullable") => "grammar sets",
        _ => null,
    };

    private static string? SourceMeantBy(string word) =>
        PathHints.WithSourceExtension(word) ?? (PathHints.IsSource(word) ? word : null);

    /// <summary>The words that are neither commands, nor options, nor their values.</summary>
    private static IEnumerable<string> Operands(ParseResult parsed) => parsed.CommandResult.Children.OfType<ArgumentResult>()
        .SelectMany(argument => argument.Tokens).Select(token => token.Value).Concat(parsed.UnmatchedTokens);

    private static bool LooksLikeOption(string word, string[] arguments) =>
        word.StartsWith('-') && word.TrimStart('-') is [char letter, ..] && char.IsLetter(letter)
        && arguments.TakeWhile(earlier => earlier != "--").Contains(word);

    private static string? OptionMeantBy(string word, Command command)
    {
        string name = word.TrimStart('-').Split('=', ':')[0];
        string[] names = [.. command.Options.Select(option => option.Name.TrimStart('-')), "help"];
        string? meant = Spelling.Closest(name, names) ?? Array.Find(
            names, whole => name.Length > 2 && whole.StartsWith(name, StringComparison.OrdinalIgnoreCase));
        return meant is null ? null : $"--{meant}";
    }
}
