namespace PascalMinus.Automata;

/// <summary>Watches the machine at work.</summary>
internal interface ITracer<TValue>
{
    /// <summary>Called before each step, with both heads and both tracks. Index 0 of a track is the bottom cell.</summary>
    void Step(int node, int inputHead, int lookHead, ReadOnlySpan<int> controls, ReadOnlySpan<TValue> values);
}
