using System.Reflection;
using System.Text.RegularExpressions;

namespace PascalMinus.CompilerTests;

/// <summary>The text and the place of each message about names and types. § marks the place.</summary>
public partial class DiagnosticTests
{
    private const string Iso = "{$mode iso} program p(output); ", Minus = "{$mode minus} program p; ";

    [Theory]
    [InlineData(Minus + "var x: §real; begin end.", "PM0002: 'real' is not part of Pascal-; the iso dialect has it")]
    [InlineData(Minus + "begin §writeln end.", "PM0002: 'writeln' is not part of Pascal-; the extended dialect has it")]
    [InlineData(Minus + "begin write(§true) end.",
        "PM0002: reading or writing anything but one integer is not part of Pascal-; the extended dialect has it")]
    [InlineData(Iso + "var s: §string; begin end.", "PM0002: 'string' is not part of ISO Pascal; the extended dialect has it")]
    [InlineData(Iso + "begin writeln(1 §and 2) end.",
        "PM0002: a logical operator on integers is not part of ISO Pascal; the extended dialect has it")]
    [InlineData("var a: integer;\n§A: real; begin end.", "PM2001: 'A' is already declared, on line 1")]
    [InlineData("type r = record a, §a: char end; begin end.", "PM2001: 'a' is already declared, on line 1")]
    [InlineData("procedure q(a: char; §a: char); begin end; begin end.", "PM2001: 'a' is already declared, on line 1")]
    [InlineData(Iso + "const a = maxint; §maxint = 1; begin end.",
        "PM2002: 'maxint' cannot be declared here, because this scope has already used its outer meaning")]
    [InlineData("const c = 1; var v: §c; begin end.", "PM2003: 'c' is a constant, not a type")]
    [InlineData("begin writeln(§integer) end.", "PM2003: 'integer' is a type, not a value")]
    [InlineData("var total: integer; begin §totl := 1; totl := 2 end.", "PM2004: 'totl' is not declared; did you mean 'total'?")]
    [InlineData("begin §clrscr end.", "PM2005: 'clrscr' needs 'uses crt;' before the declarations")]
    [InlineData("uses §graph; begin circle(1, 2, 3) end.",
        "PM2006: the unit 'graph' is not found in a graph.pas, and is none of crt, dateutils, dos, math, strutils and sysutils")]
    [InlineData("var r: record name: char end; begin r.§nme := 'a' end.",
        "PM2007: this record has no field 'nme'; did you mean 'name'?")]
    [InlineData("begin writeln(§getheapstatus) end.", "PM2008: Free Pascal's 'getheapstatus' is not supported")]
    [InlineData("var i: byte; begin writeln(§@i = nil) end.", "PM2008: the address of a variable is not supported")]
    [InlineData("begin writeln(§format('', [])) end.",
        "PM2004: 'format' is not declared; the unit sysutils has one, which 'uses sysutils;' brings in")]
    [InlineData("begin writeln(§Hello) end.", "PM2004: 'Hello' is not declared; a text stands in quotes, as in 'Hello'")]
    [InlineData("begin writeln(§sqrt[2]) end.",
        "PM2003: 'sqrt' is not an array, and its arguments stand in round brackets: sqrt(...)")]
    [InlineData("uses sysutils; begin writeln('ab'.§Size) end.", "PM2008: '.Size' on string is not supported")]
    [InlineData("begin writeln(§'ab'.Length) end.", "PM2020: expected a record, but found string")]
    [InlineData("type t = -1..§high(qword); begin end.", "PM2008: a subrange with this bound is not supported")]
    [InlineData("type t = (a = 2, b = §2); begin writeln(a) end.",
        "PM2033: the values of an enumeration must ascend, and fit in 32 bits")]
    [InlineData("type t = (a, b = 2); var x: t; begin for x in §t do end.",
        "PM2020: expected an enumeration without gaps, but found t")]
    [InlineData("begin writeln(1 §>< 2) end.",
        "PM2040: '><' cannot be applied to integer and integer; it takes sets, and 'not equal' is written '<>'")]
    [InlineData("var a, b: array of byte; begin b := §a[1..2] end.",
        "PM2048: a part of an array can only be given to an open array parameter; 'copy' gives a part as a value")]
    [InlineData("procedure p(var v: array of byte; const a: array of byte); begin p(§a[0..1], v) end; begin end.",
        "PM2044: 'a' is read-only")]
    [InlineData("var c: char; begin §word(c) := 1 end.", "PM2043: expected a variable, but found a value")]
    [InlineData("{$macro on}{$define say := writeln(1)} begin §say end.",
        "PM1019: a macro that stands for anything but one word or whole number is not supported")]
    [InlineData("begin system.§sort end.", "PM2012: the unit 'system' does not offer 'sort'")]
    [InlineData("var v: procedure; procedure p; procedure q; begin end; begin v := §@q end; begin p; v end.",
        "PM2063: 'q' is nested in another routine, so a variable of a procedural type cannot hold it")]
    [InlineData("procedure p(a: byte = 1; §b: byte); begin end; begin end.",
        "PM2064: only a single value or const parameter can have a default value, and all after it need one too")]
    [InlineData(Iso + "procedure p(a: array [l..h: char] of char); begin p(§a) end; begin end.",
        "PM2065: ISO Pascal lets a conformant array be passed on only as a var parameter")]
    [InlineData(Iso + "procedure p(a, b: packed array [l..h: integer] of char); begin end; begin p('ab', §'abc') end.",
        "PM2066: the arrays that share one conformant parameter's bounds must have one type")]
    [InlineData("var a: array of byte; begin setlength(a, 1, §2) end.",
        "PM2067: array of byte does not have this many dynamic dimensions")]
    [InlineData("var s: string; begin fillchar(s, sizeof(s), §1) end.",
        "PM2068: values of the type string can be filled with 0 only, since other bytes would not make such a value")]
    [InlineData("var i: int64 = 1; p: ^byte; begin §move(i, p, 8) end.",
        "PM2069: 'move' cannot make ^byte of the bytes of int64; only numbers can be taken for others")]
    [InlineData("begin writeln §{$endif} end.",
        "PM1014: this directive has no {$if...} before it, or a condition that is more than defined(X) and FPC's version")]
    [InlineData("begin writeln §{$ifdef x} end.", "PM1015: the text that this leaves out has no {$endif}")]
    [InlineData(Iso + "type t = ^char; function f: t; begin f := nil; new(§f) end; begin end.",
        "PM2003: 'f' is a function, not a variable")]
    [InlineData("{$mode iso} program p(§f); begin end.", "PM2009: the program parameter 'f' must be declared as a variable")]
    [InlineData("{$mode iso} program p; begin §writeln end.",
        "PM2010: this uses 'output', which the program heading must then list, as in 'program p(output);'")]
    [InlineData("begin if §1 then end.", "PM2020: expected a Boolean condition, but found integer")]
    [InlineData("var a: array [1..2] of char; begin a[§true] := 'a' end.",
        "PM2020: expected an index of type integer, but found Boolean")]
    [InlineData("var i: integer; begin i := §1 / 2 end.",
        "PM2021: expected integer, but found real; use round or trunc, or div instead of /")]
    [InlineData("var a: record x: char end; b: record x: char end; begin a := §b end.",
        "PM2021: expected record, but found another type that is written the same; define the type once and use its name")]
    [InlineData("var n: integer; a: array [1..§n] of char; begin end.",
        "PM2022: expected a constant, but this is known only at run time")]
    [InlineData("const c = §1 div 0; begin end.", "PM2023: this constant cannot be computed: it divides by zero")]
    [InlineData("type t = §'z'..'a'; begin end.", "PM2024: the lower bound 'z' is above the upper bound 'a'")]
    [InlineData("type t = §file of text; begin end.", "PM2025: the components of a file cannot be files, or contain any")]
    [InlineData("type t = string[§0]; begin end.", "PM2026: a string's capacity must be from 1 to 32767")]
    [InlineData("begin case 1 of 1..5: ;\n§3: end end.", "PM2027: the case label 3 is already used, on line 1")]
    [InlineData(Iso + "type t = record case §b: Boolean of false: () end; begin end.",
        "PM2028: the tag value true has no variant; ISO Pascal wants one for each")]
    [InlineData("type t = record case char of 'a': () end; var p: ^t; begin new(p, §'b') end.",
        "PM2029: 'b' is not a tag value of this variant part")]
    [InlineData("const a: array [1..3] of byte = §(1, 2); begin end.", "PM2030: expected 3 values, but found 2")]
    [InlineData("const r: record x, y: byte end = §(1, 2); begin end.",
        "PM2031: a record's value is written as (field: value; field: value)")]
    [InlineData("var §a: array [integer] of real; begin end.", "PM2032: too many bytes in one variable: the limit is 2000000000")]
    [InlineData("begin writeln(1.5 §mod 2) end.", "PM2040: 'mod' cannot be applied to real and integer; it takes integers only")]
    [InlineData("begin writeln(abs(x §-> 1)) end.",
        "PM2047: '->' belongs in a function over a list, as in sum(lines, l -> l.price); a pointer's field is p^.name")]
    [InlineData("const c = 1; begin §c := 2 end.", "PM2043: 'c' is a constant, so it cannot be changed; declare it under 'var'")]
    [InlineData("var s: string; begin s := 'a'; writeln(§s(1)) end.",
        "PM2003: 's' is not a routine, and its index stands in square brackets: s[...]")]
    [InlineData("begin writeln(§-true) end.", "PM2041: '-' cannot be applied to Boolean")]
    [InlineData("procedure q; begin end; begin writeln(§q) end.",
        "PM2042: a procedure has no value, so it cannot be used in an expression")]
    [InlineData("procedure q(var i: integer); begin end; begin q(§1) end.", "PM2043: expected a variable, but found a value")]
    [InlineData("procedure q(const s: string); begin §s[1] := 'a' end; begin end.", "PM2044: 's' is read-only")]
    [InlineData("var f, g: text; begin f := §g end.",
        "PM2045: a file cannot be assigned or passed by value; use a var parameter")]
    [InlineData("begin writeln(§integer(1.5)) end.",
        "PM2046: real cannot be cast to integer; use round or trunc, or div instead of /")]
    [InlineData("procedure q(i: integer); begin end; begin §q(1, 2) end.", "PM2050: 'q' takes 1 argument, but is given 2")]
    [InlineData("var b: byte; procedure q(var i: integer); begin end; begin q(§b) end.",
        "PM2051: a var parameter needs a variable of exactly its type: expected integer, but found byte")]
    [InlineData(Iso + "var s: packed array [1..2] of char; procedure q(var c: char); begin end; begin q(§s[1]) end.",
        "PM2052: ISO Pascal does not let a component of a packed variable be passed as a var parameter")]
    [InlineData("begin writeln(abs(1:§2)) end.", "PM2053: a field width is allowed only when writing text")]
    [InlineData("begin writeln(1:2:§3) end.", "PM2054: only a real can have decimal places, but this is integer")]
    [InlineData("var i: integer; begin §i end.", "PM2055: this is a value, not a statement; assign it to a variable with ':='")]
    [InlineData("procedure q(function f(x: real): real); begin end; begin q(§sin) end.",
        "PM2056: the built-in routine 'sin' cannot be passed as an argument; wrap it in a routine of your own")]
    [InlineData("procedure §q; forward; begin end.", "PM2057: 'q' is declared forward, but its block never follows")]
    [InlineData("procedure q(i: byte); forward;\nprocedure §q(i: char); begin end; begin end.",
        "PM2058: this heading differs from the forward declaration of 'q', on line 1")]
    [InlineData("function §f; begin end; begin end.",
        "PM2059: the function 'f' needs a result type, as in ': integer' after its parameters; or make it a procedure")]
    [InlineData("function f: byte; begin f := 1 end; begin §f := 2 end.",
        "PM2060: the result of 'f' can be set only inside that function")]
    [InlineData(Iso + "function §f: char; begin end; begin end.", "PM2061: the function 'f' never sets its result")]
    [InlineData("begin writeln(§sqrt(true)) end.", "PM2062: 'sqrt' cannot be applied to Boolean")]
    [InlineData("var r: record i: byte end; begin with r do for §i := 1 to 2 do end.",
        "PM2070: a for loop's control variable must be a whole variable from the var section of the same block")]
    [InlineData("var i: byte; begin for i := 1 to 2 do §i := 3 end.",
        "PM2071: 'i' controls a for loop, so it cannot be changed inside that loop")]
    [InlineData(Iso + "var i: integer; procedure q; begin i := 0 end;\nbegin for §i := 1 to 2 do end.",
        "PM2072: 'i' cannot control a for loop, because a nested routine may change it, on line 1")]
    [InlineData("begin goto §1 end.", "PM2073: the label 1 is not in this block's label section")]
    [InlineData("label 1; begin 1: ;\n§1: end.", "PM2074: the label 1 already marks a statement, on line 1")]
    [InlineData("label §1; begin goto 1 end.", "PM2075: the label 1 marks no statement of its block")]
    [InlineData("label 1; var i: byte; begin goto §1; for i := 1 to 2 do 1: end.",
        "PM2076: goto 1 would jump into a structured statement")]
    [InlineData("begin §break end.", "PM2077: 'break' is allowed only inside a loop")]
    public void An_error_has_its_text_and_place(string marked, string expected) => ShouldSayOnly(marked, $"error {expected}");

