using System.Globalization;

namespace PascalMinus.Runtime.Tests;

/// <summary>The expected texts of the extended dialect are what Free Pascal 3.2.2 prints.</summary>
public sealed class NumberTextTests
{
    [Theory]
    [InlineData(0.0, 24, " 0.0000000000000000E+000")]
    [InlineData(-0.0, 0, "-0.0E+000")]
    [InlineData(0.1, 24, " 1.0000000000000001E-001")]
    [InlineData(1e23, 26, "   9.9999999999999992E+022")]
    [InlineData(5e-324, 15, " 4.9406565E-324")]
    [InlineData(99.5, 9, " 1.0E+002")]
    [InlineData(1.249995, 9, " 1.3E+000")]
    [InlineData(1.24998, 9, " 1.2E+000")]
    [InlineData(20.4984, 1, " 2.0E+001")]
    [InlineData(1249980, 9, " 1.3E+006")]
    [InlineData(124999500, 9, " 1.2E+008")]
    [InlineData(3.14379119873046875, 24, " 3.1437911987304687E+000")]
    [InlineData(0.00867557525634765625, 24, " 8.6755752563476563E-003")]
    public void Extended_exponent_form(double value, int width, string text) =>
        OutputOf(run => TextWriting.Write(run.Output, value, width, Here)).ShouldBe(text);

    [Theory]
    [InlineData(0.5, 0, 0, "1")]
    [InlineData(2.5, 0, 0, "3")]
    [InlineData(0.125, 8, 2, "    0.13")]
    [InlineData(2.675, 0, 2, "2.68")]
    [InlineData(0.045, 0, 2, "0.05")]
    [InlineData(0.499999999999, 0, 0, "0")]
    [InlineData(-0.001, 0, 2, "-0.00")]
    [InlineData(9.9999, 0, 1, "10.0")]
    [InlineData(0.1, 0, 20, "0.10000000000000001000")]
    [InlineData(1e23, 0, 1, "99999999999999992000000.0")]
    [InlineData(1e300, 8, 2, " 1.0E+300")]
    [InlineData(1.5, 5, -1, " 1.5E+000")]
    [InlineData(1.5, -5, 2, "1.50")]
    public void Extended_fixed_form(double value, int width, int decimals, string text)
    {
        OutputOf(run => TextWriting.Write(run.Output, value, width, decimals, Here)).ShouldBe(text);
        Conversions.Str(value, width, decimals, null, Here).ToString().ShouldBe(text);
    }

    [Theory]
    [InlineData(-1.5, 3, null, "-1.5e+000")]
    [InlineData(0.0, 10, null, " 0.00e+000")]
    [InlineData(0.1, 28, null, " 1.00000000000000010000e-001")]
    [InlineData(0.125, 1, 2, "0.13")]
    [InlineData(2.675, 1, 2, "2.67")]
    [InlineData(-0.001, 5, 1, "  0.0")]
    [InlineData(-1e-30, 1, 12, "0.000000000000")]
    public void Iso_reals(double value, int width, int? decimals, string text) => OutputOf(
        run =>
        {
            if (decimals is int places)
                TextWriting.Write(run.Output, value, width, places, Here);
            else
                TextWriting.Write(run.Output, value, width, Here);
        },
        Rules.Iso).ShouldBe(text);

    [Theory]
    [InlineData(double.MaxValue, 309)]
    [InlineData(double.Epsilon, 1)]
    public void Iso_writes_any_number_of_decimals(double value, int whole)
    {
        string text = OutputOf(run => TextWriting.Write(run.Output, value, 1, 5000, Here), Rules.Iso);
        text.Length.ShouldBe(whole + 5001);
        double.Parse(text, CultureInfo.InvariantCulture).ShouldBe(value);
    }

    [Theory]
    [InlineData(0.0, "0")]
    [InlineData(-2.5, "-2.5")]
    [InlineData(1.0 / 3, "0.333333333333333")]
    [InlineData(1e14, "100000000000000")]
    [InlineData(1e15, "1E15")]
    [InlineData(1e-5, "0.00001")]
    [InlineData(1.5e-6, "1.5E-6")]
    public void FloatToStr(double value, string text) => Conversions.FloatToStr(value, null, Here).ToString().ShouldBe(text);

    [Fact]
    public void Any_real_that_is_written_reads_back_the_same()
    {
        var random = new Random(1);
        for (int i = 0; i < 20_000; i++)
        {
            double value = BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue));
            if (double.IsFinite(value))
                Conversions.StrToFloat(Conversions.Str(value, null, Here).Span, Here).ShouldBe(value);
        }
    }

    [Fact]
    public void A_decimal_fraction_is_rounded_as_on_paper()
    {
        var random = new Random(2);
        for (int i = 0; i < 20_000; i++)
        {
            decimal value = random.Next(1, 10_000_000) / 1000m;
            int decimals = random.Next(5);
            string onPaper = Math.Round(value, decimals, MidpointRounding.AwayFromZero)
                .ToString($"F{decimals}", CultureInfo.InvariantCulture);
            Conversions.Str((double)value, 0, decimals, null, Here).ToString().ShouldBe(onPaper);
        }
    }

    [Theory]
    [InlineData("", 0, 1, 0, 1)]
    [InlineData(" 12", 12, 0, 12, 0)]
    [InlineData("12 ", 0, 3, 0, 3)]
    [InlineData("-", 0, 2, 0, 2)]
    [InlineData("-$F", -15, 0, 0, 2)]
    [InlineData("0xFF", 255, 0, 0, 2)]
    [InlineData("%101", 5, 0, 0, 1)]
    [InlineData("&17", 15, 0, 0, 1)]
    [InlineData("$FFFFFFFFFFFFFFFF", -1, 0, 0, 1)]
    [InlineData(".5", 0, 1, 0.5, 0)]
    [InlineData("1.e2", 0, 2, 100, 0)]
    [InlineData("1e", 0, 2, 0, 3)]
    [InlineData("1e+", 0, 2, 1, 0)]
    [InlineData("1,5", 0, 2, 0, 2)]
    [InlineData("9223372036854775808", 0, 19, 9223372036854775808.0, 0)]
    [InlineData("-9223372036854775808", long.MinValue, 0, -9223372036854775808.0, 0)]
    public void Val(string text, long whole, int wholeCode, double real, int realCode)
    {
        (Conversions.ValInteger(text, out int code), code).ShouldBe((whole, wholeCode));
        (Conversions.ValReal(text, out code), code).ShouldBe((real, realCode));
    }

    [Fact]
    public void A_conversion_that_fails_quotes_the_string()
    {
        FaultOf(() => Conversions.StrToInt("1\e2", Here)).ShouldBe("PM3016: '1?2' is not an integer");
        FaultOf(() => Conversions.StrToInt("3000000000", Here)).ShouldBe("PM3016: '3000000000' is not an integer");
        FaultOf(() => Conversions.StrToFloat("1e400", Here)).ShouldBe("PM3016: '1e400' is not a number");
        FaultOf(() => Conversions.StrToFloat("3,14", Here)).ShouldEndWith("use a decimal point, not a comma");
        Conversions.StrToIntDef("x", -1).ShouldBe(-1);
    }
}
