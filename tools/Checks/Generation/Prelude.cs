namespace PascalMinus.Checks.Generation;

/// <summary>The declarations that every generated program has.</summary>
internal static class Prelude
{
    private const string Mix = """
        procedure Mix(value: integer);
        begin
          checksum := (checksum * 31 + value) mod 1000000007
        end;


        """;

    private const string ClearAndDescend = """
        procedure Clear(var x: integer); begin x := checksum * checksum end;

        procedure Descend(depth: integer); begin Descend(depth + 1); Mix(depth) end;


        """;

    private const string Unless = "function Unless(skip: Boolean): integer; begin if not skip then Unless := 1 end;\n\n";

    private static readonly string[] List = ["List = ^Cell;", "Cell = record item: integer; next: List end;"];

    private static readonly string[] Shapes =
        ["Shapes = ^Shape;", "Shape = record case round: Boolean of true: (radius: integer); false: (side: integer) end;"];

    private static readonly string MixStringAndTame = $"""
        procedure MixString(s: string);
        var i: integer;
        begin
          Mix(length(s));
          for i := 1 to length(s) do Mix(ord(s[i]))
        end;

        function Tame(x: real): real;
        begin
          while abs(x) > {RealExpressions.Limit} do x := x / 1024;
          Tame := x
        end;


        """;

    public static bool IsTame(Traits traits) => (traits & Traits.Hazards) == Traits.None;

    public static string Uses(Level level) => level == Level.Extended ? "uses sysutils;\n" : "";

    public static string[] Constants(Traits traits, Level level) =>
        traits.HasFlag(Traits.SideEffects) && level == Level.Extended ? ["Letters = 'XYZ';"] : [];

    public static string[] Types(Traits traits, Level level) =>
        traits.HasFlag(Traits.IsoChecks) ? [.. List, .. Shapes] : level == Level.Extended ? List : [];

    public static string[] Variables(Traits traits) => IsTame(traits)
        ? ["checksum: integer;"]
        : [$"checksum, {Stirring.Turn}, {EdgeStatements.Nought}: integer;"];

    public static string[] Start(Traits traits) => IsTame(traits)
        ? ["checksum := 0"]
        : ["checksum := 0", $"{Stirring.Turn} := 1", $"Clear({EdgeStatements.Nought})"];

    public static string Routines(Traits traits, Level level) => Mix
        + (level == Level.Extended ? MixStringAndTame : "")
        + (IsTame(traits) ? "" : ClearAndDescend)
        + (traits.HasFlag(Traits.IsoChecks) ? Unless : "");

    public static string PrintChecksum(Level level) => level == Level.Extended ? "writeln(checksum)" : "write(checksum)";
}
