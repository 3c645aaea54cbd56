using PascalMinus.Lexer;
using PascalMinus.Parser;

namespace PascalMinus.SyntaxTests;

public class TapeTests
{
    [Theory]
    [InlineData("a - b - c", "a b - c -")]
    [InlineData("a + b * c < d or e and f", "a b c * + d e f and or <")]
    [InlineData("(a + b) * c", "a b + Parentheses c *")]
    [InlineData("not a and b", "a (not) b and")]
    [InlineData("a xor b shl c", "a b c shl xor")]
    [InlineData("a < b = c", "a b < c =")]
    [InlineData("a < b and c", "a b c and <")]
    [InlineData("a * -b * c", "a b (-) * c *")]
    [InlineData("a[i, j].f^", "a i Index j Index Field Dereference")]
    [InlineData("f(a, b:1, c:2:3)", "f Arguments a Argument b 1 Width c 2 3 Decimals Call")]
    [InlineData("a * b ** c ** d", "a b c ** d ** *")]
    [InlineData("-a ** b * c", "a b ** (-) c *")]
    [InlineData("a ** -b ** c", "a b (-) ** c **")]
    [InlineData("f(@u.g)", "f Arguments u Field Address Argument Call")]
    [InlineData("u.f(a).b[1](c)", "u Field Arguments a Argument Call Field 1 Index Arguments c Argument Call")]
    [InlineData("high(t.f)", "high Arguments t Field Argument Call")]
    [InlineData("f(a, l -> l + 1)", "f Arguments a Argument LambdaParameter l 1 + Lambda Argument Call")]
    [InlineData("f()^", "f Arguments Call Dereference")]
    [InlineData("a in [1, 2..3] + []", "a SetStart 1 Member 2 3 MemberRange SetEnd SetStart SetEnd + in")]
    public void Expressions_come_in_postorder(string text, string shape) =>
        Clean(Parsed.Formula(text)).ShouldBe($"FormulaStart {shape} Formula");

    [Theory]
    [InlineData(Dialect.Minus, "a b mod (-) c + d (-) <")]
    [InlineData(Dialect.Iso, "a b mod (-) c + d (-) <")]
    [InlineData(Dialect.Extended, "a (-) b mod c + d (-) <")]
    public void A_sign_takes_the_first_term_but_in_Free_Pascal_a_factor(Dialect dialect, string shape) =>
        Clean(Parsed.Formula("-a mod b + c < -d", dialect)).ShouldBe($"FormulaStart {shape} Formula");

    [Theory]
    [InlineData("a += 1; p;", "a 1 Assignment p CallStatement EmptyStatement")]
    [InlineData("if a then if b then else", "a Then b Then EmptyStatement EmptyStatement IfElse If")]
    [InlineData("if a then else if b then", "a Then EmptyStatement b Then EmptyStatement If IfElse")]
    [InlineData("while a do", "a WhileDo EmptyStatement While")]
    [InlineData("repeat until a", "Repeat Sequence EmptyStatement SequenceEnd a Until")]
    [InlineData("for i := 1 downto 0 do", "i 1 0 ForDirection EmptyStatement For")]
    [InlineData("for c in s do p", "c s ForIn p CallStatement ForEach")]
    [InlineData("u.p; a[1]; u.q(1)",
        "u Field CallStatement a 1 Index CallStatement u Field Arguments 1 Argument Call CallStatement")]
    [InlineData("with a, b do", "a WithRecord b WithRecord EmptyStatement With With")]
    [InlineData("1: goto 1", "Label Goto Labeled")]
    [InlineData("case a of 1, 2..3: ; end", "a CaseOf CaseLabels 1 CaseLabel 2 3 CaseRange EmptyStatement CaseArm CaseEnd")]
    [InlineData(
        "case a of 1: if b then p; else end",
        "a CaseOf CaseLabels 1 CaseLabel b Then p CallStatement If CaseArm Sequence EmptyStatement SequenceEnd CaseElse")]
    public void Statements_come_in_postorder(string text, string shape) =>
        Clean(Parsed.Program($"begin {text} end."))
            .ShouldBe($"ProgramStart Declarations DeclarationsEnd Sequence {shape} SequenceEnd Block Program");

