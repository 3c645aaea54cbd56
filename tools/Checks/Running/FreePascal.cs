using System.Text.RegularExpressions;

namespace PascalMinus.Checks.Running;

/// <summary>Free Pascal as the judge of all three dialects.</summary>
internal static partial class FreePascal
{
    public static readonly string[] Checked = ["-Cr", "-Co"];

    /// <summary>Compiles and runs a program. The outcome is the compiler's if that fails.</summary>
    /// <param name="source">The program.</param>
    /// <param name="inputFile">Its input, if it has any.</param>
    /// <param name="folder">Where its units and included files are. Nothing is written there.</param>
    public static Outcome Run(string source, string? inputFile = null, string? folder = null)
    {
        using var scratch = new Scratch();
        string[] paths = folder is null ? [] : [$"-Fu{folder}", $"-Fi{folder}", $"-FU{scratch.Folder}"];
        Outcome compiled = Compiler(source, scratch, [.. Checked, .. paths]).Run();
        if (!compiled.Succeeded)
            return compiled;
        Launch program = Executable(scratch) with { NeedsLargeStack = true };
        return (inputFile is null ? program : program with { InputFile = inputFile }).Run();
    }

    /// <summary>Puts the source and the units that it needs in a folder, and gives the command that compiles it.</summary>
    public static Launch Compiler(string source, Scratch scratch, string[] options)
    {
        string[] dialect = ["-Mobjfpc", "-Sh", "-Sg"];
        if (source.StartsWith("{$mode iso}", StringComparison.Ordinal))
        {
            dialect = ["-Miso"];
        }
        else if (!BeyondMinus().IsMatch(Comment().Replace(source, " ")))
        {
            dialect = ["-Mobjfpc", "-Faminus"];
            source = ReservedBeyondMinus().Replace(source.Replace("{$mode minus}", "", StringComparison.Ordinal), "&$0");
        }
        AddUnit("minus.pp", scratch);
        AddUnit("crt.pp", scratch);
        return new Launch(["fpc", "-l-", "-v0", .. dialect, .. options, scratch.Write("subject.pas", source)]);
    }

    public static bool IsUnit(string source) => UnitHeading().IsMatch(Comment().Replace(source, " "));

    public static Launch Executable(Scratch scratch) => new(scratch.PathOf("subject"));

    private static void AddUnit(string name, Scratch scratch)
    {
        using Stream unit = typeof(FreePascal).Assembly.GetManifestResourceStream(name)!;
        using FileStream file = File.Create(scratch.PathOf(name));
        unit.CopyTo(file);
    }

    [GeneratedRegex(@"\{[^}]*\}")]
    private static partial Regex Comment();

    [GeneratedRegex(@"^\s*(//.*\s*)*unit\b", RegexOptions.IgnoreCase)]
    private static partial Regex UnitHeading();

    // Short of parsing: a program of a larger dialect has a string or ends a line.
    [GeneratedRegex(@"'|\bwriteln\b", RegexOptions.IgnoreCase)]
    private static partial Regex BeyondMinus();

    // Free Pascal takes a reserved word as a name after an ampersand.
    [GeneratedRegex(
        @"\b(case|downto|file|for|function|goto|in|label|nil|packed|repeat|set|shl|shr|string|to|unit|until|uses|with|xor)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex ReservedBeyondMinus();
}