    [Theory]
    [InlineData("function §f: byte; begin end; begin end.", "PM2061: the function 'f' never sets its result")]
    [InlineData("begin writeln(decimal(1) §* pi) end.",
        "PM2093: a decimal meets a real here, so the result is not exact; write decimal(x) or real(x) to choose")]
    [InlineData("begin writeln(§not 1 = 5) end.",
        "PM2094: 'not' applies to 1 alone, and inverts its bits; did you mean 'not (1 = 5)'?")]
    [InlineData("begin writeln(3 = 1 §or 2) end.",
        "PM2095: 'or' combines the bits of two numbers here; did you mean '(3 = 1) or (3 = 2)'?")]
    [InlineData("var §x: byte; begin end.", "PM2090: the variable 'x' is never used")]
    [InlineData("var x: byte; begin x := §x + 1 end.", "PM2091: 'x' is read before any value is assigned to it")]
    [InlineData("var x: byte; procedure q; begin writeln(§x) end; begin q end.",
        "PM2091: 'x' is read before any value is assigned to it")]
    [InlineData("var x: byte; begin x := §256 end.", "PM2092: 256 is outside 0..255, so this is a fault whenever it runs")]
    public void A_warning_has_its_text_and_place(string marked, string expected) => ShouldSayOnly(marked, $"warning {expected}");

