using System.Globalization;
using System.Linq.Expressions;

namespace PascalMinus.QueryTests;

/// <summary>A formula picks the same rows in SQLite, through Entity Framework Core, as it does compiled.</summary>
public class QueryTests(Shop shop) : IClassFixture<Shop>
{
    private readonly Clock clock = new();

    private PascalEngine Engine => field ??= new PascalEngine(new PascalOptions { TimeProvider = clock }
        .AddConstant("bulk", 10)
        .AddRoutine("limit", (string kind) => kind == "gold" ? 9.5m : 0)
        .AddRoutine("nothing", () => (int?)null)
        .AddRoutine("favourites", () => (int[])[3, 10]));

    [Theory]
    [InlineData("(o.count >= bulk) and not o.rush")]
    [InlineData("o.count * o.count > 4000000000")]
    [InlineData("(o.count div 2 = -3) or (o.serial mod 3 = -2)")]
    [InlineData("(not o.rush) = (o.tier < gold)")]
    [InlineData("o.rush xor (o.floor in [1, 2])")]
    [InlineData("(o.floor in [1, 2]) <> o.rush")]
    [InlineData("o.paid = (o.floor in [1, 2])")]
    [InlineData("(o.count > 0) = startswith(o.country, 'D')")]
    [InlineData("o.rush = (o.points = nil)")]
    [InlineData("o.count / 2 = 1.5")]
    [InlineData("(o.floor = o.serial) xor odd(o.count)")]
    [InlineData("abs(o.count) in [1, 5..7, o.floor]")]
    [InlineData("max(o.count, o.floor) - min(o.rate, 1) < 3")]
    [InlineData("(floor(o.rate) = -2) or (ceil(o.rate) = 1) or (sqrt(sqr(o.rate)) = 3)")]
    [InlineData("(o.score > 0.1) and (o.score < 0.2)")]
    [InlineData("o.total > 9.5")]
    [InlineData("o.total = o.count")]
    [InlineData("o.total + 0.2 = 0.3")]
    [InlineData("o.total * (1 - coalesce(o.discount, 0)) / 4 <> 2")]
    [InlineData("-o.total mod 2 = -1.5")]
    [InlineData("o.total >= limit('gold')")]
    [InlineData("o.total in [3, 9.5]")]
    [InlineData("o.discount <> o.total")]
    [InlineData("not (o.points > 0)")]
    [InlineData("o.points + 1 = nil")]
    [InlineData("o.points = o.discount")]
    [InlineData("o.points.hasvalue and (o.points.value < 5)")]
    [InlineData("(o.points = nothing) or (o.count > nothing)")]
    [InlineData("(o.paid and o.rush) = nil")]
    [InlineData("(not o.paid or (o.count > 1)) = true")]
    [InlineData("o.note = ''")]
    [InlineData("o.note = nil")]
    [InlineData("o.note <> 'rush'")]
    [InlineData("o.note = o.country")]
    [InlineData("o.note + o.country = 'DE'")]
    [InlineData("coalesce(o.note, 'rush') = 'rush'")]
    [InlineData("o.country in ['DE', 'FR']")]
    [InlineData("length(o.note) < 4")]
    [InlineData("contains(o.note, 'rush') or contains(o.note, '%')")]
    [InlineData("startswith(o.note, 'rush') or startswith(o.note, '_')")]
    [InlineData("endswith(o.note, 'rush')")]
    [InlineData("endswith(o.note, o.country)")]
    [InlineData("contains(lowercase(o.note), 'rush') and (uppercase(o.country) = 'DE')")]
    [InlineData("o.zone in ['a', '1']")]
    [InlineData("o.tier = gold")]
    [InlineData("o.tier >= silver")]
    [InlineData("o.tier in [standard..silver]")]
    [InlineData("silver > o.offered")]
    [InlineData("ord(o.marks) and ord(fragile) <> 0")]
    [InlineData("ord(o.rush) + ifthen(o.tier = gold, o.count, 0) = 1")]
    [InlineData("o.placed > today - days(30)")]
    [InlineData("o.placed <= now.datetime")]
    [InlineData("o.placed.date = date(2026, 3, 9)")]
    [InlineData("(o.placed.month = 3) and (o.placed.day = 10) and (o.placed.hour = 23)")]
    [InlineData("o.placed.dayofweek = monday")]
    [InlineData("o.shipped > o.placed")]
    [InlineData("o.shipped = today")]
    [InlineData("o.due < today")]
    [InlineData("o.due = '2026-03-10'")]
    [InlineData("now.datetime > o.due")]
    [InlineData("o.due >= now.datetime")]
    [InlineData("(o.customer <> nil) and (o.customer.name = 'Ada')")]
    [InlineData("o.count in favourites")]
    [InlineData("(o.lines.count = 1) or (length(o.lines) = 3)")]
    [InlineData("any(o.lines, l -> (l.product = 'tea') and (l.count > o.count))")]
    [InlineData("all(o.lines, l -> l.weight > 1)")]
    [InlineData("count(filter(o.lines, l -> l.price < 1), l -> l.count > 1) = 1")]
    [InlineData("sum(o.lines, l -> l.price * l.count) > 10")]
    [InlineData("sum(o.lines, l -> l.price) = 0")]
    [InlineData("max(o.lines, l -> l.weight) = nil")]
    [InlineData("average(o.lines, l -> l.weight) > 1")]
    [InlineData("any(o.lines) and (average(o.lines, l -> l.count) = 2.5)")]
    [InlineData("any(o.lines) and (max(o.lines, l -> l.price) = 10)")]
    public void The_database_picks_the_rows_that_the_compiled_formula_picks(string formula)
    {
        int[] picked = Compare(formula);
        picked.Length.ShouldBeInRange(1, shop.All.Length - 1);
    }

