namespace PascalMinus;

/// <summary>A routine that was under way when a fault arose.</summary>
/// <param name="Routine">
/// Its name, after those of the routines around it, as in <c>Sort.Swap</c>; or <c>the main block</c>.
/// </param>
/// <param name="FileName">The file that the line is in.</param>
/// <param name="Line">The line that the routine had come to, counted from 1.</param>
public sealed record PascalFrame(string Routine, string FileName, int Line)
{
    /// <summary>The frame as a call chain shows it.</summary>
    public override string ToString() => $"{Routine} at {FileName}:{Line}";
}
