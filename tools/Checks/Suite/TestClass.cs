namespace PascalMinus.Checks.Suite;

/// <summary>A class of the suite's tests, and the goal for each of them.</summary>
internal sealed record TestClass(string Name, string Folder, string Pattern, string Goal, Func<Trial, bool> IsMet)
{
    /// <summary>In a folder that mixes classes, a pattern for the headings of this one's files.</summary>
    public string Heading { get; init; } = "";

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
        Level1("conformance", "CLASS=CONFORMANCE", "passes", Passes),
        Level1("deviance", "CLASS=DEVIANCE", "is refused or faults", trial => trial.WasStopped),
        Level1("error pretests", "PRETEST .*CLASS=ERRORHANDLING", Pretests.Goal, Pretests.IsMet),
        Level1("error tests", @"\bTEST .*CLASS=ERRORHANDLING", Errors.Goal, Errors.IsMet),
        Level1("implementation", "CLASS=IMPLEMENTATION", "runs", trial => trial.Ending == Ending.Ran),
    ];

    private static TestClass Whole(string folder, string goal, Func<Trial, bool> isMet) =>
        new(folder, folder, "*.pas", goal, isMet);

    private static TestClass Level1(string name, string heading, string goal, Func<Trial, bool> isMet) =>
        new($"LEVEL1, {name}", "LEVEL1", "*.pas", goal, isMet) { Heading = heading };

    // The minimal program prints nothing. The test of page prints both verdicts, and passes if a new page comes first.
    private static bool Passes(Trial trial) =>
        trial.Ending == Ending.Ran
        && (trial.Printed("ELSE FAIL") ? trial.Printed("\n\f") : !trial.Printed("FAIL"))
        && (trial.Printed("PASS") || !File.ReadAllText(trial.Path).Contains("PASS", StringComparison.Ordinal));
}