    [Theory]
    [InlineData("var x: byte; procedure q; begin x := 1 end; begin q; writeln(x) end.")]
    [InlineData("var x: byte; procedure q; begin writeln(x) end; begin x := 1; q end.")]
    [InlineData("var i, last: byte; begin for i := 1 to 2 do begin if i > 1 then writeln(last); last := i end end.")]
    [InlineData("var a: array [1..2] of byte; begin writeln(high(a)) end.")]
    public void Sound_code_draws_no_warning(string source) => Pascal.Analyze(source).Diagnostics.ToList().ShouldBeEmpty();

    [Theory]
    [InlineData("Id", "PM2011: 'Id' could be 'id' or 'ID'; write it with exactly those capital and small letters")]
    public void A_message_about_the_hosts_names_has_its_text(string formula, string expected) =>
        new PascalEngine().CheckFormula<int>(formula, new DataSchema().Add("id", typeof(int)).Add("ID", typeof(int)))
            .Diagnostics.Select(diagnostic => $"{diagnostic.Code}: {diagnostic.Message}").ShouldBe([expected]);

    [Fact]
    public void One_run_reports_syntax_and_type_errors_with_the_line_and_an_underline()
    {
        const string Source = "program p;\nvar total: integer;\nbegin\n  total := (1 + ;\n\ttotl := 2;\n  total := true\nend.";
        IReadOnlyList<Diagnostic> all = Pascal.Analyze(Source).Diagnostics.ToList();
        all.Select(diagnostic => diagnostic.Line).ShouldBe([4, 5, 6]);
        all[1].Render().ShouldBe(
            "t.pas(5,2): error PM2004: 'totl' is not declared; did you mean 'total'?\n    \ttotl := 2;\n    \t^^^^\n");
    }

