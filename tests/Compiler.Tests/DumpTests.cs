using System.Text.RegularExpressions;

namespace PascalMinus.CompilerTests;

public sealed class DumpTests : IDisposable
{
    private const string Hello = "program p;\nvar count: integer;\nbegin\n  count := 6 * 7;\n  write(count)\nend.\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("tokens", "4:9       Becomes                :=")]
    [InlineData("syntax", "4:14      Binary                 *")]
    [InlineData("calls", "Operators.Binary")]
    [InlineData("calls", "|count: integer]")]
    [InlineData("lowered", "WriteMinus")]
    [InlineData("optimized", "WriteMinus")]
    [InlineData("il", "call TextWriting::WriteMinus")]
    public void Dump_shows_a_stage(string stage, string part) => Dump(stage, Hello).ShouldContain(part);

    [Theory]
    [InlineData("tree", "Unit u\n  Declarations\n    Procedure p\n      Forward\n  Implementation\n    Declarations\n")]
    [InlineData("syntax", "Literal                7")]
    [InlineData("symbols", " unit u\n")]
    public void A_unit_is_shown_whole(string stage, string part) =>
        Dump(stage, "unit u; interface procedure p; implementation procedure p; begin write(7) end; end.").ShouldContain(part);

    [Fact]
    public void The_tree_shows_precedence_and_the_owner_of_an_else() =>
        Dump("tree", "var n: byte; begin n := 1 + 2 * 3; if n > 1 then if odd(n) then n := 0 else write(n:4) end.").ShouldBe("""
            Program
              Block
                Declarations
                  Variables
                    Names
                      NewName n
                    TypeName byte
                Sequence
                  Assignment :=
                    Name n
                    Binary +
                      Literal 1
                      Binary *
                        Literal 2
                        Literal 3
                  If
                    Binary >
                      Name n
                      Literal 1
                    IfElse
                      Call
                        Name odd
                        Name n
                      Assignment :=
                        Name n
                        Literal 0
                      CallStatement
                        Call
                          Name write
                          Width
                            Name n
                            Literal 4

            """.ReplaceLineEndings("\n"));

    [Fact]
    public void The_tree_of_each_test_program_has_its_names_and_literals_in_the_order_of_the_tape()
    {
        static string[] Leaves(string dump) =>
            [.. Regex.Matches(dump, @"(?m)^[\d: ]*(?:Name|NewName|TypeName|Literal) +(.*)$").Select(m => m.Groups[1].Value)];
        foreach (string path in Pascal.StoredPrograms.Select(Repository.PathOf))
            Leaves(Pascal.Pmc("dump", "tree", path).Output).ShouldBe(Leaves(Pascal.Pmc("dump", "syntax", path).Output), path);
    }

    [Fact]
    public void The_picture_has_an_edge_to_each_child_and_escapes_its_labels()
    {
        string picture = Dump("tree", """begin write('"\') end.""", "--format", "dot");
        picture.ShouldStartWith("digraph syntax {\n");
        picture.ShouldEndWith("""
              5 [label="Name write"];
              4 -> 5;
              6 [label="Literal '\"\\'"];
              4 -> 6;
            }

            """.ReplaceLineEndings("\n"));
        Pascal.Pmc("dump", "il", "p.pas", "--format", "dot").ExitCode.ShouldBe(2);
    }

    [Fact]
    public void A_lambda_holds_its_parameter_and_its_body() =>
        Pascal.Pmc("dump", "tree", scratch.Write("p.pas", "begin f(a, x -> 1, b) end.")).Output.ShouldEndWith("""
                    Call
                      Name f
                      Name a
                      Lambda
                        LambdaParameter x
                        Literal 1
                      Name b

            """.ReplaceLineEndings("\n"));

    [Fact]
    public void A_program_with_errors_still_has_a_tree()
    {
        Ending ending = Pascal.Pmc("dump", "tree", scratch.Write("p.pas", "begin x := y + 1 end."));
        (ending.ExitCode, ending.Error.Contains("PM2004")).ShouldBe((1, true));
        ending.Output.ShouldContain("Binary +");
    }

    [Fact]
    public void A_long_chain_needs_no_deep_stack_and_no_endless_indentation()
    {
        string source = $"var n: byte; begin n := 0; n := n{Pascal.Repeat(" + n", 20_000)} end.";
        string tree = Threads.OnStack(Threads.SmallStack, () => Dump("tree", source));
        tree.ShouldContain("(depth 20004) Name n");
        tree.Split('\n').Max(line => line.Length).ShouldBeLessThan(150);
    }

    [Fact]
    public void The_symbols_are_listed_by_scope_with_their_types() => Dump("symbols", """
        program shapes;
        const sides = 2 + 2;
        type Hue = (red, blue); Point = record x, y: real end; Spot = Point;
        var grid: array [1..sides] of Point;
        procedure Draw(var p: Point; n: integer); forward;
        function Area(const p: Point): real;
        var n: Hue;
          procedure Inner; const seen: Boolean = false; begin end;
        begin Area := p.x end;
        procedure Draw(var p: Point; n: integer); label 9; begin 9: end;
        begin end.
        """).ShouldBe("""
                  program shapes
        2:7         const sides: integer = 4
        3:6         type Hue = (red, blue)
        3:13        const red: Hue = red
        3:18        const blue: Hue = blue
        3:25        type Point = record x: real; y: real; end
        3:56        type Spot = Point
        4:5         var grid: array [1..4] of Point
        5:11        procedure Draw
        10:20         var parameter p: Point
        10:30         parameter n: integer
        10:49         label 9
        6:10        function Area: real
        6:21          const parameter p: Point
        7:5           var n: Hue
        8:13          procedure Inner
        8:26            typed const seen: Boolean

        """.ReplaceLineEndings("\n"));

    [Fact]
    public void The_legend_explains_each_operation_of_the_steps()
    {
        ILookup<bool, string> lines = Dump("calls", Hello).Split('\n').ToLookup(line => line.StartsWith('n'));
        string legend = string.Concat(lines[false]);
        foreach (string step in lines[true])
            legend.ShouldContain(step.Split(' ', StringSplitOptions.RemoveEmptyEntries)[1], Case.Sensitive);
        lines[true].ShouldNotBeEmpty();
    }

    private string Dump(string stage, string source, params string[] options)
    {
        Ending ending = Pascal.Pmc(["dump", stage, scratch.Write("p.pas", source), .. options]);
        ending.ExitCode.ShouldBe(0, ending.Error);
        return ending.Output;
    }
}
