namespace PascalMinus.Text;

/// <summary>A run of positions in a <see cref="SourceSet"/>, or of offsets in one source text.</summary>
internal readonly record struct TextSpan(int Start, int Length)
{
    public int End => Start + Length;

    public TextSpan Shifted(int distance) => new(Start + distance, Length);

    /// <summary>The smallest span that covers this one and the other.</summary>
    public TextSpan To(TextSpan other)
    {
        int start = Math.Min(Start, other.Start);
        return new TextSpan(start, Math.Max(End, other.End) - start);
    }
}
