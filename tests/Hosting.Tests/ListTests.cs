using static PascalMinus.HostingTests.Invoices;

namespace PascalMinus.HostingTests;

public class ListTests
{
    [Theory]
    [InlineData("array")]
    [InlineData("list")]
    [InlineData("readonly")]
    [InlineData("editable")]
    [InlineData("collection")]
    [InlineData("immutable")]
    [InlineData("lazy")]
    public void Every_function_works_on_every_kind_of_list(string member)
    {
        string[] conditions =
        [
            "sum(xs, l -> l.price * l.count) = 67.8",
            "(count(xs) = 3) and (length(xs) = 3) and (count(xs, l -> l.count > 1) = 2)",
            "any(xs) and any(xs, l -> l.product = 'pot') and not all(xs, l -> l.count > 1)",
            "(min(xs, l -> l.product) = 'mug') and (max(xs, l -> l.count) = 4) and (average(xs, l -> l.price) = 11.8)",
            "sum(filter(filter(xs, l -> l.count > 1), m -> m.price < 5), l -> l.count) = 4",
            "sum(xs, a -> count(xs, b -> b.price > a.price)) = 3",
        ];
        Evaluate<bool>($"({string.Join(") and (", conditions)})".Replace("xs", $"i.`{member}`")).ShouldBeTrue();
    }

    [Theory]
    [InlineData("(sum(i.list, l -> l.rebate) = 0.4) and (average(i.list, l -> l.rebate) = 0.2)")]
    [InlineData("max(filter(i.list, l -> l.count = 1), l -> l.rebate) = nil")]
    [InlineData("(sum(i.none) = 0) and all(i.none, n -> false) and not any(i.none)")]
    [InlineData("i.price * 0 + sum(i.list, l -> l.count * 0.1) = 0.7")]
    [InlineData("average(i.list, l -> l.count) * decimal(3) = 6.9999999999999999999999999999")]
    [InlineData("(sum(i.list, l -> days(l.count)) = weeks(1)) and (sum(i.list, l -> i.euros).amount = 15)")]
    [InlineData("sum(i.list, i -> i.count) = i.points")]
    [InlineData("(i.country in ['DE', 'FR']) and not (i.country in ['D', 'E']) and (i.country in ['A', 'B'..'EE'])")]
    [InlineData("(i.price in [1..19, 19.99]) and (i.due in [today..today + days(30)]) and not (i.country in [])")]
    [InlineData("(i.country in i.codes) and (i.list[1] in i.lazy) and not (1 in i.none) and (4.9 in i.fees.values)")]
    [InlineData("(i.fees['rush'] + i.fees['x'] = 5.9) and ('x' in i.fees) and not ('X' in i.fees) and (i.bonus[gold] = 3)")]
    [InlineData("(sum(i.fees, f -> f.value) = 5.9) and (i.level in i.bonus) and (i.editable[2].count = 2)")]
    [InlineData("contains('abc', '') and startswith('abc', 'a') and not endswith('a', 'ba') and sametext('ÄÖ', 'äö')")]
    [InlineData("(replace('aaa', 'aa', 'b') = 'ba') and (replace('a', '', 'b') = 'a') and containstext('Straße Ü', 'E ü')")]
    public void A_condition_holds(string condition) => Evaluate<bool>(condition).ShouldBeTrue();

    [Theory]
    [InlineData("min(i.none)", "PM3053")]
    [InlineData("average(i.none)", "PM3053")]
    [InlineData("i.fees['slow']", "PM3054")]
    [InlineData("sum(i.list, l -> 9000000000000000000)", "PM3003")]
    [InlineData("sum(i.list, l -> i.rate * 1.7e308)", "PM3014")]
    public void A_fault_has_its_code(string formula, string code) =>
        Should.Throw<PascalRuntimeException>(() => Evaluate<object>(formula)).Code.ShouldBe(code);

    [Theory]
    [InlineData("abs(x -> 1)", "PM2047")]
    [InlineData("filter(i.list, l -> true)", "PM2047")]
    [InlineData("sum(i.list)", "PM2062")]
    [InlineData("sum(i.country, c -> 1)", "PM2020")]
    [InlineData("sum(i.list, 1)", "PM2020")]
    [InlineData("any(i.list, l -> l.price)", "PM2020")]
    [InlineData("sum(i.list, l -> 1) + l", "PM2004")]
    [InlineData("i.lazy[0]", "PM2020")]
    [InlineData("i.country in ['DE', 1]", "PM2040")]
    public void A_mistake_is_one_error(string formula, string code) =>
        Diagnostics<object>(formula).ShouldHaveSingleItem().Code.ShouldBe(code);

