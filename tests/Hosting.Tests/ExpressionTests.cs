using System.Globalization;

namespace PascalMinus.HostingTests;

public class ExpressionTests
{
    private readonly PascalEngine engine = new(new PascalOptions()
        .AddConstant("vat", 0.25m).AddConstant("limit", 10).AddConstant("shop", "Teas")
        .AddRoutine("twice", (int n) => 2 * n).AddRoutine("twice", (string s) => s + s)
        .AddRoutine("bonus", (Order order, Tier least) => order.Tier >= least)
        .AddRoutine("year", (DateTime date) => date.Year).AddRoutine("later", (DateTime date, int days) => date.AddDays(days))
        .AddRoutine("peek", (in long number) => number)
        .AddRoutine("fail", int (string message) => throw new FormatException(message)));

    private delegate double Area(double width, double height);

    [Theory]
    [InlineData("2 + 3 * 4", 14)]
    [InlineData("maxint + 1", 2147483648L)]
    [InlineData("limit * vat", 2.5)]
    [InlineData("twice(21)", 42)]
    [InlineData("twice(shop) + '!'", "TeasTeas!")]
    [InlineData("upcase(shop[2])", 'E')]
    [InlineData("limit in [1..5, 10]", true)]
    [InlineData("ifthen(limit > 5, 1, 1 div 0)", 1)]
    [InlineData("(limit > 5) or (fail('evaluated') = 0)", true)]
    public void An_expression_has_its_value(string expression, object value) =>
        engine.Evaluate<object>(expression).ShouldBe(value);

    [Fact]
    public void Parameters_of_each_type_arrive_and_results_are_converted()
    {
        engine.CompileExpression<Func<double, int, double>>("price * qty", "price", "qty")(2.5, 4).ShouldBe(10);
        engine.CompileExpression<Func<long, bool, long>>("ifthen(Neg, -N, n)", "n", "NEG")(1L << 40, true).ShouldBe(-(1L << 40));
        engine.CompileExpression<Func<string, char, string>>("s + c", "s", "c")(null, 'x').ShouldBe("x");
        engine.CompileExpression<Func<Tier, Tier>>("ifthen(t = basic, gold, high)", "t")(Tier.Basic).ShouldBe(Tier.Gold);
        engine.CompileExpression<Func<decimal, float, decimal>>("a + b", "a", "b")(1.25m, 0.5f).ShouldBe(1.75m);
        engine.CompileExpression<Func<int[], int>>("a[high(a)] + length(a)", "a")([1, 5]).ShouldBe(7);
        engine.CompileExpression<Area>("width * height")(2, 3).ShouldBe(6);
        engine.Evaluate<double>("7").ShouldBe(7);
        engine.Evaluate<string>("'a'").ShouldBe("a");
    }

    [Theory]
    [InlineData("o.tier = gold")]
    [InlineData("o.type = express")]
    [InlineData("o.type <> Shipping.Basic")]
    [InlineData("o.tier in [gold, high]")]
    [InlineData("o.lines[0].price * 2 = 5")]
    [InlineData("o.lines[0].count = 4000000000")]
    [InlineData("o.lines[0].product[1] = 't'")]
    [InlineData("(o.lines[1] = nil) and assigned(o.lines[0])")]
    [InlineData("o.weights[1] + length(o.weights) = 4.5")]
    [InlineData("o.size.width * o.size.height = 1.5")]
    [InlineData("(o.placed.year = 2026) and (o.placed.dayofweek = sunday)")]
    [InlineData("year(o.placed) = peek(o.placed.year)")]
    [InlineData("o.placed < later(o.placed, 1)")]
    [InlineData("o.tags[1] + inttostr(o.tags.length) = 'b2'")]
    [InlineData("not o.points.hasvalue")]
    [InlineData("bonus(o, gold) and not bonus(o, high)")]
    public void Properties_read_as_fields(string condition) =>
        engine.CompileExpression<Func<Order, bool>>(condition, "o")(Order.Sample).ShouldBeTrue();

    [Theory]
    [InlineData("o.lines[2].count", FaultKind.IndexOutOfRange, 1)]
    [InlineData("trunc(o.weights[-1])", FaultKind.IndexOutOfRange, 7)]
    [InlineData("1 + o.lines[1].count", FaultKind.HostError, 5)]
    [InlineData("o.lines[0].count", FaultKind.Overflow, 1)]
    [InlineData("limit div (o.size.width - 3)", FaultKind.DivisionByZero, 7)]
    public void A_fault_has_its_kind_and_place(string expression, FaultKind kind, int column)
    {
        Func<Order, int> formula = engine.CompileExpression<Func<Order, int>>(expression, "o");
        PascalRuntimeException fault = Should.Throw<PascalRuntimeException>(() => formula(Order.Sample));
        (fault.Kind, fault.Line, fault.Column).ShouldBe((kind, 1, column));
    }

    [Theory]
    [InlineData("1 + fail('bad')", "bad")]
    [InlineData("1 + o.broken", "no value for Gold")]
    public void An_exception_of_the_host_comes_back_inside_with_the_place(string expression, string message)
    {
        PascalRuntimeException fault = Should.Throw<PascalRuntimeException>(
            () => engine.CompileExpression<Func<Order, int>>(expression, "o")(Order.Sample));
        (fault.Kind, fault.Column, fault.InnerException.Message).ShouldBe((FaultKind.HostError, 5, message));
    }

