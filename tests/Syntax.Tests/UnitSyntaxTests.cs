using PascalMinus.Parser;
using PascalMinus.Text;

namespace PascalMinus.SyntaxTests;

public class UnitSyntaxTests
{
    private const string Whole = """
        unit stacks;
        interface
        uses sysutils, lists in 'lists.pas';
        const size = 9;
        var depth: t;
        procedure push(n: t); inline;
        implementation
        uses system.math;
        var top: t;
        procedure push; begin end;
        initialization
          depth := 0
        finalization
          flush
        end.
        """;

    [Fact]
    public void A_unit_gives_one_tape_for_its_interface_and_one_for_the_rest()
    {
        Parsed unit = Parsed.Program(Whole);
        unit.Messages.ShouldBeEmpty();
        unit.Tape.Nodes[^1].Kind.ShouldBe(SyntaxKind.Interface);
        unit.Shape.ShouldBe(
            "InterfaceStart UsedUnit UsedUnit Declarations 9 ConstantDefinition Names depth t Variables "
            + "Parameters Names n t ParameterGroup ParametersEnd ProcedureHeading Forward Interface "
            + "ImplementationStart UsedUnit Declarations Names top t Variables Parameters ParametersEnd ProcedureHeading "
            + "RoutineBody Declarations DeclarationsEnd Sequence EmptyStatement SequenceEnd Block Routine DeclarationsEnd "
            + "Sequence depth 0 Assignment SequenceEnd Sequence flush CallStatement SequenceEnd Implementation");
    }

    [Theory]
    [InlineData("", "EmptyStatement EmptyStatement")]
    [InlineData("begin p", "Sequence p CallStatement SequenceEnd EmptyStatement")]
    [InlineData("initialization p", "Sequence p CallStatement SequenceEnd EmptyStatement")]
    [InlineData("finalization p", "EmptyStatement Sequence p CallStatement SequenceEnd")]
    [InlineData("initialization finalization", "Sequence EmptyStatement SequenceEnd Sequence EmptyStatement SequenceEnd")]
    public void Both_statement_parts_are_always_on_the_tape(string statements, string shape)
    {
        Parsed unit = Parsed.Program($"unit u; interface implementation {statements} end.");
        unit.Messages.ShouldBeEmpty();
        unit.Shape.ShouldEndWith($"DeclarationsEnd {shape} Implementation");
    }

    [Theory]
    [InlineData("unit u;\nprocedure p;\nimplementation end.", "2,1 PM1101 expected 'interface', but found 'procedure'")]
    [InlineData("unit u; interface var a: t;\nend.", "2,1 PM1101 expected 'implementation', but found 'end'")]
    [InlineData("unit u; interface var a: t\nimplementation end.", "1,27 PM1102 expected ';' after 't'")]
    [InlineData("unit u; interface implementation end", "1,37 PM1102 expected '.' after 'end'")]
    [InlineData(
        "unit u; interface\nprocedure p(a: array of const);\nprocedure q;\nimplementation end.",
        "2,16 PM1113 parameters of the type 'array of const' are not supported")]
    [InlineData(
        "unit u; interface\noperator + (a, b: t): t;\nimplementation\noperator + (a, b: t): t; begin end;\nend.",
        "2,1 PM1113 operator overloading is not supported")]
    public void A_slip_in_a_unit_gets_one_message(string text, string message) =>
        Parsed.Program(text).Messages.ShouldBe([message]);

    [Fact]
    public void A_word_of_a_unit_is_not_offered_as_its_own_cure()
    {
        const string Text = "unit u; interface implementation procedure initialization; begin end; end.";
        Diagnostic error = Parsed.Program(Text).Diagnostics.ShouldHaveSingleItem();
        error.Advice.ShouldHaveSingleItem().ShouldBe(new TextEdit(new TextSpan(43, 14), TextEdit.Gap));
    }

    [Fact]
    public void Only_the_extended_dialect_has_units() => Parsed.Program("unit u; interface implementation end.", Dialect.Iso)
        .Messages.ShouldBe(["1,1 PM0002 a unit is not part of ISO Pascal; the extended dialect has it"]);

    [Fact]
    public void A_formula_may_use_the_words_of_a_unit() => Parsed.Formula("unit * implementation").Messages.ShouldBeEmpty();

    [Fact]
    public void Every_prefix_of_a_unit_gives_well_formed_tapes()
    {
        for (int length = 0; length < Whole.Length; length++)
            Parsed.Program(Whole[..length]).Diagnostics.ShouldNotBeEmpty();
    }
}
