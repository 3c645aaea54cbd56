namespace PascalMinus.Automata;

/// <summary>Gives the machine its input tape and its routines. Make it a struct, so that the calls are inlined.</summary>
/// <typeparam name="TValue">What the S-track holds.</typeparam>
internal interface IHost<TValue>
{
    /// <summary>The number of symbols on the tape.</summary>
    int Length { get; }

    /// <summary>The number in the alphabet of the symbol at a position.</summary>
    int SymbolAt(int position);

    /// <summary>What STACK puts on the S-track for a position.</summary>
    TValue ValueAt(int position);

    /// <summary>Calls P and then R, and returns what P gave.</summary>
    TValue Reduce(int call, ReadOnlySpan<TValue> values);
}
