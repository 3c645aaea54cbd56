namespace PascalMinus.HostingTests;

/// <summary>Which of the host's overloads, members and names a text means.</summary>
public class BindingTests
{
    private readonly PascalEngine engine = new(new PascalOptions()
        .AddRoutine("show", (float x) => "float").AddRoutine("show", (decimal x) => "decimal")
        .AddRoutine("show", (double x) => "double")
        .AddRoutine("m", (byte n) => "byte").AddRoutine("m", (long n) => "long").AddRoutine("m", (int n) => "int")
        .AddRoutine("small", (byte n) => "byte").AddRoutine("small", (double n) => "double")
        .AddRoutine("kind", (Base b) => "base").AddRoutine("kind", (Derived d) => "derived")
        .AddRoutine("narrow", (float x) => x).AddEnum<Word>().AddEnum<Level>().AddEnum<Power>().AddEnum<Access>());

    private enum Word { Integer, Write, New, Exit, Pi, Eof, Output, Length }

    private enum Level : long { Bronze = 1, Silver, Platinum }

    private enum Power { mW, MW }

    [Flags]
    private enum Access { Nobody, Reader, Writer }

    private interface IBase
    {
        int Depth { get; }
    }

    private interface IMiddle : IBase
    {
        new int Depth { get; }
    }

    private interface ITop : IBase, IMiddle;

    [Theory]
    [InlineData("show(0.1) + show(d.single) + show(d.amount) + show(1) + show(d.big)", "doublefloatdecimaldoubledecimal")]
    [InlineData("m(300) + m(d.tiny) + m(d.short) + m(d.big) + m(d.id + 1)", "intbyteintlonglong")]
    [InlineData("small(d.id) + small(d.tiny) + kind(d)", "doublebytederived")]
    [InlineData("inttostr(d.id) + inttostr(d.ID) + inttostr(ord(mW)) + inttostr(ord(MW)) + inttostr(ord(Power.MW))", "12011")]
    [InlineData("d.hidden + inttostr(d.top.depth)", "new2")]
    [InlineData("inttostr(ord(low(Level)) + ord(high(Level)) + ord(succ(silver)) + ord(Access(3)))", "10")]
    [InlineData("inttostr(trunc(pi) + length('ab') + ord(pi) + ord(high(integer) = maxint))", "10")]
    public void The_nearest_meaning_wins(string formula, string expected) =>
        engine.CompileExpression<Func<Derived, string>>(formula, "d")(new Derived()).ShouldBe(expected);

    [Theory]
    [InlineData("d.Id", "'Id' could be 'id' or 'ID'")]
    [InlineData("mw", "'mw' could be 'mW' or 'MW'")]
    [InlineData("d.anything", "'Anything' has the type Object, which Pascal code cannot use: it says nothing")]
    [InlineData("d.huge", "'Huge' has the type UInt64, which Pascal code cannot use: no integer type")]
    [InlineData("d.types[0]", "each has the type Type, which Pascal code cannot use: the types of .NET itself")]
    [InlineData("low(Access)", "expected an ordinal type")]
    public void A_name_that_cannot_be_used_is_explained(string formula, string message) =>
        engine.CheckExpression<Func<Derived, object>>(formula, "d").Diagnostics[0].Message.ShouldContain(message);

    [Fact]
    public void A_parameter_that_cannot_be_used_is_explained() =>
        Should.Throw<ArgumentException>(() => new PascalEngine(new PascalOptions().AddRoutine("f", (int a, int[,] b) => a)))
            .Message.ShouldBe("The routine 'f' cannot be called, since its parameter 2 has the type Int32[,], "
                + "which Pascal code cannot use: an array must have one dimension.");

    [Fact]
    public void Built_in_names_win_where_only_they_make_sense() => engine.Output("""
        var n: integer; p: ^integer; w: Word;
        begin
          new(p); n := integer(3); w := write; write(output, n, ' ', w, ' ', w = write, ' ', 2 * pi:0:1);
          if eof then exit;
          write('not reached')
        end.
        """).ShouldBe("3 Write TRUE 6.3");

    [Fact]
    public void A_contiguous_enum_is_a_Pascal_enumeration()
    {
        engine.Output(
            """
            var a: array [Level] of integer; l: Level; s: string;
            begin
              for l := low(Level) to high(Level) do begin a[l] := ord(l); write(l, a[l]) end;
              read(l); str(l, s); write(' ', s, ord(l))
            end.
            """,
            "silver").ShouldBe("Bronze1Silver2Platinum3 Silver2");
        Func<Level, Level> next = engine.CompileExpression<Func<Level, Level>>("succ(level)", "level");
        Should.Throw<PascalRuntimeException>(() => next(Level.Platinum)).Kind.ShouldBe(FaultKind.ValueOutOfRange);
        engine.CompileExpression<Func<Level, bool>>("level = Level.silver", "level")(Level.Silver).ShouldBeTrue();
        engine.CompileExpression<Func<Level, Level>>("level", "level")((Level)(1L << 40)).ShouldBe((Level)(1L << 40));
    }

    [Fact]
    public void A_real_that_no_float_can_hold_is_a_fault()
    {
        Should.Throw<PascalRuntimeException>(() => engine.Evaluate<float>("1e300")).Kind.ShouldBe(FaultKind.Overflow);
        Should.Throw<PascalRuntimeException>(() => engine.Evaluate<float?>("1e300")).Kind.ShouldBe(FaultKind.Overflow);
        Should.Throw<PascalRuntimeException>(() => engine.Evaluate<double>("narrow(1e300)")).Kind.ShouldBe(FaultKind.Overflow);
    }

    [Theory]
    [InlineData("length * width", "length width")]
    [InlineData("length(text) + count + pi + ord(high(integer))", "text count")]
    [InlineData("sum(`the lines`, l -> l.price * rate) + l", "the lines rate l")]
    public void A_check_lists_the_names_that_the_host_must_supply(string formula, string names) =>
        string.Join(' ', new PascalEngine().CheckExpression<Func<double>>(formula).Names).ShouldBe(names);

    [Theory]
    [InlineData("not a = 5", "did you mean 'not (a = 5)'?")]
    [InlineData("not a in [1, 2]", "did you mean 'not (a in [1, 2])'?")]
    [InlineData("a = 1 or 2", "did you mean '(a = 1) or (a = 2)'?")]
    [InlineData("a = 10 // 4", "div")]
    [InlineData("((not a) = 5) or (a = (1 or 2)) or (a and 4 = 4)", null)]
    public void A_likely_slip_gets_a_warning(string formula, string? advice)
    {
        ExpressionCheck check = engine.CheckExpression<Func<int, bool>>(formula, "a");
        (check.IsValid, check.Diagnostics.Count).ShouldBe((true, advice is null ? 0 : 1));
        check.Diagnostics.ShouldAllBe(warning => warning.Message.Contains(advice));
    }

    private class Base
    {
        public int Hidden { get; } = 1;
    }

    private sealed class Derived : Base, ITop
    {
        public new string Hidden { get; } = "new";
        public int id { get; } = 1;
        public int ID { get; } = 2;
        public byte Tiny { get; } = 1;
        public short Short { get; } = 1;
        public long Big { get; } = 1;
        public ulong Huge { get; } = 1;
        public float Single { get; } = 1;
        public decimal Amount { get; } = 1;
        public object Anything { get; } = 1;
        public Type[] Types { get; } = [];
        public ITop Top => this;

        int IBase.Depth => 1;

        int IMiddle.Depth => 2;
    }
}
