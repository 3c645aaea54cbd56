using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Cli.Dumps;

/// <summary>Writes the names that each block declares, with their places and types, indented under their routine.</summary>
internal sealed class ScopeWriter(SourceSet sources, TextWriter output)
{
    public void Write(Unit unit)
    {
        output.WriteLine($"{"",-9} {(unit.IsUnit ? "unit" : "program")} {unit.Name}".TrimEnd());
        WriteScope(unit.Main);
    }

    private static string Describe(Symbol symbol) => symbol switch
    {
        ConstantSymbol { Value: Constant value } => $"const {symbol}: {value.Type} = {value}",
        ConstantSymbol constant => $"const {symbol}: {constant.Value.Type}",
        TypeSymbol { Type: var type } => $"type {symbol} = {(type.Name == symbol.Name ? SpellOut(type) : type)}",
        Variable variable => $"{KindOf(variable)} {symbol}: {Mention(variable.Type)}",
        Routine { Signature.IsFunction: true } function => $"function {symbol}: {function.Signature.Result}",
        Routine => $"procedure {symbol}",
        Label => $"label {symbol}",
        _ => $"{symbol}, {symbol.Description}",
    };

    private static string KindOf(Variable variable) => variable.Kind switch
    {
        VariableKind.ValueParameter => "parameter",
        VariableKind.VarParameter => "var parameter",
        VariableKind.ConstParameter => "const parameter",
        VariableKind.Static => "typed const",
        _ => "var",
    };

    private static string Mention(PascalType type) => type.Name ?? SpellOut(type);

    // A message shortens records and long enumerations, and here they are the point.
    private static string SpellOut(PascalType type) => type switch
    {
        RecordType record => $"record {string.Concat(record.Fields.Select(f => $"{f.Name}: {Mention(f.Type)}; "))}end",
        OrdinalType { Members.Count: > 0 } enumeration => $"({string.Join(", ", enumeration.Members)})",
        _ => type.Definition,
    };

    private void WriteScope(Routine routine)
    {
        string indent = new(' ', 2 * (routine.Level + 1));
        foreach (Symbol symbol in routine.Declared.Union(routine.Labels).OrderBy(symbol => symbol.Span.Start))
        {
            (_, int line, int column) = sources.Locate(symbol.Span.Start);
            output.WriteLine($"{$"{line}:{column}",-9} {indent}{Describe(symbol)}");
            if (symbol is Routine inner)
                WriteScope(inner);
        }
    }
}
