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

    public static string Uses(Level level) => level == Level.Extended ? "uses sysutils;\n" : "";

    public static string[] Types(Level level) =>
        level == Level.Extended ? ["List = ^Cell;", "Cell = record item: integer; next: List end;"] : [];

    public static string Routines(Level level) => level == Level.Extended ? Mix + MixStringAndTame : Mix;

    public static string PrintChecksum(Level level) => level == Level.Extended ? "writeln(checksum)" : "write(checksum)";
}
