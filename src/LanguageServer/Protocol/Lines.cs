using PascalMinus.Text;

namespace PascalMinus.LanguageServer.Protocol;

/// <summary>Both count from 0, and the character in UTF-16 code units, as a .NET string does.</summary>
internal sealed record LinePosition(int Line, int Character)
{
    public static LinePosition Of(SourceText source, int offset)
    {
        (int line, int column) = source.Locate(offset);
        return new LinePosition(line - 1, column - 1);
    }

    public int OffsetIn(SourceText source) => source.OffsetOf(Line, Character);
}

internal sealed record LineRange(LinePosition Start, LinePosition End)
{
    public static LineRange Of(SourceText source, TextSpan span) =>
        new(LinePosition.Of(source, span.Start), LinePosition.Of(source, span.End));

    public TextSpan SpanIn(SourceText source) =>
        new TextSpan(Start.OffsetIn(source), 0).To(new TextSpan(End.OffsetIn(source), 0));
}
