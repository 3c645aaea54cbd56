namespace PascalMinus.Runtime;

/// <summary>A variable that can cease to exist while the program still has a name for it.</summary>
internal interface IHeld
{
    /// <summary>The number of <c>var</c> parameters and <c>with</c> statements that refer to it, or to a part of it.</summary>
    int Holds { get; set; }
}

/// <summary>
/// The references that a strict program in ISO Pascal has to heap variables and file buffers. They form a stack, so that a label
/// can drop all that a <c>goto</c> has left behind.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Holds
{
    public static int Depth(Run run) => run.Held?.Count ?? 0;

    public static void TakeCell(StrictCell cell, Run run) => Take(cell, run);

    public static void TakeBuffer(PascalFile file, Run run) => Take(StrictBuffer.Of(file), run);

    public static void ReleaseTo(int depth, Run run)
    {
        while (Depth(run) > depth)
            run.Held!.Pop().Holds--;
    }

    private static void Take(IHeld variable, Run run)
    {
        (run.Held ??= []).Push(variable);
        variable.Holds++;
    }
}