    [Fact]
    public void The_compiler_stops_after_a_hundred_errors_and_clips_long_lines()
    {
        IReadOnlyList<Diagnostic> all =
            Pascal.Analyze($"begin {Pascal.Repeat("if 1 then halt; ", 500)} end.").Diagnostics.ToList();
        all.Count.ShouldBe(101);
        all[^1].ToString().ShouldBe("t.pas(1,1610): error PM0001: stopped after 100 errors");
        all[50].Render().Split('\n')[1].ShouldMatch(@"^    \.\.\..{120}\.\.\.$");
    }

    [Fact]
    public void Only_the_extended_dialect_takes_a_reserved_word_as_a_field()
    {
        const string Source = "program p; type t = record a: integer end; var r: t; begin r.type := 1 end.";
        Pascal.Analyze(Source, Dialect.Extended).Diagnostics.ToList().ShouldHaveSingleItem().Code.ShouldBe("PM2007");
        Pascal.Analyze(Source, Dialect.Minus).Diagnostics.ToList()[0].Code.ShouldStartWith("PM1");
    }

    [Fact]
    public void Binary_data_gets_one_error() =>
        ShouldSayOnly($"begin §{new string('\x01', 99)}", "error PM1016: this is binary data, not the text of a program");

    [Fact]
    public void A_faulty_Pascal_minus_program_is_not_blamed_for_its_names()
    {
        const string Source = "program p; var set, file: integer; begin set := 1; file := true end.";
        Pascal.Analyze(Source).Diagnostics.ToList().ShouldHaveSingleItem().Code.ShouldBe("PM2021");
    }

