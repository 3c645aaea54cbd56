using System.Text;

namespace PascalMinus.Cli.Compiling;

/// <summary>A Pascal file that a command line names, and how to read it.</summary>
/// <param name="Command">The words between <c>pmc</c> and the file, for a hint that repeats them.</param>
/// <param name="Path">The file, as the user wrote it.</param>
/// <param name="Dialect">The dialect that the user asked for.</param>
/// <param name="Encoding">The code page, if the user named one.</param>
internal sealed record SourceRequest(string Command, string Path, Dialect Dialect = Dialect.Auto, Encoding? Encoding = null)
{
    /// <summary>Where units and included files are looked for, after the source's own folder.</summary>
    public IReadOnlyList<string> Folders { get; init; } = [];
}
