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
    UnitSymbol own, Names names, Operands operands, Coercions coercions, ProgramParameters programParameters)
{
    private string? programName;

    public void Open(Token first)
    {
        if (first.Kind == TokenKind.Program && tokens[1] is { Kind: TokenKind.Name } name)
            programName = names.Spell(name);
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

    public void OpenFormula()
    {
        scopes.Open();
        foreach ((string name, PascalType type) in formula!.Parameters)
        {
            Variable parameter = nesting.Main.AddVariable(name, default, type, VariableKind.ConstParameter);
            if (formula.OpensParameter)
                nesting.Withs.Add(parameter);
            else if (tokens.FindName(name.ToLowerInvariant()) is >= 0 and int number)
                scopes.Declare(number, parameter);
        }
    }

    public Unit Formula(Expression expression)
    {
        Expression value = operands.Value(expression);
        if (formula!.Result is { } type)
            value = coercions.To(type, value);
        else if (value.Type is SetType || value is NilConstant { Origin: null })
            reporter.Unwanted(value, "a number, a Boolean, a char or a string");
        else if (value.Type.IsReal)
            value = coercions.To(value.Type, value);
        return new Unit(tokens.Sources, gate.Dialect, nesting.Routines) { Formula = value, StepLimit = formula.StepLimit };
    }

    private bool IsOwn(Routine routine)
    {
        SourceFile file = tokens.Sources.FileAt(routine.Span.Start);
        while (file.IncludedAt is int around)
            file = tokens.Sources.FileAt(around);
        return file.Start == tokens.File.Start;
    }
}
