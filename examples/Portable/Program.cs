using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using PascalMinus;
using PascalMinus.Portable;

// One host for every way to publish: as it is, trimmed, as Native AOT, and as WebAssembly.
using ServiceProvider services = new ServiceCollection().AddScoped<Carrier>().AddPascalMinus(options => options
    .Preserve<Order>().Preserve<Line>().PreserveEnum<Tier>().PreserveStruct<Size>().PreserveDictionary<Tier, double>()
    .AddType<Parcel>()
    .AddServiceRoutine<Carrier>("shipping", nameof(Carrier.Quote))
    .AddRoutine("newparcel", () => new Parcel())
    .AddRoutine("median", (params double[] values) => values.Order().ElementAt(values.Length / 2))).BuildServiceProvider();
PascalEngine engine = services.GetRequiredService<PascalEngine>();

var total = engine.CompileExpression<Func<double, int, double>>("price * qty", "price", "qty");
Console.WriteLine(total(2.5, 4));
Console.WriteLine(engine.CompileExpression<Area>("width * height", "width", "height")(6, 7));
Console.WriteLine(engine.Evaluate<string>("uppercase(copy('pascal', 1, random(1) + 3)) + '-' + inttostr(6 * 7)"));
Console.WriteLine(engine.Evaluate<decimal>("net * 1.19", new Dictionary<string, object?> { ["net"] = 100m }));

DataSchema schema = DataSchema.FromJson(JsonElement.Parse("""{"fee": "decimal?", "lines": [{"price": "decimal"}]}"""));
DataFormula<decimal> sum = engine.CompileFormula<decimal>("sum(lines, l -> l.price) + coalesce(fee, 0)", schema);
Console.WriteLine(sum.Evaluate(JsonElement.Parse("""{"lines": [{"price": 0.1}, {"price": 0.2}]}""")));

var order = new Order
{
    Tier = Tier.Gold,
    Due = new DateOnly(2026, 3, 31),
    Lines = [new("tea", 2.50m, 4, new Size(1, 2)), new("mug", 8.00m, 1, new Size(3, 3)), new("tea", 2.50m, 4, new Size(1, 2))],
    Boxes = [new Size(3, 3), new Size(4, 5)],
    Rates = { [Tier.Gold] = 0.25 },
    Tags = ["gift"],
};
string[] rules =
[
    "sum(o.lines, l -> l.price * l.count) - coalesce(o.discount, 0) + shipping(o.lines.count)",
    "(o.tier = gold) and (o.note = nil) and ('gift' in o.tags) and (length(o.boxes) in [1..3])",
    "(o.lines[0] = o.lines[2]) and (o.lines[1].size = o.boxes[0])",
    "max(o.boxes, b -> b.width * b.height) * o.rates[gold] + sum(o.rates, r -> r.value)",
    "datetostr(addmonths(o.due, 1) + days(2)) + ' ' + inttostr(ord(o.due.dayofweek))",
    "count(o.lines, l -> startswith(l.product, 't') and (pos('a', l.product) > 0))",
    "floattostr(median(3, 1, 2)) + ' ' + o.lines[1].product",
    "o.lines[0].count div (o.boxes[0].width - 3)",
    "o.discount.value",
    "(o.lines.count + 1",
];
foreach (string rule in rules)
    Show(() => Console.WriteLine(engine.CompileExpression<Func<Order, object>>(rule, "o")(order)));

const string Primes = """
    type link = ^node; node = record value: integer; next: link end;
    var sieve: array [2..50] of Boolean; small: set of 2..50; list, cell: link; i, j: integer; text: string;
    begin
      for i := 2 to 50 do
        if not sieve[i] then
        begin
          new(cell); cell^.value := i; cell^.next := list; list := cell; include(small, i);
          for j := 2 to 50 div i do sieve[i * j] := true
        end;
      text := 'primes';
      writeln(text + ':', list^.value:3, 7 in small:6, sqrt(list^.value):6:2, ' ', shipping(list^.next^.value div 10) * 2)
    end.
    """;
Show(() =>
{
    Run(Primes, seconds: 60);
    Run("var p: Parcel; begin p := newparcel; p.weight := 2; p.add(3); writeln(p.weight) end.", seconds: 60);
    Run("begin while true do end.");
    Run("function f(n: integer): int64; begin if n < 2 then f := n else f := f(n - 1) + f(n - 2) end; begin write(f(90)) end.");
    Run("function f(n: integer): integer; begin f := f(n + 1) + 1 end; begin write(f(0)) end.", seconds: 60);
    Run("var s: string; begin s := 'x'; while true do s := s + s end.", seconds: 60);
});

void Run(string source, double seconds = 1)
{
    PascalScript script = engine.Compile(source);
    var limits = new RunOptions { Output = Console.Out, Timeout = TimeSpan.FromSeconds(seconds), MaxMemoryBytes = 8 << 20 };
    Show(() => script.Run(limits));
}

static void Show(Action work)
{
    try
    {
        work();
    }
    catch (PascalRuntimeException fault)
    {
        Console.WriteLine($"fault: {fault.Kind}");
    }
    catch (PascalCompileException error)
    {
        Console.WriteLine($"error: {error.Diagnostics[0].Message}");
    }
    catch (PlatformNotSupportedException refusal)
    {
        Console.WriteLine(refusal.Message);
    }
}
