namespace PascalMinus.Text;

/// <summary>The characters of one file. Lines end with LF, CRLF or CR, and are found only when asked for.</summary>
internal sealed class SourceText(string path, string text)
{
    private int[]? lineStarts;
    private int recentLine;

    public string Path { get; } = path;

    public string Text { get; } = text;

    /// <summary>True when the bytes were not valid UTF-8, so that Windows-1252 was assumed.</summary>
    public bool EncodingWasGuessed { get; init; }

    /// <summary>The file's own bytes, if it came from one. A debugger knows a source by their hash.</summary>
    public byte[]? Bytes { get; init; }

    private int[] LineStarts => lineStarts ??= FindLineStarts(Text);

    public ReadOnlySpan<char> this[TextSpan span] => Text.AsSpan(span.Start, span.Length);

    /// <summary>The line and column of an offset, both counted from 1.</summary>
    public (int Line, int Column) Locate(int offset)
    {
        // Most callers go through the text in order, so the line is tried that was found last, and then the next.
        (int[] starts, int index) = (LineStarts, recentLine);
        if (index + 1 < starts.Length && offset >= starts[index + 1])
            index++;
        if (offset < starts[index] || (index + 1 < starts.Length && offset >= starts[index + 1]))
            index = starts.AsSpan().BinarySearch(offset) is var found && found >= 0 ? found : ~found - 1;
        recentLine = index;
        return (index + 1, offset - starts[index] + 1);
    }

    /// <summary>The offset of a place that is counted from 0. One beyond its line or the text is taken as their end.</summary>
    public int OffsetOf(int line, int column) => line >= LineStarts.Length ? Text.Length
        : line < 0 ? 0 : LineStarts[line] + Math.Clamp(column, 0, Line(line + 1).Length);

    /// <summary>The text of a line, without its line end.</summary>
    public ReadOnlySpan<char> Line(int line)
    {
        int end = line < LineStarts.Length ? LineStarts[line] : Text.Length;
        return Text.AsSpan(LineStarts[line - 1]..end).TrimEnd("\r\n");
    }

    private static int[] FindLineStarts(ReadOnlySpan<char> text)
    {
        List<int> starts = [0];
        int at = 0;
        while (text[at..].IndexOfAny('\r', '\n') is >= 0 and int distance)
        {
            at += distance;
            at += text[at..].StartsWith("\r\n") ? 2 : 1;
            starts.Add(at);
        }
        return [.. starts];
    }
}
