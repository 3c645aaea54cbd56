namespace PascalMinus.Runtime.Tests;

public sealed class CrtTests
{
    [Fact]
    public void Redirected_output_gets_no_escape_codes_but_has_a_cursor() => OutputOf(run =>
    {
        run.Print("a\n");
        Crt.ClrScr(run, Here);
        Crt.TextColor(12, run, Here);
        Crt.TextBackground(1, run, Here);
        Crt.CursorOff(run, Here);
        Crt.ClrEol(run, Here);
        (Crt.WhereX(run), Crt.WhereY(run)).ShouldBe((1, 1));
        Crt.GotoXY(10, 5, run, Here);
        run.Print("bc");
        (Crt.WhereX(run), Crt.WhereY(run)).ShouldBe((12, 5));
        run.Print("\nd");
        (Crt.WhereX(run), Crt.WhereY(run)).ShouldBe((2, 6));
    }).ShouldBe("a\nbc\nd");

    [Fact]
    public void Keys_come_from_redirected_input_and_then_are_Enter() =>
        OutputOf(run => run.Print(string.Concat(Enumerable.Range(0, 4).Select(_ => Crt.ReadKey(run, Here)))), input: "y\r\nn")
            .ShouldBe("y\rn\r");

    [Fact]
    public void No_loop_on_keys_hangs_at_the_end_of_the_input() => OutputOf(
        run =>
        {
            int keys = 0;
            for (; keys < 100 && Crt.KeyPressed(run, Here); keys++)
                Crt.ReadKey(run, Here);
            keys.ShouldBe(3);
            Crt.KeyPressed(run, Here).ShouldBeTrue();
            FaultOf(() => _ = Enumerable.Range(0, 2000).Any(_ => Crt.ReadKey(run, Here) == '\e')).ShouldStartWith("PM3021");
        },
        input: "ab");
}
