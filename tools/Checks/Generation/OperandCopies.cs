using System.Text.RegularExpressions;

namespace PascalMinus.Checks.Generation;

/// <summary>
/// An operand keeps the value that it had at its turn, so passing it through an identity function must change nothing.
/// The generator marks each variable that it reads, and a marked text gives the program with and without those calls.
/// </summary>
internal static partial class OperandCopies
{
    public static string Declare(PascalType type) =>
        $"function Same{type.Name}(x: {type.Name}): {type.Name}; begin result := x end;\n\n";

    public static Place Mark(Place operand) => operand with { Text = $"«{operand.Type.Name}|{operand.Text}»" };

    public static string Without(string marked) => Opening().Replace(marked, "").Replace("»", "", StringComparison.Ordinal);

    // A call in an assignment's value moves the value before the target, which shows if the target has a side effect.
    public static string With(string marked) => string.Join('\n', marked.Split('\n').Select(line =>
        CallInTarget().IsMatch(line) ? Without(line) : Opening().Replace(line, "Same$1(").Replace('»', ')')));

    [GeneratedRegex(@"«(\w+)\|")]
    private static partial Regex Opening();

    [GeneratedRegex(@"(Stir|Compute).* [-+:]= ")]
    private static partial Regex CallInTarget();
}
