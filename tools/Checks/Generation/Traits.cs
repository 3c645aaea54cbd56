namespace PascalMinus.Checks.Generation;

/// <summary>What a generated program may do. Free Pascal can judge only one without <see cref="Hazards"/>.</summary>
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

    /// <summary>An extended program has dynamic and open arrays, procedural types, and arithmetic that wraps.</summary>
    Extras = 8,

    Hazards = SideEffects | Faults | IsoChecks,
}
