using static PascalMinus.Checks.Generation.Layout;

namespace PascalMinus.Checks.Generation;

/// <summary>Writes the code that gives a variable its first value (Fill) and folds its last into the checksum (Mix).</summary>
internal static class TypeRoutines
{
    private const int Stride = 1_299_709;

    private static readonly Number Seed = new("seed", new Interval(0, 9999));

    public static string Fill(string variable, PascalType type, Number seed) => type switch
    {
        OrdinalType ordinal => $"{variable} := {ordinal.From(Scatter(seed, ordinal.Range))}",
        RealType => $"{variable} := Tame({seed}) / 7",
        StringType => $"{variable} := copy('abcdefghij', {(seed % 7) + 1}, {seed % 5})",
        _ => $"Fill{type.Name}({variable}, {seed})",
    };

    public static string Mix(string variable, PascalType type) => type switch
    {
        OrdinalType { Kind: OrdinalKind.Boolean } => $"if {variable} then Mix(1) else Mix(2)",
        OrdinalType ordinal when Interval.Int32.Contains(ordinal.Range) => $"Mix({ordinal.Ordinal(variable)})",
        OrdinalType => $"Mix({variable} mod 1000000007)",
        RealType => $"Mix(trunc({variable} * 1024))",
        StringType => $"MixString({variable})",
        _ => $"Mix{type.Name}({variable})",
    };

    public static string Declare(PascalType type)
    {
        (string fill, string mix) = Bodies(type);
        string counter = type is ArrayType or SetType ? "var i: integer;\n" : "";
        string keeper = type is ArrayType { IsDynamic: true } array ? ArrayRoutines.Keeper(array) : "";
        return $"procedure Fill{type.Name}(var x: {type.Name}; seed: integer);\n{keeper}{counter}{fill};\n\n"
            + $"procedure Mix{type.Name}(var x: {type.Name});\n{counter}{mix};\n\n";
    }

    private static (string Fill, string Mix) Bodies(PascalType type)
    {
        switch (type)
        {
            case ArrayType array:
                string element = $"x[{Current(array.Index)}]";
                string[] create = array.IsDynamic
                    ? [$"x := nil; setlength(x, {array.Index.Range.Count}); {ArrayRoutines.Keep("x")}"]
                    : [];
                string[] fill = Each(array.Index, Fill(element, array.Element, Seed), "seed := (seed * 13 + 7) mod 9973");
                return (
                    Compound([.. create, .. fill]),
                    Compound(Each(array.Index, Mix(element, array.Element))));
            case SetType set:
                string member = Current(set.Element);
                return (
                    Compound(["x := []", .. Each(set.Element, $"if (seed + i * i) mod 5 < 2 then x := x + [{member}]")]),
                    Compound(Each(set.Element, $"if {member} in x then Mix(i)")));
            case RecordType record:
                return (
                    Compound(record.Fields.Select((field, i) => Fill($"x.{field.Name}", field.Type, (Seed + (i + 1)) % 9973))),
                    Compound(record.Fields.Select(field => Mix($"x.{field.Name}", field.Type))));
            default:
                PascalType target = ((PointerType)type).Target;
                return (Compound("new(x)", Fill("x^", target, Seed)), Compound(Mix("x^", target)));
        }
    }

    private static string Current(OrdinalType index) => index.From(new Number("i", index.Range));

    private static string[] Each(OrdinalType index, params string[] body) =>
        [$"i := {index.Range.Low}", Under($"while i <= {index.Range.High} do", Compound([.. body, "i := i + 1"]))];

    private static Number Scatter(Number seed, Interval range)
    {
        Int128 low = Int128.Max(range.Low, -1_000_000_000), count = Int128.Min(range.High - low + 1, 2_000_000_000);
        if (seed.Range.Count == 1)
            return (seed.Range.Low * Stride % count) + low;
        Number offset = seed * Stride % count;
        return low == 0 ? offset : low < 0 ? offset - -low : offset + low;
    }
}
