using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

/// <summary>Constants and variables.</summary>
internal sealed class Declarations(Context context, Initializers initializers)
{
    public NameList NoNames() => new();

    public void AddName(NameList list, Token name) => list.Names.Add(name);

    public void Constant(Expression value, Token name) =>
        context.Names.Declare(name, new ConstantSymbol(context.Names.Spell(name), name.Span, context.Operands.Constant(value)));

    public void TypedConstant(PascalType type, Initializer value, Token name) =>
        Initialize(Declare(name, type, VariableKind.Static, context.Main), value);

    public void Variables(NameList list, PascalType type)
    {
        foreach (Token name in list.Names)
            Declare(name, type, VariableKind.Declared, context.Current);
    }

    public void InitializedVariable(NameList list, PascalType type, Initializer value)
    {
        foreach (Token name in list.Names)
            Initialize(Declare(name, type, VariableKind.Declared, context.Current), value);
    }

    private Variable Declare(Token name, PascalType type, VariableKind kind, Routine owner)
    {
        int limit = owner.Parent is null ? Limits.GlobalVariables : Limits.LocalVariables;
        if (owner.Variables.Count == limit)
            context.Report(name.Span, Messages.TooLarge("variables in one block", limit));
        type = context.RequireStorable(type, name.Span);
        Variable variable = owner.AddVariable(context.Names.Spell(name), name.Span, type, kind);
        variable.IsGlobal = context.Current == context.Main;
        context.Names.Declare(name, variable);
        return variable;
    }

    private void Initialize(Variable variable, Initializer value)
    {
        variable.History.IsAssigned = true;
        initializers.Assign(new VariableAccess(variable, variable.Span), value, variable.Owner.Prologue);
    }
}