    [Fact]
    public void Seeded_formulas_pick_the_same_rows()
    {
        Dictionary<char, string[]> forms = new()
        {
            ['B'] = ("o.rush|(o.note = nil)|(o.tier < gold)|(%B and %B)|(%B or %B)|(not %B)|(%B = %B)|(%N < %N)|(%N = %N)"
                + "|(%N <> %N)|(%S = %S)|(%S <> %S)|startswith(%S, %S)|endswith(%S, %S)|contains(%S, %S)|((o.paid or %B) = false)"
                + "|any(o.lines, l -> l.price >= %N)|(%B xor %B)|(%I in [1, 2, 5])|(%I < %I)|(%I = %I)|odd(%I)").Split('|'),
            ['I'] = ("o.count|o.floor|2|(-%I)|(%I + %I)|(%I - %I)|(3 * %I)|(%I div 2)|(%I mod 3)|(%I and %I)|(%I or %I)"
                + "|ord(%B)").Split('|'),
            ['N'] = ("o.floor|o.points|o.total|o.discount|3|(%N + %N)|(%N - %N)|(%N * %N)|abs(%N)|max(%N, %N)|coalesce(%N, %N)"
                + "|ifthen(%B, %N, %N)|length(%S)|sum(o.lines, l -> l.count)").Split('|'),
            ['S'] = "o.note|o.country|''|'rush'|'DE'|(%S + %S)|lowercase(%S)|ifthen(%B, %S, %S)|coalesce(o.note, %S)".Split('|'),
        };
        int seeds = int.Parse(Environment.GetEnvironmentVariable("QUERY_SEEDS") ?? "100", CultureInfo.InvariantCulture);
        for (int seed = 0; seed < seeds; seed++)
            Compare(Expand(new Random(seed), 'B', depth: 3));

        string Expand(Random random, char kind, int depth)
        {
            string[] choices = [.. forms[kind].Where(form => depth > 0 || !form.Contains('%'))];
            string[] parts = choices[random.Next(choices.Length)].Split('%');
            return parts[0] + string.Concat(parts.Skip(1).Select(part => Expand(random, part[0], depth - 1) + part[1..]));
        }
    }

    [Fact]
    public void A_string_stays_data()
    {
        Compare("(o.note = 'it''s') or contains(o.note, '''; DROP TABLE Line; --')").ShouldNotBeEmpty();
        shop.Log[^1].ShouldContain("WHERE");
        shop.Log[^1].ShouldNotContain("DROP");
        shop.Log[^1].ShouldNotContain("it'");
    }

    [Fact]
    public void The_clock_is_read_each_time_that_the_query_runs()
    {
        Expression<Func<Order, bool>> late = Engine.CompileQuery<Func<Order, bool>>("o.due < today", "o");
        shop.Orders.Count(late).ShouldBeLessThan(shop.All.Length);
        clock.Now += TimeSpan.FromDays(2);
        shop.Orders.Count(late).ShouldBe(shop.All.Length);
    }

