namespace PascalMinus.Runtime;

/// <summary>
/// <c>read</c>, <c>readln</c> and the tests on text files, one item at a time, by the rules of the file's run.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SkipLocalsInit]
public static class TextReading
{
    private const char ControlZ = '\x1A';

    public static bool Eoln(TextFile file, Site site) => file.Peeker(site).Peek(site) switch
    {
        TextInput.End when file.IsIso => throw Faults.PastEnd(file.Title, site),
        TextInput.End or '\n' => true,
        _ => false,
    };

    public static bool SeekEof(TextFile file, Site site) =>
        SkipBlanks(file.Reader(site), overLines: true, site) == TextInput.End;

    public static bool SeekEoln(TextFile file, Site site) =>
        SkipBlanks(file.Reader(site), overLines: false, site) is TextInput.End or '\n';

    /// <summary>Moves past the next line end.</summary>
    public static void ReadLine(TextFile file, Site site)
    {
        TextInput input = file.Reader(site);
        if (input.Fetched is ['\n', ..])
        {
            input.Skip(1);
            return;
        }
        for (ReadOnlySpan<char> ahead = input.Ahead(site); !ahead.IsEmpty; ahead = input.Ahead(site))
        {
            int end = ahead.IndexOf('\n');
            input.Skip(end < 0 ? ahead.Length : end + 1);
            if (end >= 0)
                return;
        }
        if (file.IsIso)
            throw Faults.PastEnd(file.Title, site);
    }

    public static char ReadChar(TextFile file, Site site)
    {
        if (file.IsIso)
        {
            char value = TextFile.Buffer(file, site);
            PascalFile.Get(file, site);
            return value;
        }
        int next = file.Reader(site).Read(site);
        if (next != TextInput.End)
            return (char)next;
        ReadEnd(file, site);
        return ControlZ;
    }

    public static PascalString ReadString(TextFile file, Site site) => ReadString(file, long.MaxValue, site);

    /// <summary>The rest of the line, or as much of it as a <c>string[capacity]</c> holds.</summary>
    public static PascalString ReadString(TextFile file, long capacity, Site site)
    {
        TextInput input = file.Reader(site);
        if (input.Peek(site) == TextInput.End)
            ReadEnd(file, site);

        PascalString line = default;
        while (line.Length < capacity && input.Ahead(site) is [not '\n', ..] ahead)
        {
            int end = ahead.IndexOf('\n');
            int taken = (int)Math.Min(end < 0 ? ahead.Length : end, capacity - line.Length);
            PascalString.Append(ref line, ahead[..taken], file.Run, site);
            input.Skip(taken);
        }
        return line;
    }

    /// <summary>The caller checks the value against the variable's type.</summary>
    public static long ReadInteger(TextFile file, Site site)
    {
        TextInput input = file.Reader(site);
        int length = PlainNumbers.Integer(input.Ahead(site), out long value);
        if (length == 0)
            return ReadAnyInteger(file, unsigned: false, site);
        input.Skip(length);
        if (input.PromisedNumbers > 0)
            input.PromisedNumbers--;
        return value;
    }

    /// <summary>A <c>qword</c>, which travels as the bits of a long.</summary>
    public static long ReadUnsigned(TextFile file, Site site) => ReadAnyInteger(file, unsigned: true, site);

    public static double ReadReal(TextFile file, Site site)
    {
        TextInput input = file.Reader(site);
        int length = PlainNumbers.Real(input.Ahead(site), out double value);
        input.Skip(length);
        return length > 0 ? value : ReadAnyReal(file, site);
    }

    private static long ReadAnyInteger(TextFile file, bool unsigned, Site site)
    {
        TextInput input = file.Reader(site);
        if (input.PromisedNumbers > 0)
        {
            input.PromisedNumbers--;
            if (SkipBlanks(input, overLines: true, site) == TextInput.End)
                return 0;
        }
        var numeral = new Numeral(StartOfNumber(file, site), stackalloc char[Numeral.Longest], site);
        bool whole = file.IsIso ? numeral.TakeInteger() : numeral.TakeWord();
        if (whole && NumberParser.Integer(numeral.Text, out long value, unsigned) == 0
            && (file.Run.Rules != Rules.Minus || numeral.IsDecimal))
        {
            return value;
        }
        numeral.TakeWord();
        throw Faults.BadNumber(numeral.Text, unsigned ? "an unsigned integer" : "an integer", file.Title, site);
    }

    private static double ReadAnyReal(TextFile file, Site site)
    {
        var numeral = new Numeral(StartOfNumber(file, site), stackalloc char[Numeral.Longest], site);
        bool whole = file.IsIso ? numeral.TakeReal() : numeral.TakeWord();
        if (whole && NumberParser.Real(numeral.Text, strict: true, out double value) == 0)
            return value;
        numeral.TakeWord();
        throw numeral.Text.Contains(',') && numeral.Text.ContainsAnyInRange('0', '9')
            ? Faults.DecimalComma(numeral.Text, file.Title, site)
            : Faults.BadNumber(numeral.Text, "a number", file.Title, site);
    }

    private static TextInput StartOfNumber(TextFile file, Site site)
    {
        TextInput input = file.Reader(site);
        return SkipBlanks(input, overLines: true, site) != TextInput.End ? input : throw Faults.PastEnd(file.Title, site);
    }

    /// <summary>Gives the character that it stops at.</summary>
    private static int SkipBlanks(TextInput input, bool overLines, Site site)
    {
        int next;
        while (Numeral.IsBlank(next = input.Peek(site)) && (overLines || next != '\n'))
            input.Skip(1);
        return next;
    }

    // Free Pascal gives empty values for ever, so that a menu loop never ends. One serves every sound program.
    private static void ReadEnd(TextFile file, Site site)
    {
        TextInput input = file.Reader(site);
        if (input.EndWasRead || file.IsIso)
            throw Faults.PastEnd(file.Title, site);
        input.EndWasRead = true;
    }
}