    [Fact]
    public void A_sum_of_decimals_allocates_nothing()
    {
        const string Formula =
            "sum(i.list, l -> l.price * l.count) + sum(i.immutable, l -> l.rebate) + max(i.readonly, l -> l.price)";
        Func<Invoice, decimal> total = Engine.CompileExpression<Func<Invoice, decimal>>(Formula, "i");
        var invoice = new Invoice();
        total(invoice).ShouldBe(93.1m);
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 100; i++)
            total(invoice);
        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBe(0);
    }

    [Theory]
    [InlineData("count(xs)")]
    [InlineData("ord(any(xs, a -> any(xs, b -> a + b < 0)))")]
    public void The_work_is_bounded_by_default(string formula) => Should.Throw<PascalRuntimeException>(
        () => Engine.CompileExpression<Func<IEnumerable<int>, long>>(formula, "xs")(Enumerable.InfiniteSequence(0, 1)))
        .Kind.ShouldBe(FaultKind.WorkLimit);

    [Fact]
    public void The_limit_counts_each_call_afresh_and_covers_long_strings()
    {
        var engine = new PascalEngine(new PascalOptions { MaxFormulaSteps = 1000 });
        Func<int[], int> twice = engine.CompileExpression<Func<int[], int>>("sum(xs) + sum(xs)", "xs");
        (twice(new int[500]) + twice(new int[500])).ShouldBe(0);
        Should.Throw<PascalRuntimeException>(() => twice(new int[501])).Column.ShouldBe(11);
        var strings = engine.CompileExpression<Func<int[], long>>("sum(xs, x -> length(stringofchar('x', 500000)))", "xs");
        Should.Throw<PascalRuntimeException>(() => strings(new int[900])).Kind.ShouldBe(FaultKind.WorkLimit);
    }

    [Theory]
    [InlineData("count(xs, x -> any(xs, y -> y = 1))", 5)]
    [InlineData("sum(xs, x -> sum(xs, y -> 1 div y))", 2)]
    public void Each_enumerator_is_disposed_however_its_loop_ends(string formula, int expected)
    {
        (int opened, int closed) = (0, 0);
        var engine = new PascalEngine(new PascalOptions().AddRoutine("xs", Numbers));
        Record.Exception(() => engine.Evaluate<long>(formula));
        Record.Exception(() => engine.Output($"procedure p; begin write({formula}) end; begin p end."));
        (opened, closed).ShouldBe((2 * expected, 2 * expected));

        IEnumerable<int> Numbers()
        {
            opened++;
            try
            {
                for (int i = 0; i < 4; i++)
                    yield return i;
            }
            finally
            {
                closed++;
            }
        }
    }

    [Fact]
    public void A_script_has_the_functions_for_its_own_arrays_and_the_hosts_lists()
    {
        var engine = new PascalEngine(new PascalOptions().AddRoutine("invoice", () => new Invoice()));
        engine.Output("""
            type Row = record name: string; marks: array ['a'..'c'] of byte end;
            var rows: array [5..6] of Row = ((name: 'x'; marks: (1, 2, 3)), (name: 'yy'; marks: (200, 200, 5)));
            function Best(limit: integer): integer;
            begin Best := max(rows, r -> sum(filter(r.marks, m -> m < limit))) end;
            begin
              with rows[5] do write(Best(999), ' ', Best(9), ' ', max(rows, name -> name.name), ' ', 3 in marks, ' ');
              write(rows[5].name in ['x', 'z'], ' ', sum(invoice.lazy, l -> l.price));
              write(' ', invoice.note = nil, ' ', invoice.buyer.name)
            end.
            """).ShouldBe("405 6 yy TRUE TRUE 35.40 TRUE Ada");
    }

    [Fact]
    public void A_time_out_stops_a_script_in_an_endless_list()
    {
        var engine = new PascalEngine(new PascalOptions().AddRoutine("xs", () => Enumerable.InfiniteSequence(0, 0)));
        PascalScript script = engine.Compile("begin write(sum(xs)) end.");
        Should.Throw<PascalRuntimeException>(() => script.Run(new RunOptions { Timeout = TimeSpan.FromMilliseconds(50) }))
            .Kind.ShouldBe(FaultKind.Timeout);
    }
}
