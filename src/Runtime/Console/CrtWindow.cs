using System.Globalization;
using System.Text;

namespace PascalMinus.Runtime;

/// <summary>
/// A part of the screen within which text wraps and scrolls. Few terminals can scroll a rectangle, so the window remembers what
/// it shows and draws that again. Its methods give the codes to send, which end with the cursor in its place.
/// </summary>
internal sealed class CrtWindow(CrtState crt, ITextSink terminal, int left, int top, int width, int height) : ITextSink
{
    private const int TabWidth = 8;

    private readonly Cell[] cells = [.. Enumerable.Repeat(new Cell(' ', CrtState.Normal), width * height)];
    private readonly StringBuilder codes = new();
    private int column;
    private int row;

    public bool IsEager => true;

    public int Left => left;

    public int Top => top;

    public int Width => width;

    public int Height => height;

    public CursorPlace Cursor => new(column, row);

    private Cell Blank => new(' ', crt.Attribute);

    public void Write(ReadOnlySpan<char> text)
    {
        foreach (char c in text)
            Put(c);
        terminal.Write(TakeCodes());
    }

    public void Flush(bool final) => terminal.Flush(final);

    public string MoveTo(CursorPlace cursor)
    {
        (column, row) = ((int)cursor.Column, (int)cursor.Row);
        return TakeCodes();
    }

    public string Clear()
    {
        (column, row) = (0, 0);
        cells.AsSpan().Fill(Blank);
        Draw(0, cells.Length);
        return TakeCodes();
    }

    public string ClearToEndOfLine()
    {
        int from = (row * width) + column, to = (row + 1) * width;
        cells.AsSpan(from..to).Fill(Blank);
        Draw(from, to);
        return TakeCodes();
    }

    public string DeleteLine()
    {
        ScrollUp(row);
        return TakeCodes();
    }

    public string InsertLine()
    {
        Span<Cell> below = cells.AsSpan(row * width);
        below[..^width].CopyTo(below[width..]);
        below[..width].Fill(Blank);
        Draw(row * width, cells.Length);
        return TakeCodes();
    }

    private void Put(char c)
    {
        if (c >= ' ')
        {
            cells[(row * width) + column] = new Cell(c, crt.Attribute);
            codes.Append(c);
            if (++column < width)
                return;
        }
        if (c is >= ' ' or '\n')
            StartLine();
        else if (c == '\a')
            codes.Append(c);
        else
            column = c switch { '\r' => 0, '\b' => Math.Max(column - 1, 0), '\t' => NextTabStop(), _ => column };
        Place(column, row);
    }

    private int NextTabStop() => Math.Min((column / TabWidth * TabWidth) + TabWidth, width - 1);

    private void StartLine()
    {
        column = 0;
        if (row + 1 < height)
            row++;
        else
            ScrollUp(0);
    }

    private void ScrollUp(int firstRow)
    {
        Span<Cell> below = cells.AsSpan(firstRow * width);
        below[width..].CopyTo(below);
        below[^width..].Fill(Blank);
        Draw(firstRow * width, cells.Length);
    }

    private void Draw(int from, int to)
    {
        int shown = crt.Attribute;
        for (int at = from; at < to; at++)
        {
            if (at == from || at % width == 0)
                Place(at % width, at / width);
            Switch(ref shown, cells[at].Attribute);
            codes.Append(cells[at].Character);
        }
        Switch(ref shown, crt.Attribute);
    }

    private void Switch(ref int shown, int wanted)
    {
        if (shown != wanted)
            codes.Append(wanted == CrtState.Normal ? "\e[0m" : CrtState.ForegroundCode(wanted) + CrtState.BackgroundCode(wanted));
        shown = wanted;
    }

    private void Place(int x, int y) => codes.Append(CultureInfo.InvariantCulture, $"\e[{top + y};{left + x}H");

    private string TakeCodes()
    {
        Place(column, row);
        string taken = codes.ToString();
        codes.Clear();
        return taken;
    }

    private readonly record struct Cell(char Character, int Attribute);
}
