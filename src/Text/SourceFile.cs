namespace PascalMinus.Text;

/// <summary>A source and its range in a <see cref="SourceSet"/>. An offset in the source is a position less the start.</summary>
/// <param name="Source">The text.</param>
/// <param name="Start">The position of its first character.</param>
/// <param name="IncludedAt">The position of the directive that includes it, if one does.</param>
internal sealed record SourceFile(SourceText Source, int Start, int? IncludedAt)
{
    /// <summary>The position just after the last character, which still belongs to this file.</summary>
    public int End => Start + Source.Text.Length;

    /// <summary>A span of positions as one of offsets, cut off at the end of the file.</summary>
    public TextSpan Local(TextSpan span) => new(span.Start - Start, Math.Min(span.End, End) - span.Start);
}
