using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;
using static PascalMinus.Text.Message;

namespace PascalMinus.Analyzer.Reporting;

/// <summary>Everything that the semantic routines can say.</summary>
internal static class Messages
{
    private const string Coalesce = "; it may be nil, so supply a value for that case with coalesce(x, value)";

    // Names

    public static Message AlreadyDeclared(string name, int line) => Error(2001, $"'{name}' is already declared, on line {line}");

    public static Message UsedBeforeDefinition(string name) =>
        Error(2002, $"'{name}' cannot be declared here, because this scope has already used its outer meaning");

    public static Message WrongKind(Symbol symbol, string wanted) =>
        Error(2003, $"'{symbol.Name}' is {symbol.Description}, not {wanted}");

    public static Message NotDeclared(string name) => Error(2004, $"'{name}' is not declared");

    public static Message CalledArray(string name) =>
        Error(2003, $"'{name}' is not a routine, and its index stands in square brackets: {name}[...]");

    public static Message IndexedRoutine(string name) =>
        Error(2003, $"'{name}' is not an array, and its arguments stand in round brackets: {name}(...)");

    public static Message NeedsCrt(string name) => Error(2005, $"'{name}' needs 'uses crt;' before the declarations");

    public static Message NeedsUnit(string name, string unit) =>
        Error(2004, $"'{name}' is not declared; the unit {unit} has one, which 'uses {unit};' brings in");

    public static Message UnknownUnit(string name) => Error(
        2006, $"the unit '{name}' is not found in a {name}.pas, and is none of crt, dateutils, dos, math, strutils and sysutils");

    public static Message CircularUnit(string name) =>
        Error(2013, $"'{name}' uses this unit in its interface too; move one of the two uses into an implementation");

    public static Message NotInUnit(string name, string unit) => Error(2012, $"the unit '{unit}' does not offer '{name}'");

    public static Message NoSuchField(string name, PascalType type) =>
        Error(2007, $"{(type is RecordType { Name: null } ? "this record" : type)} has no field '{name}'");

    public static Message UnusableMember(string name, string problem) => Error(2007, $"'{name}' {problem}");

    public static Message NotSupported(string what) => Error(2008, $"{what} is not supported");

    public static Message ProgramParameterUndeclared(string name) =>
        Error(2009, $"the program parameter '{name}' must be declared as a variable");

    public static Message StandardFileNotListed(string name) =>
        Error(2010, $"this uses '{name}', which the program heading must then list, as in 'program p({name});'");

    public static Message AmbiguousName(string written, IReadOnlyList<string> names) =>
        Error(2011, $"'{written}' could be '{names[0]}' or '{names[1]}'; write it with exactly those capital and small letters");

    // Types and constants

    public static Message Expected(string wanted, PascalType found) =>
        Error(2020, $"expected {wanted}, but found {found}{(found is NullableType ? Coalesce : "")}");

    public static Message Mismatch(PascalType wanted, PascalType found) =>
        Error(2021, $"{Contrast(wanted, found)}{Advise(wanted, found)}");

    public static Message NotConstant() => Error(2022, "expected a constant, but this is known only at run time");

    public static Message ConstantFault(string cause) => Error(2023, $"this constant cannot be computed: {cause}");

    public static Message EmptyRange(string low, string high) =>
        Error(2024, $"the lower bound {low} is above the upper bound {high}");

    public static Message FileInFile() => Error(2025, "the components of a file cannot be files, or contain any");

    public static Message HandleInFile() => Error(2025, "a file cannot hold dynamic arrays, routines or the host's objects");

    public static Message BadCapacity() => Error(2026, $"a string's capacity must be from 1 to {SizeLimits.StringCapacity}");

    public static Message DuplicateLabel(string value, int line) =>
        Error(2027, $"the case label {value} is already used, on line {line}");

    public static Message VariantMissing(string value) =>
        Error(2028, $"the tag value {value} has no variant; ISO Pascal wants one for each");

    public static Message NoSuchVariant(string value) => Error(2029, $"{value} is not a tag value of this variant part");

    public static Message InitializerCount(long wanted, int found) =>
        Error(2030, $"expected {Count(wanted, "value")}, but found {found}");

    public static Message InitializerShape(PascalType type) => Error(2031, type switch
    {
        RecordType => "a record's value is written as (field: value; field: value)",
        ArrayType => "an array's value is written as (value, value)",
        _ => $"a value of type {type} is not a list",
    });

    public static Message TooLarge(string what, long limit) => Error(2032, $"too many {what}: the limit is {limit}");

