using System.Diagnostics;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus;

/// <summary>A fault in running Pascal code. <see cref="Exception.Message"/> gives the reason and the place.</summary>
public sealed class PascalRuntimeException : Exception
{
    private readonly int number;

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
    public string? FileName => Site == Site.None ? null : FindMap()?.Files[Site.File()].Name;

    /// <summary>The line in the Pascal source, counted from 1, or 0 when the fault has no place.</summary>
    public int Line => Site.Line();

    /// <summary>The column, counted from 1 in UTF-16 code units, or 0 when the fault has no place.</summary>
    public int Column => Site.Column();

    internal Site Site { get; }

    /// <summary>What <c>ioresult</c> gives for this fault, or 0 if <c>{$I-}</c> does not cover it.</summary>
    internal int IoResult { get; init; }

    /// <summary>The exit code, when this is no error but the end that the program asked for.</summary>
    internal int? ExitCode { get; init; }

    /// <summary>Advice for the author of a program, which a host's user would have no use for.</summary>
    internal string? Cure { get; init; }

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

    private ProgramMap? FindMap() => new StackTrace(InnerException ?? this).GetFrames()
        .Select(frame => frame.GetMethod()?.DeclaringType)
        .TakeWhile(type => type is not null)
        .Select(type => ProgramMap.Of(type!.Assembly))
        .FirstOrDefault(map => map is not null);
}