    [Fact]
    public void The_manual_lists_exactly_the_codes_that_the_source_has()
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/diagnostics.md"))
            + File.ReadAllText(Repository.PathOf("docs/faults.md"));
        IEnumerable<string> listed = ListedCode().Matches(manual).Select(match => match.Groups[1].Value);
        string.Join(' ', listed.Except(CodesIn("src")).Concat(CodesIn("src").Except(listed))).ShouldBeEmpty();
        listed.ShouldBeUnique();
    }

    [Fact]
    public void Each_message_of_the_analyzer_has_a_case_here()
    {
        IEnumerable<string> tested = typeof(DiagnosticTests).GetMethods()
            .SelectMany(method => method.GetCustomAttributes<InlineDataAttribute>().SelectMany(data => data.GetData(method)))
            .Select(row => ((string)row[^1])[..6]);

        // It takes two units to make a circle, so that case is among the tests of units.
        CodesIn("src/Analyzer").Except(tested).ShouldBe(["PM2013"]);
    }

    private static IEnumerable<string> CodesIn(string folder) =>
        Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => DefinedCode().Matches(File.ReadAllText(file)))
            .Select(match => $"PM{match.Groups[1].Value.PadLeft(4, '0')}")
            .Distinct();

    private static void ShouldSayOnly(string marked, string expected)
    {
        (string source, string place) = Pascal.Unmark(marked);
        Pascal.Analyze(source).Diagnostics.ToList().Select(diagnostic => diagnostic.ToString())
            .ShouldBe([$"t.pas{place}: {expected}"]);
    }

    [GeneratedRegex(@"^\| (PM\d{4}) \|", RegexOptions.Multiline)]
    private static partial Regex ListedCode();

    [GeneratedRegex(
        @"\b(?:(?:Error|Warning)\(\s*(?=\d+,)|(?:New|Io|new|Fault)\(\s*(?=\d{4}, FaultKind)|error PM(?=\d{4}: \{))(\d+)")]
    private static partial Regex DefinedCode();
}