    public static Message BadMemberValue() => Error(2033, "the values of an enumeration must ascend, and fit in 32 bits");

    // Expressions

    public static Message BadOperands(string op, PascalType left, PascalType right) =>
        Error(2040, $"'{op}' cannot be applied to {left} and {right}{AdviseOperator(op, left, right)}");

    public static Message BadOperand(string op, PascalType type) => Error(2041, $"'{op}' cannot be applied to {type}");

    public static Message NoValue() => Error(2042, "a procedure has no value, so it cannot be used in an expression");

    public static Message NotVariable() => Error(2043, "expected a variable, but found a value");

    public static Message ConstantChanged(string name) =>
        Error(2043, $"'{name}' is a constant, so it cannot be changed; declare it under 'var'");

    public static Message ReadOnly(string name) => Error(2044, $"'{name}' is read-only");

    public static Message FileCopied() => Error(2045, "a file cannot be assigned or passed by value; use a var parameter");

    public static Message BadCast(PascalType from, PascalType to) =>
        Error(2046, $"{from} cannot be cast to {to}{Advise(to, from)}");

    public static Message MisplacedLambda() =>
        Error(2047, "'->' belongs in a function over a list, as in sum(lines, l -> l.price); a pointer's field is p^.name");

    public static Message MisplacedFilter() =>
        Error(2047, "a filtered list can only be given to sum, count, any, all, min, max, average, filter or 'in'");

    public static Message MisplacedPart() =>
        Error(2048, "a part of an array can only be given to an open array parameter; 'copy' gives a part as a value");

    // Routines

    public static Message ArgumentCount(string name, string wanted, int found) =>
        Error(2050, $"'{name}' takes {wanted}, but is given {found}");

    public static Message VarArgumentType(PascalType wanted, PascalType found) =>
        Error(2051, $"a var parameter needs a variable of exactly its type: {Contrast(wanted, found)}");

    public static Message PackedVarArgument(string what) =>
        Error(2052, $"ISO Pascal does not let {what} be passed as a var parameter");

    public static Message WidthNotAllowed() => Error(2053, "a field width is allowed only when writing text");

    public static Message TypeInCall(string type) => Error(2053, $"a call gives only the values; remove ': {type}'");

    public static Message DecimalsNotAllowed(PascalType type) =>
        Error(2054, $"only a real can have decimal places, but this is {type}");

    public static Message NotAStatement() => Error(2055, "this is a value, not a statement; assign it to a variable with ':='");

    public static Message BuiltinAsArgument(string name) =>
        Error(2056, $"the built-in routine '{name}' cannot be passed as an argument; wrap it in a routine of your own");

    public static Message BodyMissing(string name) => Error(2057, $"'{name}' is declared forward, but its block never follows");

    public static Message HeadingDiffers(string name, int line) =>
        Error(2058, $"this heading differs from the forward declaration of '{name}', on line {line}");

    public static Message ResultTypeMissing(string name) =>
        Error(2059, $"the function '{name}' needs a result type, as in ': integer' after its parameters; or make it a procedure");

    public static Message ResultOutside(string name) =>
        Error(2060, $"the result of '{name}' can be set only inside that function");

    public static Message ResultNeverSet(string name, bool isError)
    {
        string text = $"the function '{name}' never sets its result";
        return isError ? Error(2061, text) : Warning(2061, text);
    }

    public static Message NoOverload(string name, string given) => Error(2062, $"'{name}' cannot be applied to {given}");

    public static Message NestedRoutineKept(string name) =>
        Error(2063, $"'{name}' is nested in another routine, so a variable of a procedural type cannot hold it");

    public static Message BadDefault() =>
        Error(2064, "only a single value or const parameter can have a default value, and all after it need one too");

    public static Message ConformantByValue() =>
        Error(2065, "ISO Pascal lets a conformant array be passed on only as a var parameter");

    public static Message UnlikeArrays() =>
        Error(2066, "the arrays that share one conformant parameter's bounds must have one type");

    public static Message TooManyLengths(PascalType type) => Error(2067, $"{type} does not have this many dynamic dimensions");

    public static Message WouldForge(PascalType type) =>
        Error(2068, $"values of the type {type} can be filled with 0 only, since other bytes would not make such a value");

    public static Message MoveBetween(PascalType from, PascalType to) =>
        Error(2069, $"'move' cannot make {to} of the bytes of {from}; only numbers can be taken for others");

    // Statements

