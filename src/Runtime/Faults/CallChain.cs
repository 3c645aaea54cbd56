namespace PascalMinus.Runtime;

/// <summary>How a program got to a fault.</summary>
/// <param name="Frames">The innermost first.</param>
/// <param name="MayLackFrames">True if optimization has left a doubt.</param>
internal sealed record CallChain(IReadOnlyList<PascalFrame> Frames, bool MayLackFrames)
{
    public static readonly CallChain Empty = new([], MayLackFrames: false);

    private const int LongestCycle = 12;
    private const int FewestRounds = 3;
    private const int InnerLines = 24, OuterLines = 12;

    /// <summary>True when very many frames are missing after the first.</summary>
    public bool IsTooDeep { get; init; }

    /// <summary>A line for each frame, with recursion folded.</summary>
    /// <param name="debugOption">What the reader must use to get all frames.</param>
    public string Render(string debugOption)
    {
        List<(string Text, int Frames)> lines = Folded();
        if (IsTooDeep)
            lines.Insert(1, ("... too many calls to list", 0));
        if (lines.Count > InnerLines + OuterLines + 1)
        {
            int skipped = lines[InnerLines..^OuterLines].Sum(line => line.Frames);
            lines = [.. lines[..InnerLines], ($"... {skipped} more calls", 0), .. lines[^OuterLines..]];
        }
        if (MayLackFrames)
            lines.Add(($"optimization may have hidden calls here; use {debugOption} to see them all", 0));
        return string.Concat(lines.Select(line => $"  {line.Text.Replace("\n", "\n  ", StringComparison.Ordinal)}\n"));
    }

    private List<(string Text, int Frames)> Folded()
    {
        List<(string Text, int Frames)> lines = [];
        for (int at = 0; at < Frames.Count; at += lines[^1].Frames)
        {
            (int length, int rounds) = CycleAt(at);
            string text = string.Join('\n', Enumerable.Range(at, length).Select(i => $"{(i == 0 ? "in" : "from")} {Frames[i]}"));
            string note = (length, rounds) switch
            {
                (_, 1) => "",
                (1, _) => $" ({rounds} times)",
                _ => $"\n... these {length} calls, {rounds} times in all",
            };
            lines.Add((text + note, length * rounds));
        }
        return lines;
    }

    /// <summary>The repetition that covers most frames from one on; else that frame, once.</summary>
    private (int Length, int Rounds) CycleAt(int start)
    {
        (int Length, int Rounds) best = (1, 1);

        // The first frame is the place of the fault, and no call.
        for (int length = 1; start > 0 && length <= LongestCycle; length++)
        {
            int end = start + length;
            while (end < Frames.Count && Frames[end] == Frames[end - length])
                end++;
            int rounds = (end - start) / length;
            if (rounds >= FewestRounds && length * rounds > best.Length * best.Rounds)
                best = (length, rounds);
        }
        return best;
    }
}
