using System.Diagnostics;
using PascalMinus.Typing;

// Types statements into a long program, a character at a time, and times what the language server answers to each.
if (args is not [string pmc, .. var rest] || !int.TryParse(rest.FirstOrDefault("10000"), out int edits) || edits < 10)
{
    Console.Error.WriteLine("Usage: Typing PMC [EDITS], where PMC is the path of the pmc command.");
    return 2;
}

const int Routines = 250, LinesBefore = 4, LinesEach = 20, BlankLine = 14;
string[] statements =
[
    "total := total + stock[i].size.width * Weight1(first, 2);",
    "if (first.next <> nil) and (count > 3) then writeln('big: ', first.name);",
    "with stock[i] do begin size.height := i; name := 'x' end;",
];
string text = $"""
    program Large;
    type Link = ^Item; Size = record width, height: integer end; Item = record name: string; size: Size; next: Link end;
    var stock: array [1..100] of Item;
        count: integer;
    {string.Join('\n', Enumerable.Range(1, Routines).Select(Routine))}
    begin count := 100; writeln(Weight{Routines}(stock[1], 2)) end.
    """;

long start = Stopwatch.GetTimestamp();
using var server = new Server(pmc);
await server.Open(text);
if (await server.Diagnostics() > 0)
    throw new InvalidOperationException("The program should have no errors.");
Console.WriteLine($"{text.Count('\n') + 1} lines; from the server's start to its first diagnostics: {Since(start):F0} ms");

List<double> diagnostics = [], completions = [];
List<long> memory = [];
var random = new Random(1);
(int line, int column, string statement, int faulty, int answered) = (0, 0, "", 0, 0);
for (int edit = 1; edit <= edits; edit++)
{
    if (column == 0)
    {
        line = LinesBefore + (LinesEach * random.Next(1, Routines)) + BlankLine;
        statement = statements[random.Next(statements.Length)];
    }
    start = Stopwatch.GetTimestamp();
    await (column < statement.Length
        ? server.Replace(line, column, column, $"{statement[column]}")
        : server.Replace(line, 0, column, ""));
    column = (column + 1) % (statement.Length + 1);

    // As in an editor, the request follows the edit at once, so both times hold the analysis.
    Task<double> completed = CompleteSince(start);
    faulty += Math.Sign(await server.Diagnostics());
    diagnostics.Add(Since(start));
    completions.Add(await completed);
    if (edit % (edits / 10) == 0)
        memory.Add(server.ResidentMegabytes);
}

Console.WriteLine($"{edits} edits; {faulty} left errors, and {answered} had completions");
Report("diagnostics", diagnostics);
Report("completion", completions);
Console.WriteLine($"resident MB after each tenth: {string.Join(' ', memory)}");
return 0;

async Task<double> CompleteSince(long time)
{
    int count = await server.Complete(line, column);
    answered += Math.Sign(count);
    return Since(time);
}

static double Since(long time) => Stopwatch.GetElapsedTime(time).TotalMilliseconds;

static void Report(string what, List<double> times)
{
    times.Sort();
    Console.WriteLine($"{what,-12} median {At(50):F1} ms, 95% {At(95):F1} ms, 99% {At(99):F1} ms, most {times[^1]:F1} ms");

    double At(int percent) => times[times.Count * percent / 100];
}

static string Routine(int n) => $$"""
    { Weighs the items of shelf {{n}}. }
    function Weight{{n}}(var first: Item; factor: integer): integer;
    const Limit = {{n}} * 3;
    var i, total: integer;
    begin
      total := 0;
      for i := 1 to count do
      begin
        with stock[i], size do
          if (width > Limit) and (name <> 'none') then
            total := total + width * height div factor
          else
            total := total - 1;
        while total > 1000 do total := total div 2;

        case i mod 3 of 0: inc(total); 1: dec(total, 2) else first.size.width := i end
      end;
      if first.next <> nil then total := total + Weight{{Math.Max(1, n - 1)}}(first.next^, factor + 1);
      Weight{{n}} := total
    end;
    """;
