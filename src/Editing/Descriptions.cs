using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Editing;

/// <summary>The kinds of names that an editor tells apart.</summary>
internal enum NameKind { Word, Variable, Parameter, Field, Constant, EnumerationMember, Type, Record, Routine, Module, Label }

/// <summary>Symbols, as an editor shows them.</summary>
internal static class Descriptions
{
    // More of a long enumeration or record would fill the screen.
    private const int MostMembers = 30;

    public static NameKind KindOf(Symbol? symbol) => symbol switch
    {
        null => NameKind.Word,
        Variable { IsParameter: true } or BoundSymbol or NamedValue { Description: NamedValue.Parameter } => NameKind.Parameter,
        Field or NamedValue { Description: NamedValue.Member } => NameKind.Field,
        ConstantSymbol { Value.Type: OrdinalType { Kind: OrdinalKind.Enumeration } } => NameKind.EnumerationMember,
        ConstantSymbol or Variable { Kind: VariableKind.Static } => NameKind.Constant,
        TypeSymbol type => type.Type is RecordType ? NameKind.Record : NameKind.Type,
        Routine or NativeRoutine or Intrinsic => NameKind.Routine,
        UnitSymbol or NamedValue => NameKind.Module,
        Label => NameKind.Label,
        _ => NameKind.Variable,
    };

    /// <summary>The type of a name that stands for a value or a type.</summary>
    public static PascalType? TypeOf(Symbol? symbol) => symbol switch
    {
        Variable variable => variable.Type,
        Field field => field.Type,
        NamedValue { Description: not NamedValue.Program } value => value.Type,
        ConstantSymbol constant => constant.Value.Type,
        TypeSymbol type => type.Type,
        BoundSymbol bound => bound.At(default).Type,
        StandardFileSymbol => FileType.Text,
        NativeVariable variable => variable.Getter.Overloads[0].Result,
        _ => null,
    };

    /// <summary>A symbol's declaration on one line.</summary>
    public static string Brief(Symbol symbol, SourceSet sources) => symbol switch
    {
        Routine routine => CallForm.Of(routine.Name, routine.Signature, sources).ToString(),
        NativeRoutine or Intrinsic or Variable { Type: Signature } =>
            CallForm.Of(symbol, sources).FirstOrDefault()?.ToString() ?? symbol.Name,
        TypeSymbol { Span.Length: 0 } => $"type {symbol.Name}",
        TypeSymbol { Type: var type } => $"type {symbol.Name} = {(type.Name == symbol.Name ? type.Definition : type)}",
        ConstantSymbol { Value: Constant { Type: not (OrdinalType { Kind: OrdinalKind.Enumeration } or HostType) } value } =>
            $"const {symbol.Name} = {(value is NilConstant ? "nil" : value.ToString().ReplaceLineEndings("'#10'"))}",
        UnitSymbol => $"unit {symbol.Name}",
        Label => $"label {symbol.Name}",
        NamedValue { Description: NamedValue.Program } => $"program {symbol.Name}",
        _ => $"{Prefix(symbol)}{symbol.Name}: {TypeOf(symbol)}",
    };

    /// <summary>
    /// A symbol's declaration, with a record's fields, an enumeration's members, and a built-in routine's forms.
    /// </summary>
    public static string Full(Symbol symbol, SourceSet sources) => symbol switch
    {
        NativeRoutine or Intrinsic => string.Join('\n', CallForm.Of(symbol, sources)),
        TypeSymbol { Type: RecordType record } =>
            string.Join("\n  ", [$"type {symbol.Name} = record", .. Some(record.Fields.Select(f => $"{f.Name}: {f.Type};"))])
                + "\nend",
        TypeSymbol { Type: OrdinalType { Members: [_, ..] members } type } when type.Host == type =>
            $"type {symbol.Name} = ({string.Join(", ", Some(members))})",
        _ => Brief(symbol, sources),
    };

    /// <summary>The comment that ends the line of a declaration, or else the one that stands just above it.</summary>
    public static string CommentOn(Passage declaration)
    {
        SourceText source = declaration.Source;
        (int line, int column) = source.Locate(declaration.Span.Start);
        ReadOnlySpan<char> rest = source.Line(line)[(column - 1)..];
        for (int at = 0; at < rest.Length; at++)
        {
            if (rest[at] is ';' or ',' && Inside(rest[(at + 1)..].Trim()) is { } trailing)
                return trailing;
        }

        List<string> lines = [];
        for (int above = line - 1; above >= 1 && lines.Count < MostMembers && source.Line(above).Trim() is [_, ..] text; above--)
        {
            lines.Insert(0, text.ToString());
            bool goesOn = text.StartsWith("//") && above > 1 && source.Line(above - 1).Trim().StartsWith("//");
            if (!goesOn && Inside(string.Join('\n', lines)) is { } comment)
                return comment;
        }
        return "";
    }

    // The words of a text that is one comment, or several lines of comment.
    private static string? Inside(ReadOnlySpan<char> text) => text switch
    {
        ['{', not '$', .., '}'] when text.Count('}') == 1 => text[1..^1].Trim().ToString(),
        ['(', '*', not '$', .., '*', ')'] when text.Count("*)") == 1 => text[2..^2].Trim().ToString(),
        ['/', '/', ..] when text.Count('\n') == text.Count("\n//") =>
            string.Join('\n', text.ToString().Split('\n').Select(line => line.TrimStart('/').Trim())),
        _ => null,
    };

    private static IEnumerable<string> Some(IEnumerable<string> members) =>
        members.Take(MostMembers + 1).Select((member, i) => i < MostMembers ? member : "...");

    private static string Prefix(Symbol symbol) => symbol switch
    {
        Variable { Kind: VariableKind.ValueParameter } or Variable { Span.Length: 0 } or Field or NamedValue or BoundSymbol => "",
        Variable { Kind: VariableKind.ConstParameter or VariableKind.Static } or ConstantSymbol => "const ",
        _ => "var ",
    };
}
