namespace PascalMinus.Analyzer.Types;

/// <summary>What a value holds, anywhere in it, besides numbers that any bits are a value of.</summary>
[Flags]
internal enum Contents
{
    None = 0,

    /// <summary>Strings, sets, pointers and decimals, which only all zero bytes can stand for.</summary>
    Guarded = 1,

    /// <summary>Dynamic arrays, routines and the host's objects, which are as guarded, and which no file can hold.</summary>
    Handles = 2,
}
