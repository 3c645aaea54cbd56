using System.CommandLine;
using PascalMinus.Checks.Debugging;
using PascalMinus.Checks.Running;

namespace PascalMinus.Checks.Commands;

internal static class DebuggerCommand
{
    private const string Source = """
        program Tour;
        type Colour = (red, green, blue);
          Point = record x, y: integer end;
        var total: integer; title: string; hits: array [Colour] of integer; big: array [-2..5000] of real;
        function Weigh(run: Colour; var p: Point): integer;
        var shared: integer; grid: array [1..2, 'a'..'b'] of boolean;
          procedure Add(outer: integer);
          begin
            shared := shared + outer + ord(run)
          end;
        begin
          shared := 10;
          grid[2, 'a'] := true;
          with p do
            Add(x);
          Weigh := shared;
          if shared > 0 then
            exit;
          Weigh := 0
        end;
        var c: Colour; here: Point;
        begin
          title := 'tour'; big[-1] := 0.5;
          here.x := 3;
          for c := green to blue do
          begin
            hits[c] := 7
          end;
          repeat
            total := total + 1
          until total = 2;
          case c of
            red: total := 0;
            blue: total := Weigh(c, here)
          end
        end.
        """;

    private static readonly int[] Lines =
    [
        22, 23, 23, 24, 25, 26, 27, 28, 25, 26, 27, 28, 25, 30, 31, 30, 31, 32, 34,
        11, 12, 13, 14, 15, 8, 9, 10, 16, 17, 18, 20, 36,
    ];

    private static readonly (int Line, string Name, string Value)[] Values =
    [
        (10, "outer", "3"), (10, "shared", "15"), (10, "run", "blue"), (10, "total", "2"), (10, "title", "'tour'"),
        (16, "shared", "15"), (16, "p", "(x: 3, y: 0)"),
        (16, "grid", "([1]: (['a']: false, ['b']: false), [2]: (['a']: true, ['b']: false))"),
        (36, "total", "15"), (36, "c", "blue"), (36, "hits", "([red]: 0, [green]: 7, [blue]: 7)"),
        (36, "big", "([-2]: 0, [-1]: 0.5, [0]: 0, [1]: 0, [2]: 0, ...)"),
    ];

    public static Command Describe()
    {
        var command =
            new Command("debugger", "Stop a --debug build at each line and read its variables, on Linux.") { Options.PmcPath };
        command.SetAction(parsed =>
        {
            using var scratch = new Scratch();
            Options.FindPmc(parsed, scratch)
                .With("build", scratch.Write("tour.pas", Source), "--debug", "-o", scratch.PathOf("out"))
                .Run().OrThrow("pmc build");
            return Judge(new DebugSession(scratch.PathOf("out/tour.dll")).Run()) ? 0 : 1;
        });
        return command;
    }

    private static bool Judge(List<Halt> halts)
    {
        bool isRight = Report("stops at lines", string.Join(' ', halts.Select(halt => halt.Line)), string.Join(' ', Lines));
        foreach ((int line, string name, string value) in Values)
            isRight &= Report(
                $"line {line}: {name} =", halts.Find(halt => halt.Line == line)?.Variables.GetValueOrDefault(name), value);
        return isRight;
    }

    private static bool Report(string subject, string? found, string expected)
    {
        Console.WriteLine($"{subject} {found ?? "(missing)"}{(found == expected ? "" : $"   WRONG: expected {expected}")}");
        return found == expected;
    }
}
