using static PascalMinus.Checks.Generation.Layout;

namespace PascalMinus.Checks.Generation;

/// <summary>
/// Gives a routine a procedural type, a variable of it, a second routine that fits it, and one that takes it as a parameter.
/// </summary>
internal static class Indirection
{
    public static string Declare(Routine routine)
    {
        string name = routine.Name, keyword = routine.Keyword, signature = routine.Signature();
        string arguments = $"({string.Join(", ", routine.Parameters.Select(parameter => parameter.Name))})";
        string other = routine.Result is { } result
            ? Compound(TypeRoutines.Fill("result", result, 77))
            : Compound("Mix(77)", name + arguments);
        return $"type Kind{name} = {keyword}{signature};\nvar Current{name}: Kind{name} = @{name};\n\n"
            + $"{keyword} Other{name}{signature};\n{other};\n\n"
            + $"{keyword} Apply{name}{routine.Signature($"callee: Kind{name}")};\n"
            + $"{Compound($"{(routine.Result is null ? "" : "result := ")}callee{arguments}")};\n\n";
    }

    public static string Call(Routine routine, List<string> arguments, Dice dice)
    {
        string name = routine.Name;
        return dice.Pick(
            name + Arguments(arguments),
            $"Current{name}({string.Join(", ", arguments)})",
            $"Apply{name}{Arguments([dice.Pick($"Current{name}", $"@{name}", $"@Other{name}"), .. arguments])}");
    }

    /// <summary>A statement that has the variable stand for the other routine of its two.</summary>
    public static string? Switch(Scope scope, Dice dice) =>
        scope.HasEffects && dice.PickOrNull(scope.Routines.Where(routine => routine.HasVariable))?.Name is { } name
            ? Compound($"if Current{name} = @{name} then Current{name} := @Other{name} else Current{name} := @{name}")
            : null;
}