    [Theory]
    [InlineData("1.5", "PM2021")]
    [InlineData("o.teir", "PM2007")]
    [InlineData("length(o.secret.name)", "PM2007")]
    [InlineData("twice(true)", "PM2062")]
    [InlineData("paramcount", "PM2008")]
    [InlineData("ord(eof)", "PM2008")]
    public void A_type_error_comes_at_compile_time(string expression, string code) =>
        Should.Throw<PascalCompileException>(() => engine.CompileExpression<Func<Order, int>>(expression, "o"))
            .Diagnostics.ShouldHaveSingleItem().Code.ShouldBe(code);

    [Fact]
    public void A_check_runs_nothing_and_lists_the_names()
    {
        ExpressionCheck good = engine.CheckExpression<Func<int, int, double>>("sqrt(A) * vat + fail('run') + a", "a", "b");
        good.IsValid.ShouldBeTrue();
        good.Names.ShouldBe(["A", "vat", "fail"]);
        ExpressionCheck bad = engine.CheckExpression<Func<double>>("x + y");
        bad.IsValid.ShouldBeFalse();
        bad.Names.ShouldBe(["x", "y"]);
    }

    [Fact]
    public void A_mistake_of_the_host_is_an_argument_exception()
    {
        Should.Throw<ArgumentException>(() => engine.CompileExpression<Func<int, int>>("1"));
        Should.Throw<ArgumentException>(() => engine.CompileExpression<Func<int, int, int>>("1", "a", "A"));
        Should.Throw<ArgumentException>(() => engine.CompileExpression<Func<int, int>>("1", "a`b"));
        Should.Throw<ArgumentException>(() => engine.CompileExpression<Func<FileInfo, int>>("1", "file1"));
        Should.Throw<ArgumentException>(() => engine.CompileExpression<Action>("1"));
        Should.Throw<ArgumentException>(() => new PascalEngine(new PascalOptions().AddRoutine("f", (Type t) => t.Name)));
        Should.Throw<ArgumentException>(() => new PascalEngine(new PascalOptions().AddConstant("a", 1).AddConstant("A", 2)));
    }

    [Fact]
    public void A_numeric_call_allocates_nothing()
    {
        var formula = engine.CompileExpression<Func<double, int, double>>("sqrt(a) / twice(b) + min(b, 3)", "a", "b");
        formula(4, 1).ShouldBe(2);
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 1; i < 1000; i++)
            formula(i, i);
        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBe(0);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_culture_does_not_matter(string culture) => Threads.OnStack(1 << 20, () =>
    {
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        const string Expression = "FLOATTOSTR(PRICE * 1.5 + LIMIT DIV 4 + MIN(0, 1)) + UPPERCASE('i')";
        return engine.CompileExpression<Func<double, string>>(Expression, "price")(1.5);
    }).ShouldBe("4.25I");

    [Fact]
    public void One_formula_serves_many_threads()
    {
        var formula = engine.CompileExpression<Func<int, string>>("'n' + inttostr(n) + '.' + inttostr(twice(n))", "n");
        Parallel.For(0, 20_000, n => formula(n).ShouldBe($"n{n}.{2 * n}"));
    }

    [Theory]
    [InlineData("", "a", " + a", 5_000, 5_001)]
    [InlineData("", "a", " + twice(a)", 5_000, 10_001)]
    [InlineData("a + (", "a", ")", 1_200, 1_201)]
    [InlineData("-(", "a", ")", 800, 1)]
    [InlineData("abs(", "a", ")", 1_200, 1)]
    public void A_long_or_deep_formula_works_on_a_small_stack(string before, string middle, string after, int times, int value)
    {
        string expression = string.Concat([.. Enumerable.Repeat(before, times), middle, .. Enumerable.Repeat(after, times)]);
        Threads.OnStack(Threads.SmallStack, () => engine.CompileExpression<Func<int, int>>(expression, "a")(1)).ShouldBe(value);
    }

    [Fact]
    public void A_formula_that_calls_itself_through_the_host_ends_in_one_fault()
    {
        Func<int, int> formula = null;
        var host = new PascalEngine(new PascalOptions().AddRoutine("again", (int n) => formula(n)));
        formula = host.CompileExpression<Func<int, int>>("ifthen(n = 0, 1 div n, again(n - 1))", "n");
        PascalRuntimeException Fault(int n) =>
            Should.Throw<PascalRuntimeException>(() => Threads.OnStack(1 << 20, () => formula(n)));
        Fault(500).InnerException.ShouldBeOfType<PascalRuntimeException>().Kind.ShouldBe(FaultKind.DivisionByZero);
        Fault(-1).Kind.ShouldBe(FaultKind.StackOverflow);
    }

    [Fact]
    public void A_huge_string_is_a_fault() =>
        Should.Throw<PascalRuntimeException>(() => engine.Evaluate<int>("length(stringofchar('x', 1000000000))"))
            .Kind.ShouldBe(FaultKind.MemoryLimit);

    [Fact]
    public void Endless_brackets_are_an_error_even_on_a_small_stack() =>
        Should.Throw<PascalCompileException>(
            () => Threads.OnStack(Threads.SmallStack, () => engine.Evaluate<int>(new string('(', 100_000))));
}