    public static Message BadControlVariable() =>
        Error(2070, "a for loop's control variable must be a whole variable from the var section of the same block");

    public static Message ControlVariableChanged(string name) =>
        Error(2071, $"'{name}' controls a for loop, so it cannot be changed inside that loop");

    public static Message ControlVariableThreatened(string name, int line) =>
        Error(2072, $"'{name}' cannot control a for loop, because a nested routine may change it, on line {line}");

    public static Message LabelNotDeclared(string name) => Error(2073, $"the label {name} is not in this block's label section");

    public static Message LabelSitedTwice(string name, int line) =>
        Error(2074, $"the label {name} already marks a statement, on line {line}");

    public static Message LabelNotSited(string name) => Error(2075, $"the label {name} marks no statement of its block");

    public static Message GotoIntoStatement(string name) => Error(2076, $"goto {name} would jump into a structured statement");

    public static Message OutsideLoop(string name) => Error(2077, $"'{name}' is allowed only inside a loop");

    // Warnings

    public static Message Unused(string name) => Warning(2090, $"the variable '{name}' is never used");

    public static Message ReadBeforeAssigned(string name) =>
        Warning(2091, $"'{name}' is read before any value is assigned to it");

    public static Message AlwaysOutOfRange(string value, OrdinalType type) =>
        Warning(2092, $"{value} is outside {type.Show(type.Low)}..{type.Show(type.High)}, so this is a fault whenever it runs");

    public static Message DecimalMeetsReal() =>
        Warning(2093, "a decimal meets a real here, so the result is not exact; write decimal(x) or real(x) to choose");

    public static Message NotBindsTightly(string operand, string rest) =>
        Warning(2094, $"'not' applies to {operand} alone, and inverts its bits; did you mean 'not ({operand} {rest})'?");

    public static Message BitwiseInComparison(string op, string likely) =>
        Warning(2095, $"'{op}' combines the bits of two numbers here; did you mean '{likely}'?");

    public static string Count(long count, string noun) => count switch
    {
        0 => $"no {noun}s",
        1 => $"1 {noun}",
        _ => $"{count} {noun}s",
    };

    /// <summary>The message about a name, with the candidate that is spelt most like it, if one is near.</summary>
    public static Message Suggest(Message message, string name, TextSpan span, IEnumerable<string> candidates)
    {
        if (Spelling.Closest(name, candidates) is not { } similar)
            return message;
        bool isInBackquotes = span.Length > name.Length;
        var cure = new TextEdit(span, isInBackquotes ? $"`{similar}`" : similar);
        return Advising(message, $"did you mean '{similar}'?").WithCure(cure);
    }

    public static Message Advising(Message message, string advice) => message with { Text = $"{message.Text}; {advice}" };

    private static string Contrast(PascalType wanted, PascalType found) => wanted.ToString() == found.ToString()
        ? $"expected {wanted}, but found another type that is written the same; define the type once and use its name"
        : $"expected {wanted}, but found {found}";

    private static string Advise(PascalType wanted, PascalType found) => (wanted.WithoutNil, found.WithoutNil) switch
    {
        ({ IsInteger: true }, { IsReal: true } or { IsDecimal: true }) => "; use round or trunc, or div instead of /",
        _ => found is NullableType && wanted is not NullableType ? Coalesce : "",
    };

    private static string AdviseOperator(string op, PascalType left, PascalType right) => op switch
    {
        "and" or "or" when left.IsBoolean != right.IsBoolean => "; put each comparison in brackets",
        "div" or "mod" when left.IsReal || right.IsReal => "; it takes integers only",
        "><" => "; it takes sets, and 'not equal' is written '<>'",
        "div" when left.IsDecimal || right.IsDecimal => "; it takes integers only",
        "+" when (Compatibility.IsText(left) && right.IsNumber) || (left.IsNumber && Compatibility.IsText(right)) =>
            "; make the number a text with inttostr or floattostr, or put a ',' between things to write",
        "<" or "<=" or ">" or ">=" when left.IsBoolean && right.IsNumber => "; write a range as (1 < x) and (x < 10)",
        "+" or "-" when DateTypes.RankOf(left.WithoutNil) > 0 && right.IsNumber => "; give the number a unit, as in days(30)",
        _ when DateTypes.RankOf(left.WithoutNil) > 0 && right is StringType => "; date(text) reads a date",
        _ when left is OrdinalType { Clr: not null } && right is OrdinalType { Clr: not null } =>
            $"; if both have a member of one name, write it as {left}.name",
        _ => "",
    };
}
