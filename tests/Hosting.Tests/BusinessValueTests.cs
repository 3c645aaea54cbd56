using System.Globalization;
using static PascalMinus.HostingTests.Invoices;

namespace PascalMinus.HostingTests;

/// <summary>Money, nulls, dates and the host's own values, in formulas and in scripts.</summary>
public class BusinessValueTests
{
    [Theory]
    [InlineData("0.1 + 0.2", "0.3")]
    [InlineData("100.10 - 100.00", "0.10")]
    [InlineData("1 / 3", "0.3333333333333333333333333333")]
    [InlineData("12345678901234567890.12345678 + 0", "12345678901234567890.12345678")]
    [InlineData("trunc(i.price * 100)", "1999")]
    [InlineData("i.price * (1 - i.percent / 100)", "16.9915")]
    [InlineData("i.price * ifthen(i.percent > 10, 1 / 3, 1) * 3", "19.989999999999999999999999998")]
    [InlineData("i.price * -abs(max(0.1, i.points.value / 100))", "-1.999")]
    [InlineData("i.price mod 5", "4.99")]
    [InlineData("round(2.675, 2) + round(2.665, 2)", "5.34")]
    [InlineData("roundaway(-2.665, 2)", "-2.67")]
    [InlineData("round(i.price + 0.51) + roundaway(i.price + 0.51)", "41")]
    [InlineData("round(i.price * 0 + 2500, -3) + roundaway(i.price * 0 + 2500, -3)", "5000")]
    [InlineData("floor(-i.price) + ceil(i.price) + frac(i.price) + int(i.price)", "19.99")]
    [InlineData("min(i.price, 0.1) + max(i.price, 20) + sqr(i.price)", "419.7001")]
    [InlineData("strtofloat(floattostr(i.price / 7)) * 7", "19.990000000000000000000000000")]
    [InlineData("i.price * decimal(i.rate)", "9.995")]
    [InlineData("sqrt(i.price + 5.01)", "5")]
    [InlineData("coalesce(i.discount, i.deposit, 0) + coalesce(i.points / 3, 0.1)", "7.3333333333333333333333333333")]
    public void Money_is_exact(string formula, string expected)
    {
        Evaluate<decimal>(formula).ToString(CultureInfo.InvariantCulture).ShouldBe(expected);
        Diagnostics<decimal>(formula).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("i.price * i.rate")]
    [InlineData("max(i.price, i.rate * 19.99) / 2")]
    [InlineData("ifthen(i.price > i.rate, 9.995, 0)")]
    public void A_decimal_that_meets_a_real_gives_a_real_and_a_warning(string formula)
    {
        Evaluate<object>(formula).ShouldBeOfType<double>().ShouldBe(9.995, 1e-9);
        Diagnostics<object>(formula).ShouldHaveSingleItem().Code.ShouldBe("PM2093");
    }

    [Theory]
    [InlineData("(i.discount = nil) and (i.deposit <> nil) and (nil <> i.points) and not assigned(i.discount)")]
    [InlineData("(i.discount + 1 = nil) and (-i.discount = nil) and (round(i.discount, 2) = nil)")]
    [InlineData("not ((i.discount < 1) or (i.discount >= 1) or (i.discount = 1)) and (i.discount <> 1)")]
    [InlineData("(i.discount = i.discount) and (i.discount <> i.deposit) and not (i.discount <= i.discount)")]
    [InlineData("((i.paid and false) = false) and ((i.paid or true) = true) and ((i.paid and true) = nil)")]
    [InlineData("(not i.paid = nil) and (coalesce(i.paid, true) and (i.points > 0))")]
    [InlineData("i.deposit.hasvalue and (i.deposit.value = 5) and (i.points in [1..9]) and not (i.discount in [0, 1.5])")]
    [InlineData("(i.level = gold) and (i.level in [gold, high]) and (coalesce(i.level, high) = gold)")]
    [InlineData("(i.note = nil) and (i.note = '') and (i.country <> nil) and (coalesce(i.note, i.country) = 'DE')")]
    [InlineData("(coalesce(i.agent, i.buyer).name = 'Ada') and (i.shipped.year = nil)")]
    [InlineData("(i.buyer = i.buyer) and (i.buyer <> i.payer) and (i.agent <> i.payer)")]
    [InlineData("(i.euros <> i.dollars) and (i.euros <= i.dollars) and (i.buyer.grade <> i.other) and (i.other = i.other)")]
    [InlineData("((i.euros + i.euros * 0.1).amount = 5.5) and (-i.euros < i.euros) and (max(i.euros, -i.euros) = i.euros)")]
    [InlineData("(i.buyer.score = 0.5) and (i.buyer.grade.letter = 'a')")]
    [InlineData("(i.placed + days(30) > i.due) and (i.due - days(30) = i.placed.date) and (i.due - i.due = days(0))")]
    [InlineData("(i.due - today = weeks(3)) and (i.due = date(2026, 3, 31)) and (i.due < '2026-03-31 00:01')")]
    [InlineData("(now - i.sent = minutes(30)) and (now - i.stamp = hours(0.5)) and (now = date(2026, 3, 10, 9, 30))")]
    [InlineData("(days(1) / 2 + -hours(1) * 2 = hours(10)) and (days(1) / hours(6) = 4) and (today.dayofweek = tuesday)")]
    [InlineData("(addmonths(i.due, 1).day = 30) and (min(i.due, i.placed) = i.placed) and not (i.shipped + days(1) > today)")]
    public void A_condition_holds(string condition) => Evaluate<bool>(condition).ShouldBeTrue();

