namespace PascalMinus.Checks.Suite;

/// <summary>A class of the suite's tests, and the goal for each of them.</summary>
internal sealed record TestClass(string Name, string Folder, string Pattern, string Goal, Func<Trial, bool> IsMet)
{
    public static readonly TestClass Pretests =
        new("ERROR, pretests", "ERROR", "*P.pas", "runs", trial => trial.Ending == Ending.Ran && trial.Printed("PRETEST"));

    public static readonly TestClass Errors = new(
        "ERROR, tests", "ERROR", "*T.pas", "is refused or faults", trial => trial.WasStopped && !trial.Printed("NOT DETECTED"));

    public static readonly TestClass[] All =
    [
        Whole("CONFORM", "passes", Passes),
        Whole("DEVIANCE", "is refused or faults", trial => trial.WasStopped),
        Pretests,
        Errors,
        Whole("EXTEND", "is refused", trial => trial.Ending == Ending.Refused),
        Whole("IMPDEF", "runs", trial => trial.Ending == Ending.Ran),
        Whole("IMPDEFB", "no crash or hang", trial => trial.Ending != Ending.Broke),
        Whole("IMPDEP", "no crash or hang", trial => trial.Ending != Ending.Broke),
        Whole("LEVEL1", "conformant arrays are refused by name", RefusesConformantArrays),
    ];

    private static TestClass Whole(string folder, string goal, Func<Trial, bool> isMet) =>
        new(folder, folder, "*.pas", goal, isMet);

    // The minimal program prints nothing. The test of page prints both verdicts, and passes if a new page comes first.
    private static bool Passes(Trial trial) =>
        trial.Ending == Ending.Ran
        && (trial.Printed("ELSE FAIL") ? trial.Printed("\n\f") : !trial.Printed("FAIL"))
        && (trial.Printed("PASS") || !File.ReadAllText(trial.Path).Contains("PASS", StringComparison.Ordinal));

    // The word must stand in a message, not in the source line that is quoted under it.
    private static bool RefusesConformantArrays(Trial trial) =>
        trial.Ending == Ending.Refused
        && trial.Outcome.Error.Split('\n').Any(line =>
            line.Contains("error PM", StringComparison.Ordinal)
            && line.Contains("conformant", StringComparison.OrdinalIgnoreCase));
}
