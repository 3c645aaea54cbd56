using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

/// <summary>Constants, and variables without an initial value.</summary>
internal sealed class DeclarationRoutines(BlockNesting nesting, Names names, Operands operands)
{
    public NameList NoNames() => new();

    public void AddName(NameList list, Token name) => list.Names.Add(name);

    public void AddValuedName(NameList list, Expression value, Token name)
    {
        (list.Values ??= [])[list.Names.Count] = operands.Ordinal(operands.Constant(value));
        AddName(list, name);
    }

    public void Constant(Expression value, Token name) =>
        names.Declare(name, new ConstantSymbol(names.Spell(name), name.Span, operands.Constant(value)));

    public void Variables(NameList list, PascalType type)
    {
        foreach (Token name in list.Names)
            names.DeclareVariable(name, type, VariableKind.Declared, nesting.Current);
    }
}
