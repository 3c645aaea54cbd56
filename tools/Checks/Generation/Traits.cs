namespace PascalMinus.Checks.Generation;

/// <summary>What a generated program may do beyond that on which all correct compilers agree.</summary>
[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>Functions change the variables that stand beside their calls, and arguments often overlap.</summary>
    SideEffects = 1,

    /// <summary>Statements go to the edge of a run-time check, and some of them past it.</summary>
    Faults = 2,

    /// <summary>A program at the level of Pascal- is read as ISO Pascal, and meets the checks that only that has.</summary>
    IsoChecks = 4,
}
