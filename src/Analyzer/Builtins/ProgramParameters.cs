using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

/// <summary>The names in the program heading.</summary>
internal sealed class ProgramParameters(
    TokenList tokens, FeatureGate gate, Reporter reporter, Scopes scopes, BlockNesting nesting, Names names)
{
    private readonly List<Token> parameters = [];

    public void Add(Token name)
    {
        if (name.Kind != TokenKind.Name)
            return;
        if (parameters.FindIndex(earlier => earlier.Value == name.Value) is >= 0 and int index)
        {
            int line = reporter.LineOf(parameters[index].Span);
            reporter.Report(name.Span, Messages.AlreadyDeclared(names.Spell(name), line));
            return;
        }
        parameters.Add(name);
        string text = tokens.NameText(name.Value);
        if (names.WithheldFiles.Remove(text))
            names.Declare(name, new StandardFileSymbol(text, name.Span));
    }

    /// <summary>The files that the heading names, apart from the standard ones, stand for the arguments in turn.</summary>
    public void Bind()
    {
        int argument = 0;
        foreach (Token name in parameters)
        {
            if (tokens.NameText(name.Value) is "input" or "output")
                continue;
            Symbol? symbol = scopes.FindInCurrent(name.Value);
            if (symbol is Variable)
                names.Index?.Note(name.Span, symbol);
            if (symbol is Variable { Type: FileType } file)
            {
                var access = new VariableAccess(file, name.Span);
                NativeCall bind = Natives.Bind.Call(name.Span, access, OrdinalConstant.Integer(++argument));
                nesting.Main.Prologue.Add(new Evaluation(bind));
                file.History.IsUsed = true;
            }
            else if (symbol is not Variable && gate.IsIso)
            {
                reporter.Report(name.Span, Messages.ProgramParameterUndeclared(names.Spell(name)));
            }
        }
    }
}
