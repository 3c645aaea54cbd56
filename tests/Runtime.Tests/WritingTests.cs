using static PascalMinus.Runtime.TextWriting;

namespace PascalMinus.Runtime.Tests;

public sealed class WritingTests
{
    [Theory]
    [InlineData(Rules.Iso, "        -12 true 1.50000000000000e+000cab|  -12fa  cab\n")]
    [InlineData(Rules.Extended, "-12TRUE 1.5000000000000000E+000cab|  -12FALSE  cabc\n")]
    public void Each_dialect_has_its_widths(Rules rules, string text) => OutputOf(
        run =>
        {
            Write(run.Output, -12, Here);
            Write(run.Output, true, Here);
            Write(run.Output, 1.5, Here);
            Write(run.Output, 'c', Here);
            Write(run.Output, "ab|", Here);
            Write(run.Output, -12, 5, Here);
            Write(run.Output, false, 2, Here);
            Write(run.Output, 'c', 3, Here);
            Write(run.Output, "abc", 2, Here);
            WriteLine(run.Output, Here);
        },
        rules).ShouldBe(text);

    [Theory]
    [InlineData(42, "    42\n")]
    [InlineData(long.MinValue, "-9223372036854775808\n")]
    public void The_write_of_Pascal_minus_ends_the_line(long value, string text) =>
        OutputOf(run => WriteMinus(run.Output, value, Here), Rules.Minus).ShouldBe(text);

    [Fact]
    public void What_cannot_be_written_is_a_fault()
    {
        FaultOf(run => Write(run.Output, 'c', 0, Here), Rules.Iso)
            .ShouldBe("PM3017: the field width is 0, but must be at least 1");
        FaultOf(run => Write(run.Output, 1.5, 5, 0, Here), Rules.Iso)
            .ShouldBe("PM3017: the number of decimals is 0, but must be at least 1");
        FaultOf(run => Write(run.Output, double.NegativeInfinity, 0, 2, Here)).ShouldStartWith("PM3014");
        FaultOf(run => Write(run.Input, 1, Here)).ShouldBe("PM3020: the input is open for reading, not for writing");
    }

    [Fact]
    public void Page_completes_the_line_first() => OutputOf(run =>
    {
        Page(run.Output, Here);
        Page(run.Output, Here);
        run.Print("a");
        Page(run.Output, Here);
    }).ShouldBe("\f\fa\n\f");

    [Fact]
    public void Numbers_are_written_without_allocation() => RunWith(new RunSettings(), run =>
    {
        void Work()
        {
            Write(run.Output, 12345, 8, Here);
            Write(run.Output, 1.0 / 3, Here);
            Write(run.Output, 0.125, 8, 2, Here);
            Write(run.Output, 0.3, 8, 2, Here);
        }

        Work();
        BytesAllocatedBy(Work).ShouldBe(0);
    });

    [Fact]
    public void A_file_gets_UTF_8_wherever_its_buffer_is_cut()
    {
        using var folder = new TemporaryFolder();
        string text = string.Concat(Enumerable.Repeat("é😀", 50_000));
        OutputOf(run =>
        {
            TextFile file = run.NewText(folder["a"]);
            PascalFile.Rewrite(file, Here);
            Write(file, text, Here);
        });
        File.ReadAllBytes(folder["a"]).AsSpan().SequenceEqual(System.Text.Encoding.UTF8.GetBytes(text)).ShouldBeTrue();
    }

    [Fact]
    public void A_full_disk_gets_a_plain_message() =>
        FaultOf(() => WriteTo(new IOException("ENOSPC", 28))).ShouldBe("PM3024: cannot write the output: the disk is full");

    [Fact]
    public void A_closed_pipe_ends_the_program_quietly() => WriteTo(new IOException("EPIPE", 32)).ShouldBe(0);

    private static int WriteTo(IOException failure) =>
        RunWith(new RunSettings { Output = new FailingWriter(failure) }, run =>
        {
            run.Print("a");
            Assert.Fail("The program went on.");
        });

    private sealed class FailingWriter(IOException failure) : StringWriter
    {
        public override void Write(ReadOnlySpan<char> buffer) => throw failure;
    }
}
