namespace PascalMinus.Lexer;

/// <summary>What the comments that start with <c>$</c> have said. Those not known here are ignored.</summary>
internal sealed class Directives
{
    private string? includedName;

    /// <summary>The dialect that the first <c>{$mode}</c> names.</summary>
    public Dialect? Dialect { get; private set; }

    public CompilerMode Mode { get; private set; }

    public bool CommentsNest => Mode is not (CompilerMode.Tp or CompilerMode.Delphi);

    public bool HasInclude { get; private set; }

    /// <summary>Null until a <c>{$macro}</c> directive.</summary>
    public Macros? Macros { get; private set; }

    public Switches Switches => field ??= new Switches();

    public Conditionals Conditionals => field ??= new Conditionals();

    /// <summary>The file that the directive just read asks for, if it does.</summary>
    public string? TakeIncludedName()
    {
        string? name = includedName;
        includedName = null;
        return name;
    }

    /// <summary>Takes note of a directive, given without its brackets and its <c>$</c>. False if it cannot be obeyed.</summary>
    public bool Read(ReadOnlySpan<char> directive, int position)
    {
        string name = FirstWord(directive);
        ReadOnlySpan<char> argument = directive[name.Length..].Trim();
        if (!Conditionals.Read(name, FirstWord(argument), argument, name == "ifopt" ? Holds(argument) : null))
            return false;
        if (Conditionals.IsSkipping)
            return true;

        if (name == "mode")
            ReadMode(FirstWord(argument));
        else if (name is "i" or "include" && argument is [not ('+' or '-'), ..])
            (includedName, HasInclude) = (FileName(argument), true);
        else if (name == "macro")
            (Macros ??= new Macros()).AreOn = StateOf(argument) == true;
        else if (name == "define")
            Macros?.Define(FirstWord(argument), argument[FirstWord(argument).Length..]);
        else if (name == "undef")
            Macros?.Undefine(FirstWord(argument));
        else if (name == "push")
            Switches.Push();
        else if (name == "pop")
            Switches.Pop(position);
        else if (Switches.LetterOf(name) is char letter && StateOf(argument) is bool isOn)
            Switches.Set(letter, isOn, position);
        else
            ReadSwitches(directive, position);
        return true;
    }

    private void ReadMode(string mode)
    {
        if (Dialect is not null)
            return;
        Mode = mode switch
        {
            "fpc" => CompilerMode.Fpc,
            "tp" => CompilerMode.Tp,
            "objfpc" => CompilerMode.ObjFpc,
            "delphi" or "delphiunicode" => CompilerMode.Delphi,
            _ => CompilerMode.None,
        };
        Dialect = mode switch
        {
            "minus" => PascalMinus.Dialect.Minus,
            "iso" => PascalMinus.Dialect.Iso,
            _ when mode == "extended" || Mode != CompilerMode.None => PascalMinus.Dialect.Extended,
            _ => null,
        };
    }

    // Switches = letter ( "+" | "-" ) { "," letter ( "+" | "-" ) } .
    private void ReadSwitches(ReadOnlySpan<char> switches, int position)
    {
        while (switches is [char letter, '+' or '-', ..] && char.IsAsciiLetter(letter))
        {
            Switches.Set(char.ToUpperInvariant(letter), switches[1] == '+', position);
            switches = switches[2..] is [',', .. var rest] ? rest.TrimStart() : [];
        }
    }

    // Whether the "R+" of an {$ifopt R+} is so; null if it is no switch.
    private bool? Holds(ReadOnlySpan<char> option)
    {
        string word = FirstWord(option);
        char? letter = word is [>= 'a' and <= 'z'] ? char.ToUpperInvariant(word[0]) : Switches.LetterOf(word);
        return letter is char known && StateOf(option[word.Length..].TrimStart()) is bool isOn
            ? isOn == (Switches.Now(known) ?? IsOnAtFirst(known))
            : null;
    }

    // Ranges and overflow are checked here unless a program says otherwise. The other switches start as in Free Pascal.
    private bool IsOnAtFirst(char letter) =>
        letter == Switches.LongStrings ? Mode is CompilerMode.None or CompilerMode.Delphi : "IQRGJX".Contains(letter);

    private static bool? StateOf(ReadOnlySpan<char> argument) =>
        argument is ['+' or '-', ..]
            ? argument[0] == '+'
            : FirstWord(argument) switch { "on" => true, "off" => false, _ => null };

    // A name with blanks stands in quotes.
    private static string FileName(ReadOnlySpan<char> argument)
    {
        bool isQuoted = argument[0] is '\'' or '"';
        ReadOnlySpan<char> name = isQuoted ? argument[1..] : argument;
        int end = isQuoted ? name.IndexOf(argument[0]) : name.IndexOfAny(" \t\r\n");
        return (end < 0 ? name : name[..end]).ToString();
    }

    // In lower case.
    private static string FirstWord(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && (char.IsAsciiLetterOrDigit(text[length]) || text[length] == '_'))
            length++;
        return text[..length].ToString().ToLowerInvariant();
    }
}
