using PascalMinus.Text;

namespace PascalMinus.Parser;

/// <summary>Names from C, Python and BASIC. They are valid syntax, so the analyzer asks here when one is not declared.</summary>
internal static class ForeignNames
{
    /// <summary>The standard functions that mathematics writes without brackets, as words of a <see cref="Pattern"/>.</summary>
    public const string Functions = "sqrt|sqr|abs|sin|cos|ln|exp|round|trunc|length|ord|chr";

    /// <summary>Pascal's name of a standard type, given by that name or by another language's; null for any other word.</summary>
    public static string? TypeFor(string name) => name.ToLowerInvariant() switch
    {
        "integer" or "real" or "boolean" or "char" or "string" or "longint" or "byte" or "double" or "int64" => name,
        "int" => "integer",
        "long" => "longint",
        "float" => "real",
        "bool" => "boolean",
        "str" => "string",
        "character" => "char",
        _ => null,
    };

    /// <summary>Whether a name that stands alone is a call of a standard procedure.</summary>
    public static bool IsStatement(string name) => name.ToLowerInvariant() is "readln" or "writeln" or "clrscr" or "randomize";

    // How Pascal says it, with the name to write instead if one will do.
    private static (string Advice, string? Replacement)? AdviceFor(string name) => name.ToLowerInvariant() switch
    {
        "print" or "println" or "puts" or "echo" => ("Pascal prints with 'writeln'", "writeln"),
        "printf" or "cout" => ("Pascal prints with 'write' and 'writeln'", null),
        "scanf" or "cin" or "gets" => ("Pascal reads with 'readln(variable)'", null),
        "len" or "strlen" => ("write 'length'", "length"),
        "pow" => ("write 'power', with 'uses math'", "power"),
        "null" or "none" or "nullptr" => ("write 'nil'", "nil"),
        "return" => ("leave a routine with 'exit', and a function with 'exit(value)'", "exit"),
        "endif" or "fi" or "endwhile" or "wend" or "endfor" or "next" or "done" =>
            ($"put the statements between 'begin' and 'end', and remove '{name}'", null),
        "default" => ("the last arm of a 'case' starts with 'else', without a ':'", null),
        "range" => ("a loop over numbers is written 'for i := 0 to n - 1 do'", null),
        "pass" => ("an empty statement needs no word", ""),
        _ when TypeFor(name) is { } type && type != name => ($"Pascal's type is '{type}'", type),
        _ => null,
    };

    /// <summary>A message about a name, with Pascal's way to say it if that is known.</summary>
    public static Message? Advise(Message message, string name, TextSpan span)
    {
        if (AdviceFor(name) is not var (advice, replacement))
            return null;
        message = message with { Text = $"{message.Text}; {advice}" };
        return replacement is null ? message : message.WithCure(new TextEdit(span, replacement));
    }
}
