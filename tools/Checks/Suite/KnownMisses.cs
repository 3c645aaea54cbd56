namespace PascalMinus.Checks.Suite;

/// <summary>
/// The ERROR tests that are known to go undetected, as the standard allows, by the kinds in docs/conformance.md. Any other
/// miss is a check that was lost, and a test here that is detected means that the list and the page are out of date.
/// </summary>
internal static class KnownMisses
{
    private static readonly string[] Tests =
    [
        // An undefined value is used.
        "ERR01T", "ERR44T", "ERR47T", "ERR75T", "ERR76T", "ERR77T", "ERR78T", "ERR88T",

        // A variant is changed, or used while it is inactive.
        "ERR03T", "ERR04T", "ERR05T", "ERR38T",

        // A reference outlives its file or variable.
        "ERR15T", "ERR16T", "ERR32T", "ERR33T",

        // An integer passes maxint without being stored.
        "ERR66T", "ERR69T",
    ];

    // The argument of chr is above 255.
    private static readonly string[] EvenIfStrict = ["ERR58T"];

    public static bool Include(Trial trial, bool isStrict) => (isStrict ? EvenIfStrict : Tests.Concat(EvenIfStrict))
        .Contains(Path.GetFileNameWithoutExtension(trial.Path), StringComparer.OrdinalIgnoreCase);
}
