using PascalMinus.Analyzer.Builtins;
using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

/// <summary><c>uses</c>, and the two parts of a unit. A unit's variables and routines belong to the main program.</summary>
/// <param name="tokens">The source's tokens.</param>
/// <param name="reporter">Takes the errors.</param>
/// <param name="scopes">The source's own scopes.</param>
/// <param name="outermost">What lies outside them.</param>
/// <param name="loader">Finds other units.</param>
/// <param name="own">The unit that this source is. For a program, it only collects the units that it uses.</param>
/// <param name="index">Takes the names, for an editor.</param>
internal sealed class UnitRoutines(
    TokenList tokens, Reporter reporter, Scopes scopes, OutermostScope outermost, IUnitLoader loader, UnitSymbol own,
    NameIndex? index)
{
    public void Open(Token name)
    {
        scopes.Open();
        index?.Note(name.Span, own);
    }

    public void Use(Token name)
    {
        if (name.Kind != TokenKind.Name)
            return;
        (string spelling, string text) = (tokens.NameAsWritten(name), tokens.NameText(name.Value));
        UnitSymbol? unit = loader.Load(spelling, PathAfter(name), name.Span);

        // A file that has a built-in unit's name may itself use that unit.
        if ((unit is null || unit == own) && LibraryUnits.Has(text))
            unit = new UnitSymbol(text, default, isBuiltIn: true);
        if (unit is null or { IsBuiltIn: false, Exports: null })
        {
            reporter.Report(name.Span, unit is null ? Messages.UnknownUnit(spelling) : Messages.CircularUnit(spelling));
            outermost.UsesUnknownUnit = true;
            return;
        }
        if (!unit.IsBuiltIn)
            own.Uses.Add(unit);
        outermost.Use(unit);
        index?.Note(name.Span, unit);
        index?.Add(name.Start, unit);

        // The unit may hide a name that the interface has already looked up.
        scopes.ForgetPredeclared();
    }

    public Meaning CloseInterface()
    {
        own.Exports = scopes.DeclaredInCurrent();

        // Other sources may set and use these, in any order.
        foreach (Variable variable in own.Exports.Values.OfType<Variable>())
            variable.History.IsUsed = variable.History.IsAssigned = true;
        return own;
    }

    public Meaning CloseImplementation(Statement initialization, Statement finalization)
    {
        (own.Initialization, own.Finalization) = (initialization, finalization);
        return own;
    }

    // uses lists in 'lib/lists.pas'
    private string? PathAfter(Token name)
    {
        int index = 0;
        while (tokens[index].Start != name.Start)
            index++;
        return index + 2 < tokens.Count && tokens[index + 1].Kind == TokenKind.In && tokens[index + 2].Kind == TokenKind.String
            ? tokens.StringValue(tokens[index + 2])
            : null;
    }
}
