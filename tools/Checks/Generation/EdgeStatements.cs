using System.Text.RegularExpressions;
using static PascalMinus.Checks.Generation.Layout;

namespace PascalMinus.Checks.Generation;

/// <summary>
/// Writes statements at the edge of each run-time check. In a pattern, <c>$t</c> is 0 for the last value that passes and 1
/// for the first that faults. The other names with a dollar are fresh variables, of the types in <see cref="Types"/>.
/// </summary>
internal sealed partial class EdgeStatements(Expressions expressions)
{
    /// <summary>A global that is zero, which the compiler cannot know.</summary>
    public const string Nought = "nought";

    /// <summary>One in so many faults, so that a program passes several edges before it ends.</summary>
    public const int Odds = 9;

    private static readonly Dictionary<char, string> Types = new()
    {
        ['t'] = "integer",
        ['n'] = "integer",
        ['w'] = "int64",
        ['b'] = "byte",
        ['d'] = "1..9",
        ['c'] = "char",
        ['o'] = "Boolean",
        ['s'] = "string",
        ['h'] = "string[3]",
        ['x'] = "real",
        ['y'] = "real",
        ['m'] = "set of 1..9",
        ['p'] = "List",
        ['q'] = "List",
        ['v'] = "Shapes",
        ['f'] = "text",
        ['g'] = "file of integer",
    };

    // A result is often left unused: a check must outlive the value that it guards.
    private static readonly string[] InAllDialects =
    [
        "$n := 2147483647 + $t",
        "$n := -2147483647 - 1 - $t; Mix($n div 2)",
        "$n := (46340 + $t) * (46340 + $t); Mix($n)",
        "Mix((2097151 + $t) * (2097151 + $t) * (2097151 + $t) mod 1000)",
        "$n := (-2147483647 - $t) div (-1)",
        "$n := -2147483647 - $t; $n := -$n",
        "$n := 0 * (7 div (1 - $t))",
        "Mix(7 mod (1 - $t))",
        "if 7 div (1 - $t) > 100 then",
    ];

    private static readonly string[] InIsoAndExtended =
    [
        "$d := 9 + $t",
        "$d := 1 - $t; Mix($d)",
        "for $d := 7 to 9 + $t do Mix($d)",
        "$m := [2, 9 + $t]",
        "$m := [1 - $t..4]; if 3 in $m then Mix(3)",
        "$c := chr(65535 + $t)",
        "$o := $t = 1; $o := succ($o)",
        "$o := $t = 0; Mix(ord(pred($o)))",
        "$x := 1 / (1 - $t)",
        "$x := sqrt(-$t)",
        "Mix(trunc(ln(1 - $t)))",
        "$x := exp(709 + $t)",
        "$x := 1e154 * (1 + $t); $y := -$x * $x; $y := 0",
        "$x := 1e154 * (1 + $t); writeln($x * $x:12)",
        "$x := 2147483647.0 + $t; $n := trunc($x)",
        "$x := 1e30 * $t; Mix(round($x) mod 7)",
        "$p := nil; if $t = 0 then new($p); $p^.item := 1",
        "$p := nil; if $t = 0 then new($p); dispose($p)",
        "new($p); $q := $p; $p^.item := 1; if $t = 1 then dispose($q); $n := $p^.item",
        "new($p); $p^.next := $p; if $t = 1 then dispose($p); with $p^ do item := 2",
        "rewrite($g); write($g, 1); reset($g); for $n := 0 to $t do read($g, $t)",
        "rewrite($f); if $t = 1 then reset($f); writeln($f)",
        "rewrite($f); if $t = 1 then write($f, 'x'); writeln($f, 1); reset($f); read($f, $n)",
    ];

    private static readonly string[] InIso =
    [
        "Mix(7 mod (1 - 2 * $t))",
        "case 2 + $t of 1, 2: Mix(2); 4: Mix(4) end",
        "Mix(Unless($t = 1))",
        "new($v); $v^.round := true; $v^.radius := 1; if $t = 1 then $v^.round := false; $n := $v^.radius",
        "new($v, true); if $t = 1 then dispose($v, false) else dispose($v, true)",
        "if $t = 1 then new($v, true) else new($v); $v^.round := true; $v^.radius := 1; $v^ := $v^",
        "writeln(5:1 - $t)",
        "rewrite($g); if $t = 0 then $g^ := 1; put($g)",
    ];

