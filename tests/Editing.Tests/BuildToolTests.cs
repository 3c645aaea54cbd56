using System.Reflection;
using PascalMinus.Build;

namespace PascalMinus.EditingTests;

/// <summary>The compiler that MSBuild starts. .ci/packages tests the package around it.</summary>
public sealed class BuildToolTests : IDisposable
{
    private const string Counter = """
        unit Counter;
        interface function Next: integer;
        implementation var n: integer; function Next: integer; begin n := n + 1; Next := n end;
        initialization n := 10 end.
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_unit_is_a_class_and_all_share_their_variables()
    {
        scratch.Write("counter.pas", Counter);
        Directory.CreateDirectory(scratch.PathOf("it's here"));
        scratch.Write("it's here/bills.pas",
            "unit Bills; interface function Number: integer; implementation uses counter; {$I body.pas} end.");
        scratch.Write("it's here/body.pas", "function Number: integer; begin Number := 100 * Next end;");
        Build().ShouldBe("");

        var assembly = Assembly.Load(File.ReadAllBytes(scratch.PathOf("App.Pascal.dll")));
        assembly.GetType("Counter").GetMethod("Next").Invoke(null, null).ShouldBe(11);
        assembly.GetType("Bills").GetMethod("Number").Invoke(null, null).ShouldBe(1200);
        File.ReadAllLines(scratch.PathOf("inputs.txt")).Select(Path.GetFileName)
            .Order().ShouldBe(["bills.pas", "body.pas", "counter.pas"]);
    }

    [Fact]
    public void An_error_is_told_once_and_leaves_no_stamp()
    {
        scratch.Write("counter.pas", Counter);
        scratch.Write("main.pas", "uses Counter; begin end.");
        Build().ShouldBe("");
        string path = scratch.Write("counter.pas", Counter.Replace("n + 1", "m + 1"));
        Build().ShouldStartWith($"{path}(3,67): error PM2004:");
        Build().ShouldNotContain("\n");
        File.Exists(scratch.PathOf("inputs.txt")).ShouldBeFalse();
    }

    [Fact]
    public void What_a_removed_source_made_goes_too()
    {
        string path = scratch.Write("main.pas", "program Main; begin end.");
        Build("starts=true").ShouldBe("");
        Made().ShouldBe(["App.Pascal.main.dll", "Main.g.cs"]);
        File.Delete(path);
        Build().ShouldBe("");
        Made().ShouldBeEmpty();
    }

    [Theory]
    [InlineData("", ": warning PM0011:")]
    [InlineData("warningsAsErrors=true", ": error PM0011:")]
    [InlineData("dialect=7", "PascalDialect is '7'")]
    [InlineData("encoding=klingon", "PascalEncoding is 'klingon'")]
    [InlineData("starts=true", "only one program can start, but there are a.pas and b.pas")]
    public void The_projects_settings_count(string setting, string expected)
    {
        scratch.Write("a.pas", "type R = record end; procedure P(var x: R); begin end; begin end.");
        scratch.Write("b.pas", "begin end.");
        Build(setting).ShouldContain(expected);
        Build("warningsAsErrors=true", "noWarn=1701,pm0011").ShouldBe("");
    }

    [Fact]
    public void Two_units_of_one_name_are_an_error()
    {
        scratch.Write("counter.pas", Counter);
        scratch.Write("copy.pas", Counter);
        Build().ShouldContain("App.csproj: error PM0003: two units are called 'Counter'");
    }

    private IEnumerable<string> Made() =>
        Directory.GetFiles(scratch.Folder).Where(path => Path.GetExtension(path) is ".dll" or ".cs")
            .Select(Path.GetFileName).Order();

    private string Build(params string[] settings)
    {
        IEnumerable<string> sources =
            Directory.GetFiles(scratch.Folder, "*.pas", SearchOption.AllDirectories).Select(path => $"source={path}");
        File.WriteAllLines(
            scratch.PathOf("request.txt"), [$"project={scratch.PathOf("App.csproj")}", "name=App", .. settings, .. sources]);
        using var log = new StringWriter();
        int code = BuildTool.Run(scratch.PathOf("request.txt"), log);
        code.ShouldBe(log.ToString().Contains(": error ") ? 1 : 0);
        return log.ToString().TrimEnd();
    }
}