    [Fact]
    public void A_formula_can_be_a_projection()
    {
        const string Net = "o.total * (1 - coalesce(o.discount, 0))", Label = "o.note";
        shop.Orders.OrderBy(o => o.Id).Select(Engine.CompileQuery<Func<Order, decimal>>(Net, "o")).ToArray()
            .ShouldBe(shop.All.Select(Engine.CompileExpression<Func<Order, decimal>>(Net, "o")));
        shop.Orders.OrderBy(o => o.Id).Select(Engine.CompileQuery<Func<Order, string>>(Label, "o")).ToArray()
            .ShouldBe(shop.All.Select(Engine.CompileExpression<Func<Order, string>>(Label, "o")));
    }

    [Fact]
    public void A_long_list_of_values_is_no_deep_tree() =>
        Compare($"o.note in [{string.Join(", ", Enumerable.Range(0, 300).Select(n => $"'{n}%'"))}]").ShouldNotBeEmpty();

    [Theory]
    [InlineData("round(o.rate) = 2", 1, "'round' cannot be part of a query: a database has nothing")]
    [InlineData("o.rush and (limit(o.note) > 1)", 13, "'limit' cannot be part of a query: the database cannot call a routine")]
    [InlineData("random < o.rate", 1, "'random'")]
    [InlineData("o.note < 'm'", 8, "'<' cannot be part of a query: a database orders text by its collation")]
    [InlineData("trim(o.note) = ''", 1, "'trim'")]
    [InlineData("sametext(o.note, 'rush')", 1, "'sametext'")]
    [InlineData("o.count shl 1 = 2", 9, "'shl'")]
    [InlineData("byte(o.count) = 2", 1, "'byte'")]
    [InlineData("o.note[1] = 'r'", 1, "'o.note[1]'")]
    [InlineData("o.lines[0].count = 1", 1, "'o.lines[0]'")]
    [InlineData("o.placed + days(30) < today", 1, "as in 'placed > today - days(30)'")]
    [InlineData("o.placed < now", 1, "'o.placed' cannot be part of a query: its time zone is unknown")]
    [InlineData("o.placed.ticks > 0", 1, "'o.placed.ticks'")]
    [InlineData("o.tier > o.offered", 8, "compare them with 'ord'")]
    [InlineData("o.count + 1", 1, "Boolean")]
    public void What_a_database_would_compute_otherwise_is_refused_by_name(string formula, int column, string message)
    {
        Diagnostic error = Should.Throw<PascalCompileException>(() => Engine.CompileQuery<Func<Order, bool>>(formula, "o"))
            .Diagnostics.ShouldHaveSingleItem();
        error.Message.ShouldContain(message);
        error.Column.ShouldBe(column);
    }

    [Theory]
    [InlineData("abs(", 40, "it is too large")]
    [InlineData("1 - (", 2000, "more than 100 operations deep")]
    public void A_formula_that_would_overwhelm_the_provider_is_refused(string opening, int times, string message)
    {
        string formula = $"{string.Concat(Enumerable.Repeat(opening, times))}o.count{new string(')', times)} = 1";
        Should.Throw<PascalCompileException>(() => Engine.CompileQuery<Func<Order, bool>>(formula, "o"))
            .Message.ShouldContain(message);
    }

    private int[] Compare(string formula)
    {
        int[] expected = [.. shop.All.Where(Engine.CompileExpression<Func<Order, bool>>(formula, "o")).Select(order => order.Id)];
        Expression<Func<Order, bool>> query = Engine.CompileQuery<Func<Order, bool>>(formula, "o");
        int[] actual = [.. shop.Orders.Where(query).OrderBy(order => order.Id).Select(order => order.Id)];
        actual.ShouldBe(expected, $"{formula}\n{shop.Log[^1]}");
        return actual;
    }

    private sealed class Clock : TimeProvider
    {
        public DateTimeOffset Now { get; set; } = new(Shop.Today.AddHours(9), TimeSpan.Zero);

        public override TimeZoneInfo LocalTimeZone => TimeZoneInfo.Utc;

        public override DateTimeOffset GetUtcNow() => Now;
    }
}
