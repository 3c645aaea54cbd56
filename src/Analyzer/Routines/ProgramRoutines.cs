using PascalMinus.Analyzer.Builtins;
using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

/// <summary>The outermost constructs: a program with its heading, and a formula.</summary>
internal sealed class ProgramRoutines(
    TokenList tokens, FeatureGate gate, Reporter reporter, FormulaShape? formula, Scopes scopes, BlockNesting nesting,
    UnitSymbol own, Names names, Operands operands, Coercions coercions, ProgramParameters programParameters,
    OutermostScope outermost)
{
    private string? programName;

    public void Open(Token first)
    {
        if (first.Kind == TokenKind.Program && tokens[1] is { Kind: TokenKind.Name } name)
        {
            programName = names.Spell(name);
            names.Index?.Note(name.Span, new NamedValue(programName, name.Span, PascalType.Void, NamedValue.Program));
        }
        scopes.Open();
        if (gate.IsIso)
            names.WithheldFiles.AddRange("input", "output");
    }

    public void AddParameter(Token name) => programParameters.Add(name);

    public Unit Program(Statement body) => new(tokens.Sources, gate.Dialect, nesting.Routines)
    {
        Name = programName,
        Exports = [.. nesting.Routines.Where(routine => routine.Level == 1 && IsOwn(routine))],
        Units = own.Uses.Count == 0 ? [] : own.WithAllThatItUses(),
    };

    /// <summary>Brings back what was in scope at some place. The expression that follows need not be a host's formula.</summary>
    public void Resume(Surroundings place)
    {
        nesting.Current = place.Block;
        foreach (Symbol symbol in place.Symbols.Reverse())
        {
            if (symbol is UnitSymbol unit)
                outermost.Use(unit);
            else if (symbol is Variable { Kind: VariableKind.Alias } alias)
                nesting.Withs.Add(alias);
            else if (tokens.FindName(symbol.Name) is >= 0 and int number)
                scopes.Declare(number, symbol);
        }
    }

    public void OpenFormula()
    {
        scopes.Open();
        foreach ((string name, PascalType type) in formula?.Parameters ?? [])
        {
            Variable parameter = nesting.Main.AddVariable(name, default, type, VariableKind.ConstParameter);
            bool isOpened = formula!.OpensParameter;
            names.Index?.Add(-1, isOpened ? new Variable(name, default, type, VariableKind.Alias, nesting.Main) : parameter);
            if (isOpened)
                nesting.Withs.Add(parameter);
            else if (tokens.FindName(name.ToLowerInvariant()) is >= 0 and int number)
                scopes.Declare(number, parameter);
        }
    }

    public Unit Formula(Expression expression)
    {
        Expression value = operands.Value(expression);
        if (formula?.Result is { } type)
            value = coercions.To(type, value);
        else if (value.Type is SetType || value is NilConstant { Origin: null })
            reporter.Unwanted(value, "a number, a Boolean, a char or a string");
        else if (value.Type.IsReal)
            value = coercions.To(value.Type, value);
        return new Unit(tokens.Sources, gate.Dialect, nesting.Routines) { Formula = value, StepLimit = formula?.StepLimit ?? 0 };
    }

    private bool IsOwn(Routine routine)
    {
        SourceFile file = tokens.Sources.FileAt(routine.Span.Start);
        while (file.IncludedAt is int around)
            file = tokens.Sources.FileAt(around);
        return file.Start == tokens.File.Start;
    }
}
