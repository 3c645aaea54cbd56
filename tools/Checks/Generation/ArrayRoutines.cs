using static PascalMinus.Checks.Generation.Layout;

namespace PascalMinus.Checks.Generation;

/// <summary>Writes routines that take an array as an open one or resize a dynamic one, and the code that calls them.</summary>
internal static class ArrayRoutines
{
    public static string Declare(ArrayType array) => array.IsDynamic ? Open(array) + Resizing(array) : Open(array);

    /// <summary>
    /// Gives a dynamic array a reference that is never dropped. Free Pascal would else free it under a with statement or a
    /// var parameter that still leads into it. The routine needs <see cref="Keeper"/> among its variables.
    /// </summary>
    public static string Keep(string array) => $"new(keeper); keeper^ := {array}";

    public static string Keeper(ArrayType array) => $"var keeper: ^{array.Name};\n";

    /// <summary>A call that gives an element of an array, or of a list of values.</summary>
    public static Place? Pick(Expressions expressions, Func<PascalType, bool> wanted, int depth)
    {
        Dice dice = expressions.Dice;
        if (dice.PickOrNull(expressions.Scope.Types.OfType<ArrayType>().Where(type => wanted(type.Element))) is not { } array)
            return null;
        string? items = array.Element is OrdinalType item && dice.OneIn(2)
            ? $"[{string.Join(", ", Enumerable.Range(0, dice.Between(1, 3)).Select(_ => expressions.Ordinal(item, depth - 1)))}]"
            : expressions.Variable(type => type == array, depth - 1)?.Text;
        return items is null || !expressions.Scope.CanAfford(array.Size / 8) ? null : new Place(
            $"Pick{array.Name}({items}, {expressions.Integers.Within(new Interval(0, 99), depth - 1)})",
            array.Element, expressions.Scope.Depth, IsReadOnly: true);
    }

    public static string? Statement(Expressions expressions, int depth)
    {
        (Dice dice, Scope scope) = (expressions.Dice, expressions.Scope);
        if (!scope.HasEffects || expressions.Target(type => type is ArrayType, depth - 1) is not { Type: ArrayType array } place
            || !scope.CanAfford(3L * array.Size))
        {
            return null;
        }
        scope.Spend(3L * array.Size);
        int resizes = array.IsDynamic ? 2 : 0;
        return dice.Choose<string>(
            (1, () => $"Scan{array.Name}({place.Text})"),
            (1, () => $"Reverse{array.Name}({place.Text})"),
            (resizes, () => $"Resize{array.Name}({place.Text}, {expressions.Integers.Within(new Interval(0, 5), depth - 1)})"),
            (resizes, () => expressions.Value(array, depth) is { } other ? $"{place.Text} := Clone{array.Name}({other})" : null),
            (resizes, () => $"Mix(length({place.Text}) * 100 + high({place.Text}))"));
    }

    // Only the elements that every array of the type has are used, as those that a resizing adds may be nil.
    private static string Open(ArrayType array)
    {
        (string name, string element, Int128 last) = (array.Name, array.Element.Name, array.Index.Range.Count - 1);
        return $"""
            function Pick{name}(const v: array of {element}; k: integer): {element};
            begin
              if high(v) < {last} then result := v[k mod length(v)] else result := v[k mod {last + 1}]
            end;

            procedure Scan{name}(v: array of {element});
            var i: integer;
            begin
              Mix(high(v) - low(v));
              v[0] := v[{last}];
              for i := 0 to {last} do
                {TypeRoutines.Mix("v[i]", array.Element)}
            end;

            procedure Reverse{name}(var v: array of {element});
            var i: integer; spare: {element};
            begin
              for i := 0 to {last} div 2 do
                begin spare := v[i]; v[i] := v[{last} - i]; v[{last} - i] := spare end
            end;


            """;
    }

    private static string Resizing(ArrayType array) =>
        $"procedure Resize{array.Name}(var x: {array.Name}; more: integer);\n{Keeper(array)}"
        + $"{Compound($"setlength(x, {array.Index.Range.Count} + more)", Keep("x"))};\n\n"
        + $"function Clone{array.Name}(x: {array.Name}): {array.Name};\n{Keeper(array)}"
        + $"{Compound($"result := copy(x, 0, {array.Index.Range.Count} + 2)", Keep("result"))};\n\n";
}
