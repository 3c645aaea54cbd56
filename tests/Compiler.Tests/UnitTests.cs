using System.Reflection;
using System.Runtime.Loader;

namespace PascalMinus.CompilerTests;

/// <summary>Programs of several files.</summary>
public sealed class UnitTests : IDisposable
{
    private const string Tax = """
        unit Tax;
        interface
        function Gross(net: integer): integer;
        implementation
        var rate: integer;
        function Hidden(net: integer): integer; begin Hidden := net * rate div net end;
        function Gross(net: integer): integer; begin Gross := net + Hidden(net) end;
        initialization rate := 20
        finalization write(' bye')
        end.
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("tax.pas")]
    [InlineData("TAX.PP")]
    public void A_unit_is_found_beside_the_program_whatever_its_case(string file)
    {
        scratch.Write(file, Tax);
        Run("uses Tax; begin write(Gross(100)); halt(4) end.").ShouldBe(new Ending(4, "120 bye", ""));
    }

    [Theory]
    [InlineData("exitcode := 4", 5, "4")]
    [InlineData("exitcode := 4; halt", 1, "0")]
    [InlineData("halt(7)", 8, "7")]
    [InlineData("exitcode := 4; exitcode := 1 div (exitcode - 4)", 3, "")]
    public void Finalization_sees_the_exit_code_and_may_change_it(string statements, int code, string output)
    {
        scratch.Write(
            "last.pas", "unit Last; interface implementation finalization write(exitcode); exitcode := exitcode + 1 end.");
        Ending ending = Run($"uses Last; begin {statements} end.");
        (ending.ExitCode, ending.Output).ShouldBe((code, output), ending.Error);
    }

    [Fact]
    public void Another_folder_is_searched_when_it_is_named()
    {
        Directory.CreateDirectory(scratch.PathOf("my lib"));
        scratch.Write("my lib/tax.pas", Tax);
        string main = scratch.Write("main.lpr", "uses Tax; begin write(Tax.Gross(1)) end.");
        Pascal.Pmc("check", main).Error.ShouldContain("main.lpr(1,6): error PM2006");
        Pascal.Pmc("check", main, "--units", scratch.PathOf("my lib")).ShouldBe(new Ending(0, "", ""));
        Pascal.Pmc("check", main, "--units", scratch.PathOf("lib")).Error.ShouldContain("There is no folder");
    }

    [Fact]
    public void A_fault_names_the_file_of_the_unit()
    {
        scratch.Write("tax.pas", Tax);
        Run("uses Tax; begin write(Gross(0)) end.").Error.ShouldContain("tax.pas(6,68): error PM3004");
    }

    [Theory]
    [InlineData("uses Tax; begin write(Hidden(1)) end.", "main.pas(1,23): error PM2004")]
    [InlineData("uses Tax; begin write(Tax.rate) end.", "main.pas(1,27): error PM2012")]
    [InlineData("uses A; begin end.", "b.pas(1,24): error PM2013")]
    [InlineData("begin {$I Parts\\Slip.inc} end.", "slip.inc(2,1): error PM2004")]
    [InlineData("uses Main; begin end.", "main.pas(1,6): error PM2006")]
    public void An_error_names_its_file(string program, string expected)
    {
        scratch.Write("tax.pas", Tax);
        scratch.Write("a.pas", "unit A; interface uses B; implementation end.");
        scratch.Write("b.pas", "unit B; interface uses A; implementation end.");
        Directory.CreateDirectory(scratch.PathOf("parts"));
        scratch.Write("parts/slip.inc", "\r\nwritline");
        string error = Pascal.Pmc("check", scratch.Write("main.pas", program)).Error;
        error.ShouldContain(expected);
        error.Split(": error ").Length.ShouldBe(2, error);
    }

    [Fact]
    public void A_unit_can_be_checked_but_not_run()
    {
        string unit = scratch.Write("tax.pas", Tax);
        Pascal.Pmc("check", unit).ShouldBe(new Ending(0, "", ""));
        Pascal.Pmc("run", unit).Error.ShouldContain("tax.pas(1,6): error PM0013");
    }

    [Fact]
    public void A_library_exports_the_interface_of_its_unit()
    {
        Pascal.Pmc("build", "--library", scratch.Write("tax.pas", Tax), "-o", scratch.PathOf("out")).ExitCode.ShouldBe(0);
        using var image = new MemoryStream(File.ReadAllBytes(scratch.PathOf("out/tax.dll")));
        Type tax = new AssemblyLoadContext("tax").LoadFromStream(image).GetType("Tax");
        MethodInfo gross = tax.GetMethods(BindingFlags.Public | BindingFlags.Static).ShouldHaveSingleItem();
        gross.Invoke(null, [100]).ShouldBe(120);
    }

    [Fact]
    public void The_words_of_a_unit_stay_names_in_a_program() => Pascal.Run("""
        var unit, interface, implementation, initialization, finalization, out, overload, system, threadvar, constref: byte;
        begin unit := 1; out := 2; system := 3; threadvar := 4; write(unit + out + system + threadvar) end.
        """).ShouldBe("10");

    private Ending Run(string program) => scratch.Dotnet([Pascal.PmcPath, "run", scratch.Write("main.pas", program)]);
}
