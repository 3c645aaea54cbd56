using System.Globalization;
using System.Text.RegularExpressions;

namespace PascalMinus.Runtime.Tests;

public sealed partial class FaultTests
{
    [Fact]
    public void The_faults_of_generated_code_name_the_value()
    {
        Text(Faults.Index(11, 1, 10, Here)).ShouldBe("PM3001: index 11 is outside 1..10");
        Text(Faults.CharIndex('\n', 'a', 'z', Here)).ShouldBe("PM3001: index #10 is outside 'a'..'z'");
        Text(Faults.Range(-1, 0, 255, Here)).ShouldBe("PM3002: value -1 is outside 0..255");
        Text(Faults.CharRange('A', 'a', 'z', Here)).ShouldBe("PM3002: value 'A' is outside 'a'..'z'");
        Text(Faults.BadPointer(null, Here)).ShouldBe("PM3006: the pointer is nil");
        Text(Faults.BadPointer(new TestCell(), Here)).ShouldBe("PM3007: the pointer's variable has been disposed");
        Text(Faults.NoCaseLabel(7, Here)).ShouldBe("PM3008: no case label matches 7");
        Text(Faults.NoCharCaseLabel('q', Here)).ShouldBe("PM3008: no case label matches 'q'");
        Text(Faults.ResultNotSet("f", Here)).ShouldBe("PM3009: function 'f' ended without a result");
        Text(Faults.InactiveVariant("r", Here)).ShouldBe("PM3011: field 'r' belongs to a variant that is not active");
        Text(Faults.WrongDisposeTags(Here)).ShouldBe("PM3012: 'dispose' must name the same variants as 'new' did");
        Text(Faults.WholeTaggedRecord(Here)).ShouldBe("PM3013: a record that 'new' made with tags cannot be used as a whole");
        Text(Faults.HostFailed(new TimeoutException("slow"), Here)).ShouldBe("PM3040: a host routine failed: slow");
        Text(Faults.NullHostValue(Here)).ShouldBe("PM3041: the host's value is null");
    }

    [Fact]
    public void A_fault_tells_the_host_its_kind_and_place()
    {
        var fault = (PascalRuntimeException)Faults.Index(11, 1, 10, Here);
        fault.Kind.ShouldBe(FaultKind.IndexOutOfRange);
        fault.Message.ShouldBe("index 11 is outside 1..10 (line 12, column 9)");
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void A_fault_is_shown_with_its_source_line(string lineEnd)
    {
        var fault = (PascalRuntimeException)Faults.Index(11, 1, 10, Sites.Pack(2, 5, 3));
        fault.Render("a.pas", $"begin{lineEnd}  a[i+1] := 0{lineEnd}end.")
            .ShouldBe("a.pas(2,5): error PM3001: index 11 is outside 1..10\n      a[i+1] := 0\n        ^^^\n");
    }

    [Fact]
    public void A_fault_without_a_place_or_a_source_is_one_line()
    {
        Faults.OutOfMemory(Site.None).Render("a.pas", "x").ShouldBe("a.pas: error PM3033: out of memory\n");
        Faults.OutOfMemory(Here).Render("a.pas", "").ShouldBe("a.pas(12,9): error PM3033: out of memory\n");
    }

    [Fact]
    public void Only_an_index_that_a_short_string_has_gets_the_cure()
    {
        Faults.StringIndex(3, 2, Here).Render("a.pas", "").ShouldEndWith("2; {$mode fpc} or {$R-} allows an index up to 255\n");
        Faults.StringIndex(256, 2, Here).Render("a.pas", "").ShouldEndWith("of length 2\n");
    }

    [Fact]
    public void A_site_holds_large_places()
    {
        Site site = Sites.Pack(100_000_000, 99_999_999, 1000);
        (site.Line(), site.Column(), site.Length()).ShouldBe((100_000_000, 99_999_999, 255));
    }

    [Fact]
    public void Nothing_depends_on_the_culture()
    {
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NegativeSign, odd.NumberFormat.NumberDecimalSeparator) = ("~", ",");
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = odd;
        try
        {
            FaultOf(() => Reals.Sqrt(-1.5, Here)).ShouldBe("PM3015: sqrt(-1.5) is not defined");
            OutputOf(run => TextWriting.Write(run.Output, TextReading.ReadReal(run.Input, Here), 10, Here), input: "-0.025")
                .ShouldBe("-2.50E-002");
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void The_manual_lists_exactly_the_codes_of_the_catalogue()
    {
        string[] Codes(string path, Regex code) =>
            [.. code.Matches(File.ReadAllText(Repository.PathOf(path))).Select(m => m.Groups[1].Value).Distinct().Order()];

        Codes("docs/faults.md", Listed()).ShouldBe(Codes("src/Runtime/Faults/Faults.cs", Raised()));
    }

    private static string Text(Exception fault) => FaultOf(() => throw fault);

    [GeneratedRegex(@"\| PM(3\d{3}) ")]
    private static partial Regex Listed();

    [GeneratedRegex(@"\b(3\d{3}), FaultKind")]
    private static partial Regex Raised();
}