    [Theory]
    [InlineData("label 1, a;", "LabelDeclaration LabelDeclaration")]
    [InlineData("const a = 1 + 2;", "1 2 + ConstantDefinition")]
    [InlineData("const a: 0..9 = (1) + 2;", "0 9 SubrangeType 1 Parentheses 2 + InitialValue TypedConstant")]
    [InlineData(
        "const a: t = ((1) * 2, (x: 3;));",
        "t InitializerList 1 Parentheses 2 * InitialValue InitializerList 3 InitialValue InitializedField "
            + "InitializerListEnd InitializerListEnd TypedConstant")]
    [InlineData(
        "var a, b: ^t; c: string[9] = '';",
        "Names a b PointerType Variables Names c 9 SizedString '' InitialValue InitializedVariable")]
    [InlineData(
        "var a: array [b, (c)] of set of d;",
        "Names a b Names c EnumerationType d SetType ArrayType ArrayType Variables")]
    [InlineData(
        "type t = low(a)..n - 1;",
        "TypeSection low Arguments a Argument Call n 1 - SubrangeType TypeDefinition TypeSectionEnd")]
    [InlineData(
        "var r: record a: t; case k: u of 1: (); end;",
        "Names r Fields Names a t FieldGroup u VariantPart CaseLabels 1 CaseLabel Fields FieldsEnd Variant "
            + "FieldsEnd RecordType Variables")]
    [InlineData(
        "function f(a: t; procedure p): u; inline; forward;",
        "Parameters Names a t ParameterGroup Parameters ParametersEnd ProcedureHeading RoutineParameter ParametersEnd u "
            + "FunctionHeading Forward")]
    [InlineData(
        "function f; begin end;",
        "Parameters ParametersEnd FunctionIdentification RoutineBody Declarations DeclarationsEnd "
            + "Sequence EmptyStatement SequenceEnd Block Routine")]
    [InlineData("var a: u.t; b: ^u.t;", "Names a Qualifier t Variables Names b Qualifier PointerType Variables")]
    [InlineData("var a: u.low..u.high;", "Names a u Field u Field SubrangeType Variables")]
    [InlineData("var a: array of array of t;", "Names a t DynamicArrayType DynamicArrayType Variables")]
    [InlineData(
        "var p: procedure; cdecl; f: function(a: t): u is nested = nil;",
        "Names p Parameters ParametersEnd ProcedureType Variables "
            + "Names f Parameters Names a t ParameterGroup ParametersEnd u FunctionType NestedType nil InitialValue "
            + "InitializedVariable")]
    [InlineData(
        "procedure p(const a: array of t; b: u = -1); overload; deprecated 'old'; forward;",
        "Parameters Names a t OpenArrayType ParameterGroup Names b u 1 (-) DefaultParameterGroup ParametersEnd "
            + "ProcedureHeading Overload Forward")]
    [InlineData(
        "procedure p(var a: array [b..c: t; d..e: u] of packed array [f..g: v] of w); forward;",
        "Parameters Names a Names b c t Bounds Names d e u Bounds Names f g v Bounds w "
            + "ConformantArrayType ConformantArrayType ConformantArrayType "
            + "ParameterGroup ParametersEnd ProcedureHeading Forward")]
    public void Declarations_come_in_postorder(string text, string shape) =>
        Clean(Parsed.Program($"{text} begin end."))
            .ShouldBe($"ProgramStart Declarations {shape} DeclarationsEnd Sequence EmptyStatement SequenceEnd Block Program");

    [Theory]
    [InlineData(
        "procedure p(var a: t; const b: t; out c: t; out: t); forward;", SyntaxKind.ParameterGroup,
        "Var Const Var Name")]
    [InlineData("var a: packed array [t, u] of array [v] of w;", SyntaxKind.ArrayType, "Array Packed Packed")]
    [InlineData("var r: record case t of 1: (case k: t of 1: ()) end;", SyntaxKind.VariantPart, "Case Name")]
    [InlineData("const c = a[1, 2];", SyntaxKind.Index, "Comma RightBracket")]
    public void Nodes_carry_their_tokens(string text, object kind, string tokens)
    {
        SyntaxTape tape = Parsed.Program($"{text} begin end.").Tape;
        IEnumerable<TokenKind> carried =
            tape.Nodes.ToArray().Where(node => node.Kind.Equals(kind)).Select(node => tape.Tokens[node.Token].Kind);
        string.Join(' ', carried).ShouldBe(tokens);
    }

    [Theory]
    [InlineData(" it's {")]
    [InlineData(".")]
    [InlineData(")")]
    [InlineData("\n\"a\" == _ $1 ? begin end.")]
    public void Text_after_the_program_is_ignored(string rest)
    {
        const string Program = "program p; begin write(1) end.";
        foreach (Dialect dialect in (Dialect[])[Dialect.Minus, Dialect.Iso, Dialect.Extended])
        {
            Clean(Parsed.Program(Program + rest, dialect)).ShouldBe(Parsed.Program(Program).Shape);
            Clean(Parsed.Program(Program + rest, dialect, isTrial: true)).ShouldBe(Parsed.Program(Program).Shape);
        }
    }

    [Fact]
    public void Text_after_the_program_hides_no_error() => Parsed.Program("begin x y end. it's").Codes.ShouldBe("PM1101");

    private static string Clean(Parsed parsed)
    {
        parsed.Messages.ShouldBeEmpty();
        return parsed.Shape;
    }
}
