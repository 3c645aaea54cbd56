using PascalMinus.Analyzer.Builtins;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

/// <summary>The outermost constructs: a program with its heading, and a formula.</summary>
internal sealed class Programs(Context context)
{
    private readonly List<Token> parameters = [];
    private string? programName;

    public void Open(Token first)
    {
        if (first.Kind == TokenKind.Program && context.Tokens[1] is { Kind: TokenKind.Name } name)
            programName = context.Names.Spell(name);
        context.Scopes.Open();
        if (context.IsIso)
            context.Names.WithheldFiles.AddRange("input", "output");
    }

    public void AddParameter(Token name)
    {
        if (name.Kind != TokenKind.Name)
            return;
        if (parameters.FindIndex(earlier => earlier.Value == name.Value) is >= 0 and int index)
        {
            int line = context.LineOf(parameters[index].Span);
            context.Report(name.Span, Messages.AlreadyDeclared(context.Names.Spell(name), line));
            return;
        }
        parameters.Add(name);
        string text = context.Tokens.NameText(name.Value);
        if (context.Names.WithheldFiles.Remove(text))
            context.Names.Declare(name, new StandardFileSymbol(text, name.Span));
    }

    public void Use(Token unit)
    {
        switch (unit.Kind == TokenKind.Name ? context.Tokens.NameText(unit.Value) : null)
        {
            case "crt":
                context.Names.UsesCrt = true;
                break;
            case "math" or "sysutils" or "system" or null:
                break;
            default:
                context.Report(unit.Span, Messages.UnknownUnit(context.Names.Spell(unit)));
                context.Names.UsesUnknownUnit = true;
                break;
        }
    }

    /// <summary>The files that the heading names, apart from the standard ones, stand for the arguments in turn.</summary>
    public void BindParameters()
    {
        int argument = 0;
        foreach (Token name in parameters)
        {
            if (context.Tokens.NameText(name.Value) is "input" or "output")
                continue;
            Symbol? symbol = context.Scopes.FindInCurrent(name.Value);
            if (symbol is Variable { Type: FileType } file)
            {
                var access = new VariableAccess(file, name.Span);
                NativeCall bind = Natives.Bind.Call(name.Span, access, OrdinalConstant.Integer(++argument));
                context.Main.Prologue.Add(new Evaluation(bind));
                file.History.IsUsed = true;
            }
            else if (symbol is not Variable && context.IsIso)
            {
                context.Report(name.Span, Messages.ProgramParameterUndeclared(context.Names.Spell(name)));
            }
        }
    }

    public Unit Program(Statement body) => new(context.Tokens.Source, context.Dialect, context.Routines) { Name = programName };

    public void OpenFormula()
    {
        context.Scopes.Open();
        foreach ((string name, PascalType type) in context.Options.Formula!.Parameters)
        {
            Variable parameter = context.Main.AddVariable(name, default, type, VariableKind.ConstParameter);
            if (context.Tokens.FindName(name.ToLowerInvariant()) is >= 0 and int number)
                context.Scopes.Declare(number, parameter);
        }
    }

    public Unit Formula(Expression expression)
    {
        Expression value = context.Operands.Value(expression);
        if (context.Options.Formula!.Result is { } type)
            value = context.Coercions.To(type, value);
        else if (value.Type is SetType || value.Type == PascalType.Nil)
            context.Unwanted(value, "a number, a Boolean, a char or a string");
        else if (value.Type.IsReal)
            value = context.Coercions.To(value.Type, value);
        return new Unit(context.Tokens.Source, context.Dialect, context.Routines) { Formula = value };
    }
}
