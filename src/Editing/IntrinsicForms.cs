using PascalMinus.Analyzer.Symbols;
using static PascalMinus.Analyzer.Symbols.IntrinsicKind;

namespace PascalMinus.Editing;

/// <summary>Headings for the built-in routines that have none, since no Pascal heading could say what they take.</summary>
internal static class IntrinsicForms
{
    public static IEnumerable<CallForm> Of(Intrinsic intrinsic) =>
        from form in Written(intrinsic.Kind).Split(" | ")
        let parts = form.Split(" => ")
        select new CallForm(
            intrinsic.Name, parts[0].Split("; ", StringSplitOptions.RemoveEmptyEntries), parts.ElementAtOrDefault(1));

    // Forms = Form { " | " Form } .  Form = Parameters [ " => " Result ] .
    private static string Written(IntrinsicKind kind) => kind switch
    {
        Read or ReadLn => "var variable ... | var f: file; var variable ...",
        Write or WriteLn => "value[:width[:decimals]] ... | var f: file; value[:width[:decimals]] ...",
        Page => " | var f: text",
        Eof => " => boolean | var f: file => boolean",
        Eoln or SeekEof or SeekEoln => " => boolean | var f: text => boolean",
        Put => "var f: file",
        New or Dispose => "var p: pointer | var p: pointer; tag ...",
        Assigned => "value => boolean",
        Pack => "source: array; start: ordinal; var target: packed array",
        Unpack => "source: packed array; var target: array; start: ordinal",
        Ord => "value: ordinal => integer",
        Chr => "code: integer => char",
        Succ or Pred => "value: ordinal => ordinal",
        Trunc => "x: number => integer",
        Round => "x: number => integer | x: number; places: integer => number",
        Inc or Dec => "var x: ordinal | var x: ordinal; step: integer",
        Low or High => "array or type => ordinal",
        IfThen => "condition: boolean; whenTrue; whenFalse => value",
        Include or Exclude => "var s: set; element",
        Length => "value: string or array => integer",
        Concat => "part: string ... => string | part: array ... => array",
        Val => "text: string; var number; var errorAt: integer",
        Str => "number[:width[:decimals]]; var target: string",
        Insert => "part; var target: string or array; position: integer",
        Delete => "var target: string or array; position: integer; count: integer",
        SetLength => "var target: string or array; length: integer ...",
        Sum or Average => "list => number | list; x -> number => number",
        Count => "list => integer | list; x -> condition => integer",
        Any or All => "list => boolean | list; x -> condition => boolean",
        Min or Max => "value ... => value | list; x -> value => value",
        Filter => "list; x -> condition => list",
        Coalesce => "value; fallback ... => value",
        Date => "year; month; day => date | year; month; day; hour; minute; second => date | text: string => date",
        Now or Today => " => date",
        Copy => "s: string; position: integer; count: integer => string | a: array; start: integer; count: integer => array",
        SizeOf => "variable or type => integer",
        Lo or Hi => "value: integer => integer",
        FillChar or FillWord or FillDWord or FillQWord => "var target; count: integer; value",
        Move => "source; var target; bytes: integer",
        Format => "pattern: string; [values] => string",
        Default => "type => value",
        Assert => "condition: boolean | condition: boolean; message: string",
        Exit => " | result",
        Break or Continue => "",
        _ => "value ...",
    };
}
