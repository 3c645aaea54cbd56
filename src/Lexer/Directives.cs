using System.Text;

namespace PascalMinus.Lexer;

/// <summary>What the comments that start with <c>$</c> have said. Those not known here are ignored.</summary>
internal sealed class Directives
{
    // The offsets at which checking of input and output goes off, on, off and so on.
    private readonly List<int> ioSwitches = [];

    /// <summary>The dialect that the first <c>{$mode}</c> names.</summary>
    public Dialect? Mode { get; private set; }

    /// <summary>False in the modes of Turbo Pascal and Delphi.</summary>
    public bool CommentsNest { get; private set; } = true;

    public bool ChecksIoAt(int offset) => ioSwitches.Count == 0 || ~ioSwitches.BinarySearch((offset * 2) + 1) % 2 == 0;

    public Conditionals Conditionals => field ??= new Conditionals();

    /// <summary>Takes note of a directive, given without its brackets and its <c>$</c>. False if it cannot be obeyed.</summary>
    public bool Read(ReadOnlySpan<char> directive, int offset)
    {
        ReadOnlySpan<char> name = FirstWord(directive);
        ReadOnlySpan<char> argument = directive[name.Length..].TrimStart();
        if (!Conditionals.Read(name.ToString().ToLowerInvariant(), FirstWord(argument).ToString()))
            return false;
        if (Conditionals.IsSkipping)
            return true;
        if (Is(name, "mode"))
            ReadMode(FirstWord(argument));
        else if (Is(name, "iochecks"))
            ReadIoChecks(argument, offset);
        else
            ReadSwitches(directive, offset);
        return true;
    }

    private void ReadMode(ReadOnlySpan<char> mode)
    {
        if (Mode is not null)
            return;
        CommentsNest = !Is(mode, "tp") && !Is(mode, "delphi");
        if (Is(mode, "minus"))
            Mode = Dialect.Minus;
        else if (Is(mode, "iso"))
            Mode = Dialect.Iso;
        else if (Is(mode, "extended") || Is(mode, "fpc") || Is(mode, "objfpc") || !CommentsNest)
            Mode = Dialect.Extended;
    }

    private void ReadIoChecks(ReadOnlySpan<char> argument, int offset)
    {
        if (argument is ['+', ..] || Is(FirstWord(argument), "on"))
            SwitchIo(true, offset);
        else if (argument is ['-', ..] || Is(FirstWord(argument), "off"))
            SwitchIo(false, offset);
    }

    // Switches = letter ( "+" | "-" ) { "," letter ( "+" | "-" ) } .
    private void ReadSwitches(ReadOnlySpan<char> switches, int offset)
    {
        while (switches is [char letter, '+' or '-', ..])
        {
            if (letter is 'I' or 'i')
                SwitchIo(switches[1] == '+', offset);
            switches = switches[2..] is [',', .. var rest] ? rest.TrimStart() : [];
        }
    }

    // Offsets are stored doubled and sought odd, so that a search always falls between two switches.
    private void SwitchIo(bool on, int offset)
    {
        if (on != (ioSwitches.Count % 2 == 0))
            ioSwitches.Add(offset * 2);
    }

    private static ReadOnlySpan<char> FirstWord(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && (char.IsAsciiLetterOrDigit(text[length]) || text[length] == '_'))
            length++;
        return text[..length];
    }

    private static bool Is(ReadOnlySpan<char> word, string known) => Ascii.EqualsIgnoreCase(word, known);
}
