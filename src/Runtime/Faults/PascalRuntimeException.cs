using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus;

/// <summary>A fault in running Pascal code. <see cref="Exception.Message"/> gives the reason and the place.</summary>
public sealed class PascalRuntimeException : Exception
{
    private readonly int number;
    private CallChain? chain;

    internal PascalRuntimeException(int number, FaultKind kind, string reason, Site site, Exception? inner = null)
        : base(reason, inner)
    {
        this.number = number;
        Kind = kind;
        Reason = reason;
        Site = site;
    }

    /// <summary>What sort of fault this is.</summary>
    public FaultKind Kind { get; }

    /// <summary>The stable code, such as <c>PM3001</c>.</summary>
    public string Code => $"PM{number}";

    /// <summary>What went wrong, with the offending value and without the place.</summary>
    public string Reason { get; }

    /// <summary>The reason and the place. The file is named unless it is the program's own.</summary>
    public override string Message => Site == Site.None
        ? Reason
        : $"{Reason} ({(Site.File() > 0 && FileName is { } file ? $"{file}, " : "")}line {Line}, column {Column})";

    /// <summary>The program, unit or included file that the line is in. Null for a formula, or without a place.</summary>
    public string? FileName => Frames is [var innermost, ..] ? innermost.FileName : null;

    /// <summary>The line in the Pascal source, counted from 1, or 0 when the fault has no place.</summary>
    public int Line => Site.Line();

    /// <summary>The column, counted from 1 in UTF-16 code units, or 0 when the fault has no place.</summary>
    public int Column => Site.Column();

    /// <summary>The routines that were under way, the innermost first. A formula and a fault without a place have none.</summary>
    public IReadOnlyList<PascalFrame> Frames => Chain.Frames;

    /// <summary>
    /// The <see cref="Frames"/> as lines of text, with recursion folded, and with a note if some may be missing.
    /// </summary>
    public string CallChain => Chain.Render(debugOption: "PascalOptions.Debug");

    internal Site Site { get; }

    /// <summary>The exception that this one was thrown in place of, and that has passed the routines' frames.</summary>
    internal Exception? Cause { get => field ?? InnerException; set; }

    // Until the exception has been thrown, there is nothing to keep.
    internal CallChain Chain =>
        chain ?? (CallTracer.Trace(this) is { Frames.Count: > 0 } found ? chain = found : Runtime.CallChain.Empty);

    /// <summary>What <c>ioresult</c> gives for this fault, or 0 if <c>{$I-}</c> does not cover it.</summary>
    internal int IoResult { get; init; }

    /// <summary>The exit code, when this is no error but the end that the program asked for.</summary>
    internal int? ExitCode { get; init; }

    /// <summary>Advice for the author of a program, which a host's user would have no use for.</summary>
    internal string? Cure { get; init; }

    /// <summary>The message and the call chain, and then what .NET shows of any exception.</summary>
    public override string ToString() => Frames.Count == 0 ? base.ToString() : $"{Code}: {Message}\n{CallChain}{base.ToString()}";

    /// <summary>The fault as a diagnostic looks: one line, then the source line and an underline.</summary>
    internal string Render(string fileName, string source)
    {
        if (Site == Site.None)
            return $"{fileName}: error {Code}: {Reason}\n";

        using var lines = new StringReader(source);
        string? line = "";
        for (int i = 0; i < Line && line is not null; i++)
            line = lines.ReadLine();
        string excerpt = line is null ? "" : Excerpt.Of(line, Column, Site.Length());
        return $"{fileName}({Line},{Column}): error {Code}: {Reason}{(Cure is null ? "" : "; ")}{Cure}\n{excerpt}";
    }
}
