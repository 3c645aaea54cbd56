using System.Text;

namespace PascalMinus.Text;

/// <summary>A source line with an underline. The runtime compiles this file too, so that faults look like diagnostics.</summary>
internal static class Excerpt
{
    private const int Width = 120;
    private const string Indent = "    ";
    private const string Ellipsis = "...";

    public static string Of(ReadOnlySpan<char> line, int column, int length)
    {
        int at = Math.Clamp(column - 1, 0, line.Length);
        int from = line.Length <= Width ? 0 : Math.Clamp(at - (Width / 3), 0, line.Length - Width);
        int to = Math.Min(line.Length, from + Width);

        var text = new StringBuilder(Indent).Append(from > 0 ? Ellipsis : "");
        var underline = new StringBuilder().Append(' ', text.Length);
        for (int i = from; i < to; i++)
        {
            // Control characters could drive the terminal; tabs stay, so that both lines align alike.
            text.Append(char.IsControl(line[i]) && line[i] != '\t' ? '?' : line[i]);
            if (i < at)
                underline.Append(line[i] == '\t' ? '\t' : ' ');
        }
        text.Append(to < line.Length ? Ellipsis : "");
        underline.Append('^', Math.Max(1, Math.Min(length, to - at)));
        return $"{text.ToString().TrimEnd()}\n{underline}\n";
    }
}
