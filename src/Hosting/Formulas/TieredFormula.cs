namespace PascalMinus.Formulas;

/// <summary>A formula over a record of data, or over nothing. It is interpreted until it has earned the JIT's time.</summary>
internal sealed class TieredFormula<T>
{
    // By then interpreting has cost roughly what the JIT will.
    private const int CallsBeforeIl = 500;

    private readonly BoxedFormula interpreted;
    private Formula? source;
    private Func<object?, T>? compiled;
    private int calls;

    public TieredFormula(Formula formula)
    {
        interpreted = formula.Interpret(out bool hasLoops);
        source = Formula.CanEmit ? formula : null;

        // A list may be long, and a call that has begun cannot change over.
        if (hasLoops)
            MoveToIl();
    }

    public bool IsIl => compiled is not null;

    public T Call(object? data)
    {
        if (compiled is { } il)
            return il(data);
        if (source is not null && Interlocked.Increment(ref calls) == CallsBeforeIl)
            MoveToIl();
        return (T)interpreted(data)!;
    }

    private static Func<object?, T> WithoutData(Func<T> formula) => _ => formula();

    private void MoveToIl()
    {
        Delegate? emitted = Formula.CanEmit ? source?.TryEmit() : null;
        compiled = emitted is Func<T> alone ? WithoutData(alone) : (Func<object?, T>?)emitted;
        source = null;
    }
}
