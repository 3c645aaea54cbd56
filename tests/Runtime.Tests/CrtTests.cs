using System.Text.RegularExpressions;

namespace PascalMinus.Runtime.Tests;

public sealed partial class CrtTests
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
    public void Textattr_follows_the_colours_as_in_Free_Pascal() => OutputOf(run =>
    {
        Action[] steps =
        [
            () => Crt.TextColor(14, run, Here), () => Crt.TextBackground(1, run, Here), () => Crt.TextColor(12 + 128, run, Here),
            () => Crt.TextBackground(12, run, Here), () => Crt.TextColor(20, run, Here), () => Crt.LowVideo(run, Here),
            () => Crt.HighVideo(run, Here), () => Crt.NormVideo(run, Here), () => Crt.SetTextAttr(0x9E, run, Here),
            () => Crt.TextMode(3, run, Here),
        ];
        foreach (Action step in steps)
        {
            step();
            run.Print($"{Crt.TextAttr(run)} ");
        }
    }).ShouldBe("14 30 156 204 196 196 204 7 158 158 ");

    [Fact]
    public void A_window_wraps_scrolls_and_moves_lines_within_its_edges() => OutputOf(run =>
    {
        using var codes = new StringWriter();
        var window = new CrtWindow(new CrtState(run), new WriterSink(codes), left: 2, top: 2, width: 3, height: 3);
        window.Write("abcd\nef");
        Screen(codes).ShouldBe("..... .abc. .d... .ef.. .....");
        window.Write("\ng");
        Screen(codes).ShouldBe("..... .d__. .ef_. .g__. .....");
        codes.Write(window.MoveTo(new CursorPlace(1, 1)) + window.InsertLine());
        window.Write("x");
        Screen(codes).ShouldBe("..... .d__. ._x_. .ef_. .....");
        codes.Write(window.MoveTo(new CursorPlace(1, 0)) + window.DeleteLine() + window.ClearToEndOfLine());
        Screen(codes).ShouldBe("..... .___. .ef_. .___. .....");
    });

    [Fact]
    public void The_cursor_counts_from_the_corner_of_the_window() => OutputOf(run =>
    {
        Crt.Window(5, 5, 20, 6, run, Here);
        Crt.GotoXY(30, 2, run, Here);
        (Crt.WhereX(run), Crt.WhereY(run)).ShouldBe((1, 1));
        run.Print("\n\n\nab");
        (Crt.WhereX(run), Crt.WhereY(run)).ShouldBe((3, 2));
    }).ShouldBe("\n\n\nab");

    [Fact]
    public void The_corners_are_those_of_the_screen_and_then_of_the_window() => OutputOf(run =>
    {
        run.Print($"{Crt.ScreenWidth(run)} {Crt.ScreenHeight(run)} {Crt.WindMin(run)} {Crt.WindMax(run)}, ");
        Crt.Window(5, 3, 40, 10, run, Here);
        run.Print($"{Crt.WindMin(run)} {Crt.WindMax(run)} {Crt.WindMinX(run)} {Crt.WindMaxY(run)}");
    }).ShouldBe("80 25 0 6223, 516 2343 5 10");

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

    /// <summary>The rows of a terminal of five by five: a dot where nothing was written, and a low line for a blank.</summary>
    private static string Screen(StringWriter codes)
    {
        char[] screen = [.. "..... ..... ..... ..... ....."];
        int at = 7;
        foreach (Match step in Step().Matches(codes.ToString()))
        {
            if (step.Value is ['\e', '[', char row, ';', char column, 'H'])
                at = ((row - '1') * 6) + column - '1';
            else
                screen[at++] = step.Value == " " ? '_' : step.Value.Single();
        }
        return new string(screen);
    }

    [GeneratedRegex(@"\e\[[\d;]*\w|.")]
    private static partial Regex Step();
}
