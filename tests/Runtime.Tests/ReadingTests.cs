using System.Text;
using static PascalMinus.Runtime.TextReading;

namespace PascalMinus.Runtime.Tests;

public sealed class ReadingTests
{
    private const string Sample = "né €\n\n12\n";

    public static TheoryData<byte[]> Forms => new()
    {
        Encoding.UTF8.GetBytes(Sample),
        Encoding.UTF8.GetBytes("\uFEFF" + Sample),
        Encoding.UTF8.GetBytes(Sample.ReplaceLineEndings("\r\n")),
        Encoding.UTF8.GetBytes(Sample.ReplaceLineEndings("\r")),
        Encoding.UTF8.GetBytes(Sample + "\x1A"),
        Encoding.UTF8.GetBytes(Sample.TrimEnd()),
        Encoding.Unicode.GetBytes("\uFEFF" + Sample.ReplaceLineEndings("\r\n")),
        Encoding.BigEndianUnicode.GetBytes("\uFEFF" + Sample),
        CodePagesEncodingProvider.Instance.GetEncoding(1252).GetBytes(Sample),
    };

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_of_a_file_reads_alike_however_it_arrives(byte[] bytes)
    {
        foreach (int chunk in new[] { 1, 2, 3, 100 })
        {
            OutputOf(run =>
            {
                run.StandardInput.Source = new DecodingSource(new Trickle(bytes, chunk));
                while (!PascalFile.Eof(run.Input, Here))
                {
                    run.Print($"[{ReadString(run.Input, Here)}]");
                    ReadLine(run.Input, Here);
                }
            }).ShouldBe("[né €][][12]");
        }
    }

    [Theory]
    [InlineData(Rules.Iso, "a\r\nb", "a b ")]
    [InlineData(Rules.Iso, "", "")]
    [InlineData(Rules.Iso, "\uFEFF", "")]
    [InlineData(Rules.Extended, "a\r\nb", "a\nb")]
    [InlineData(Rules.Extended, "a\n\u001Ab\u001A", "a\n\u001Ab")]
    public void Characters(Rules rules, string input, string read) => OutputOf(
        run =>
        {
            while (!PascalFile.Eof(run.Input, Here))
                TextWriting.Write(run.Output, ReadChar(run.Input, Here), Here);
        },
        rules,
        input).ShouldBe(read);

    [Fact]
    public void Iso_takes_a_number_and_leaves_the_rest() => OutputOf(
        run =>
        {
            (ReadInteger(run.Input, Here), ReadChar(run.Input, Here)).ShouldBe((-12, 'x'));
            (ReadReal(run.Input, Here), ReadChar(run.Input, Here), ReadReal(run.Input, Here)).ShouldBe((3, ',', 1.5e-3));
        },
        Rules.Iso,
        "\n  -12x 3,1.5E-3");

    [Fact]
    public void Extended_takes_the_numbers_of_Free_Pascal() => OutputOf(
        run =>
        {
            (ReadInteger(run.Input, Here), ReadReal(run.Input, Here), ReadReal(run.Input, Here)).ShouldBe((31, 0.5, 5));
            (SeekEoln(run.Input, Here), PascalFile.Eof(run.Input, Here), SeekEof(run.Input, Here)).ShouldBe((true, false, true));
        },
        input: "$1F\t.5\n\n5. \n \n");

    [Theory]
    [InlineData(Rules.Extended, "12abc 5", "PM3022: expected an integer in the input, but found '12abc'")]
    [InlineData(Rules.Minus, "3.5", "PM3022: expected an integer in the input, but found '3.5'")]
    [InlineData(Rules.Minus, "$10", "PM3022: expected an integer in the input, but found '$10'")]
    [InlineData(Rules.Iso, "-x", "PM3022: expected an integer in the input, but found '-x'")]
    [InlineData(Rules.Iso, "99999999999999999999", "PM3022: expected an integer in the input, but found '99999999999999999999'")]
    [InlineData(Rules.Extended, " \n", "PM3021: reading past the end of the input")]
    public void A_bad_integer_is_a_fault(Rules rules, string input, string fault) =>
        FaultOf(run => ReadInteger(run.Input, Here), rules, input).ShouldBe(fault);

    [Theory]
    [InlineData(Rules.Extended, "3,14", "PM3023: '3,14' in the input has a comma; write a real with a decimal point")]
    [InlineData(Rules.Extended, ".", "PM3022: expected a number in the input, but found '.'")]
    [InlineData(Rules.Extended, "1e999", "PM3022")]
    [InlineData(Rules.Iso, ".5", "PM3022")]
    [InlineData(Rules.Iso, "1.e3", "PM3022")]
    public void A_bad_real_is_a_fault(Rules rules, string input, string fault) =>
        FaultOf(run => ReadReal(run.Input, Here), rules, input).ShouldStartWith(fault);

    [Fact]
    public void An_endless_numeral_is_clipped_in_the_message() =>
        FaultOf(run => ReadReal(run.Input, Here), input: new string('0', 5000)).ShouldEndWith($"'{new string('0', 40)}...'");

    [Fact]
    public void A_short_string_leaves_the_rest_of_the_line() => OutputOf(
        run => run.Print($"{ReadString(run.Input, 3, Here)}|{ReadString(run.Input, Here).Length}"),
        input: new string('a', 1000) + "\nb").ShouldBe("aaa|997");

    [Fact]
    public void Extended_forgives_one_read_at_the_end() => OutputOf(run =>
    {
        ReadLine(run.Input, Here);
        Eoln(run.Input, Here).ShouldBeTrue();
        ReadChar(run.Input, Here).ShouldBe('\x1A');
        ReadLine(run.Input, Here);
        FaultOf(() => ReadString(run.Input, Here)).ShouldStartWith("PM3021");
    });

    [Fact]
    public void Iso_forgives_none()
    {
        FaultOf(run => ReadLine(run.Input, Here), Rules.Iso).ShouldStartWith("PM3021");
        FaultOf(run => Eoln(run.Input, Here), Rules.Iso).ShouldStartWith("PM3021");
        FaultOf(run => ReadChar(run.Input, Here), Rules.Iso).ShouldStartWith("PM3021");
    }

    [Theory]
    [InlineData("1\n2\n")]
    [InlineData("1\r2\r")]
    public void A_prompt_is_out_before_input_is_fetched_and_no_more_than_a_line_is_taken(string typed)
    {
        using var screen = new MemoryStream();
        using var keys = new StringReader(typed);
        RunWith(new RunSettings { Input = keys }, run =>
        {
            run.StandardOutput.Sink = new Utf8Sink(screen);
            run.Print("n? ");
            (screen.Length, keys.Peek()).ShouldBe((0, '1'));
            ReadInteger(run.Input, Here);
            ReadLine(run.Input, Here);
            (screen.Length, keys.Peek()).ShouldBe((3, '2'));
        });
    }

    private sealed class Trickle(byte[] bytes, int chunk) : MemoryStream(bytes)
    {
        public override int Read(Span<byte> buffer) => base.Read(buffer[..chunk]);
    }
}
