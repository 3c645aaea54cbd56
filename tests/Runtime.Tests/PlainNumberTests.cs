using System.Globalization;

namespace PascalMinus.Runtime.Tests;

/// <summary>The quick ways to read and write numbers give what .NET's general ones give.</summary>
public sealed class PlainNumberTests
{
    [Fact]
    public void A_real_that_is_parsed_in_place_is_the_nearest_double()
    {
        var random = new Random(11);
        int parsed = 0;
        for (int round = 0; round < 200_000; round++)
        {
            string digits = new(random.GetItems<char>(round % 3 == 0 ? "0059" : "0123456789", random.Next(2, 21)));
            string sign = round % 2 == 0 ? "-" : "";
            string text = $"{sign}{digits.Insert(random.Next(1, digits.Length), ".")}e{random.Next(-20, 20)}";
            if (PlainNumbers.Real($" {text}\n", out double value) == 0)
                continue;
            parsed++;
            Assert.Equal(BitConverter.DoubleToInt64Bits(Parse(text)), BitConverter.DoubleToInt64Bits(value));
        }
        parsed.ShouldBeGreaterThan(100_000);
    }

    [Theory]
    [InlineData("9007199254740993")]
    [InlineData("9007199254740995")]
    [InlineData("4503599627370496.5")]
    [InlineData("4503599627370496.51")]
    [InlineData("4503599627370497.5")]
    public void A_tie_goes_to_the_even_double(string text)
    {
        PlainNumbers.Real(text + " ", out double value).ShouldBe(text.Length);
        value.ShouldBe(Parse(text));
    }

    [Theory]
    [InlineData("12")]
    [InlineData("12x ")]
    [InlineData("- 1 ")]
    [InlineData("1. ")]
    [InlineData("1e ")]
    [InlineData("1e+ ")]
    [InlineData("9223372036854775808 ")]
    public void Anything_unfinished_or_unusual_is_left_to_the_dialect(string text) =>
        (PlainNumbers.Integer(text, out _), PlainNumbers.Real(text, out _)).ShouldBe((0, 0));

    [Fact]
    public void Unsigned_integers_of_each_length_are_written_and_read()
    {
        ulong[] values =
        [
            .. Enumerable.Range(0, 20).Select(n => ulong.Parse("1" + new string('0', n), CultureInfo.InvariantCulture))
                .Concat(Enumerable.Range(0, 64).Select(n => 1UL << n)).SelectMany(power => new[] { power - 1, power }),
            ulong.MaxValue,
        ];
        string text = string.Concat(values.Select(value => $"{value,21}"));
        OutputOf(
            run =>
            {
                TextFile file = run.NewText();
                PascalFile.Rewrite(file, Here);
                foreach (ulong _ in values)
                    TextWriting.WriteUnsigned(file, TextReading.ReadUnsigned(run.Input, Here), 21, Here);
                PascalFile.Reset(file, Here);
                run.Print(TextReading.ReadString(file, Here).ToString());
            },
            input: text).ShouldBe(text);
        Conversions.StrUnsigned(-1, null, Here).ToString().ShouldBe("18446744073709551615");
        FaultOf(run => TextReading.ReadUnsigned(run.Input, Here), input: "-1 ")
            .ShouldBe("PM3022: expected an unsigned integer in the input, but found '-1'");
    }

    [Theory]
    [InlineData("18446744073709551615", 0)]
    [InlineData("18446744073709551616", 20)]
    [InlineData("-1", 2)]
    [InlineData(" -0", 3)]
    public void Val_of_a_qword_has_the_error_places_of_Free_Pascal(string text, int place)
    {
        Conversions.ValUnsigned(text, out int code);
        code.ShouldBe(place);
    }

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