    [Fact]
    public void A_formula_can_return_a_nullable_or_a_date()
    {
        Evaluate<decimal?>("i.price - i.discount").ShouldBeNull();
        Evaluate<decimal?>("i.price * (1 - i.points / 100)").ShouldBe(18.5907m);
        Evaluate<decimal?>("ifthen(i.percent > 5, 1 / 3, nil)").ShouldBe(1m / 3);
        Evaluate<int?>("i.points * 2").ShouldBe(14);
        Evaluate<double?>("nil").ShouldBeNull();
        Evaluate<object>("i.discount").ShouldBeNull();
        Evaluate<object>("i.deposit").ShouldBe(5m);
        Evaluate<DateOnly>("coalesce(i.shipped, today + days(1))").ShouldBe(new DateOnly(2026, 3, 11));
        Evaluate<DateTime>("now").ShouldBe(new DateTime(2026, 3, 10, 9, 30, 0));
        Evaluate<TimeSpan?>("i.shipped - i.due").ShouldBeNull();
    }

    [Theory]
    [InlineData("i.price / (i.percent - 15)", FaultKind.DivisionByZero, 9)]
    [InlineData("i.price * 7e28", FaultKind.Overflow, 9)]
    [InlineData("trunc(i.price * 1e20)", FaultKind.Overflow, 1)]
    [InlineData("decimal(i.rate * 1e40)", FaultKind.Overflow, 9)]
    [InlineData("i.placed + days(i.percent * 300000)", FaultKind.Overflow, 1)]
    [InlineData("i.due + hours(1)", FaultKind.InvalidArgument, 1)]
    [InlineData("date(2026, i.percent, 1)", FaultKind.InvalidArgument, 1)]
    [InlineData("i.euros + i.dollars", FaultKind.HostError, 1)]
    [InlineData("i.agent.name", FaultKind.HostError, 1)]
    public void A_fault_has_its_kind_and_place(string formula, FaultKind kind, int column)
    {
        PascalRuntimeException fault = Should.Throw<PascalRuntimeException>(() => Evaluate<object>(formula));
        (fault.Kind, fault.Column).ShouldBe((kind, column));
    }

    [Theory]
    [InlineData("i.price - i.discount", "coalesce")]
    [InlineData("ifthen(i.paid, 1, 0)", "coalesce")]
    [InlineData("(i.due + 30).day", "days(30)")]
    [InlineData("date(2026, 2, 29).day", "2026-02-29 is not a date")]
    [InlineData("ord(i.due < '31/01/2026')", "write one as 2026-01-31")]
    [InlineData("ord(i.buyer = i.euros)", "cannot be applied to Customer and Money")]
    public void A_mistake_is_explained(string formula, string advice) =>
        Diagnostics<decimal>(formula).ShouldHaveSingleItem().Message.ShouldContain(advice);

    [Fact]
    public void A_script_reads_writes_and_stores_decimals() => Engine.Output(
        """
        const vat = 0.19; start = date(2026, 1, 31);
        type Entry = record amount: decimal; case Boolean of true: (n: int64); false: (d: decimal) end;
        var f: file of Entry; e: Entry; a: array [1..2] of decimal = (0.1, 0.2);
          d: decimal; s: string; code: integer; p: ^decimal;
        procedure Tax(var x: decimal); begin x *= 1 + vat end;
        begin
          read(e.amount); Tax(e.amount); rewrite(f); write(f, e); e.amount := 0; reset(f); read(f, e);
          writeln(e.amount, e.amount:8:2, sum(a):4, ' ', a[1] + a[2] = 0.3);
          val('1.10', d, code); new(p); p^ := -d; str(p^:0:3, s); writeln(s, ' ', code, ' ', datetostr(start + days(1)));
          e.n := -1; writeln(e.d * 2)
        end.
        """,
        "19.99").ShouldBe("23.7881   23.79 0.3 TRUE\n-1.100 0 2026-02-01\n0\n");

    [Fact]
    public void A_host_exchanges_decimals_with_a_script()
    {
        var engine = new PascalEngine(new PascalOptions()
            .AddConstant("vat", 0.25m).AddRoutine("half", (decimal x) => x / 2).AddRoutine("nothing", () => (decimal?)null));
        using ScriptInstance instance = engine.Compile("""
            const twice = vat * 2; root = sqrt(vat);
            var total: decimal; r: real;
            function Add(x: decimal): decimal; begin total += x + coalesce(nothing, 0); Add := total end;
            begin r := half(r) + twice + root end.
            """).CreateInstance();
        instance.SetVariable("total", 0.1m);
        instance.SetVariable("r", 3m);
        instance.Run();
        instance.GetRoutine<Func<decimal, decimal>>("Add")(0.2m).ShouldBe(0.3m);
        (instance.GetVariable<decimal>("total"), instance.GetVariable<double>("r")).ShouldBe((0.3m, 2.5));
    }

    [Fact]
    public void The_new_names_stay_free_for_programs_and_hosts()
    {
        Engine.Output("""
            type decimal = 0..9;
            var sum, count, days, today: decimal;
            function any(n: integer): integer; begin any := n end;
            begin sum := 1; count := 2; days := 3; today := 4; write(any(sum + count + days + today)) end.
            """).ShouldBe("10");
        new PascalEngine(new PascalOptions().AddRoutine("days", (int n) => n).AddConstant("now", 1))
            .CompileExpression<Func<int, int, int>>("days(sum) + decimal + now", "sum", "decimal")(2, 3).ShouldBe(6);
        Engine.Check("begin sum := 0 end.").ShouldHaveSingleItem().Code.ShouldBe("PM2004");
    }
}