    private static readonly string[] InExtended =
    [
        "$b := 254 + $t; inc($b)",
        "$b := 1 - $t; $b -= 1",
        "$w := high(int64) - 1 + $t; $w := $w + 1",
        "$w := low(int64) + 1 - $t; $w := abs($w)",
        "$w := low(int64) + 1 - $t; $w := $w div (-1)",
        "$w := 3037000499 + $t; Mix(sqr($w) mod 1000)",
        "$m := []; include($m, 9 + $t)",
        "$s := 'abc'; $c := $s[3 + $t]",
        "$s := 'abc'; $s[1 - $t] := 'x'; MixString($s)",
        "$h := 'abcdef'; delete($h, 1, $t); Mix(ord($h[3]))",
        "$s := 'ab'; for $n := 1 to length($s) do begin Mix(ord($s[$n])); delete($s, 1, $t) end",
        "$n := strtoint(copy('12x', 1, 2 + $t))",
        "$x := arcsin(1 + $t)",
        "$x := power(10, 308 + $t)",
        "Mix(ifthen($t = 0, 1, 7 div (1 - $t)))",
        "rewrite($g); seek($g, -$t)",
        "if $t = 1 then Descend(0)",
    ];

    private Dice Dice => expressions.Dice;

    private Scope Scope => expressions.Scope;

    public string? Any()
    {
        if (!Scope.CanAfford(200))
            return null;
        Scope.Spend(200);
        int iso = Scope.When(Traits.IsoChecks, 1), extended = expressions.Extended(1);
        string pattern = Dice.Choose<string>(
            (3, () => Dice.Pick<string>(InAllDialects)),
            (2, Index),
            ((iso + extended) * 8, () => Dice.Pick<string>(InIsoAndExtended)),
            (iso * 8, () => Dice.Pick<string>(InIso)),
            (extended * 6, () => Dice.Pick<string>(InExtended)),
            (extended * 5, RealStores));
        string start = $"$t := {Dice.Pick("", $"{Nought} + ")}{(Dice.OneIn(Odds) ? 1 : 0)}";
        Dictionary<char, string> names = [];
        string NameOf(char letter) => names.GetValueOrDefault(letter) ?? (names[letter] = Scope.Block.Temporary(Types[letter]));
        return Variable().Replace(Compound(start, pattern), match => NameOf(match.Value[1]));
    }

    [GeneratedRegex(@"\$[a-z]")]
    private static partial Regex Variable();

    private string? Index()
    {
        if (expressions.Target(Sweeps.IsTable, 0) is not { Type: ArrayType array } table)
            return null;
        string element = $"{table.Text}[{Dice.Pick($"{array.Index.Range.High} + $t", $"{array.Index.Range.Low} - $t")}]";
        return Dice.OneIn(2) && expressions.Value(array.Element, 1) is { } value
            ? $"{element} := {value}"
            : TypeRoutines.Mix(element, array.Element);
    }

    /// <summary>Several stores of reals in a row. One may overflow, and a later one may overwrite or absorb it.</summary>
    private string? RealStores()
    {
        string?[] targets = [.. Enumerable.Range(0, 4).Select(_ => expressions.Target(type => type is RealType, 0)?.Text)];
        if (targets.Contains(null))
            return null;
        int culprit = Dice.Between(0, targets.Length - 1);
        string Value(int i) => i == culprit
            ? Dice.Pick("$x * $x", "-$x * $x", "sqr($x) - sqr($x)", "$x / 1e-154")
            : Dice.Pick($"1 / (abs({targets[culprit]}) + 1)", $"{Dice.Pick<string?>(targets)} * 0.5", "$x + 1", "0");
        return string.Join(";\n", [
            "$x := 1e154 * (1 + $t)",
            .. targets.Select((target, i) => $"{target} := {Value(i)}"),
            .. targets.Select(target => $"{target} := Tame({target})")]);
    }
}
