using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>
/// The findings as the scanner of one file sees them: it gives offsets in that file, and they become positions.
/// </summary>
internal sealed class FileFindings(Findings findings, int origin)
{
    public Dialect Dialect => findings.Dialect;

    public bool IsFull => findings.IsFull;

    public void Garble(TextSpan span) => findings.Garble(span.Shifted(origin));

    public void Report(TextSpan span, Message message) => findings.Report(span.Shifted(origin), message.Shifted(origin));

    public void Require(Feature feature, TextSpan span) => findings.Require(feature, span.Shifted(origin));
}
