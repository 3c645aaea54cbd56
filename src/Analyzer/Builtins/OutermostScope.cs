using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

/// <summary>The host's names, and behind them those of the <see cref="Prelude"/> that this source may use.</summary>
internal sealed class OutermostScope(
    TokenList tokens, FeatureGate gate, Reporter reporter, IHostScope? host, FormulaShape? formula)
    : IOutermostScope
{
    public bool UsesCrt { get; set; }

    /// <summary>True once a unit that we lack has been reported: any undeclared name may be one of its.</summary>
    public bool UsesUnknownUnit { get; set; }

    public IEnumerable<string> Names => (host?.Names ?? []).Concat(
        Prelude.Entries.Where(entry => entry.Dialect <= gate.Dialect && IsVisible(entry)).Select(entry => entry.Symbol.Name));

    public Symbol? Find(Token name)
    {
        string text = tokens.NameText(name.Value);
        if (host?.Find(text) is { } symbol)
            return symbol;
        if (Prelude.Find(text) is not { } entry || !IsVisible(entry))
            return null;
        gate.Require(SemanticFeatures.Predeclared(tokens.Spelling(name), entry.Dialect), name.Span);
        return entry.Dialect <= gate.Dialect ? entry.Symbol : new UnknownSymbol(text);
    }

    public bool ExplainMissing(Token name)
    {
        string spelling = tokens.Spelling(name), text = tokens.NameText(name.Value);
        bool isHidden = Prelude.Find(text) is not null;
        if (isHidden && formula is not null)
            reporter.Report(name.Span, Messages.NotSupported($"'{spelling}' in a formula"));
        else if (isHidden && gate.IsExtended)
            reporter.Report(name.Span, Messages.NeedsCrt(spelling));
        else if (gate.IsExtended && Prelude.IsLacking(text))
            reporter.Report(name.Span, Messages.NotSupported($"Free Pascal's '{spelling}'"));
        else if (text == "nil")
            gate.Require(SemanticFeatures.Predeclared(spelling, Dialect.Iso), name.Span);
        else
            return UsesUnknownUnit;
        return true;
    }

    // A formula has no run, and so no files, screen or random numbers.
    private bool IsVisible(Prelude.Entry entry) => (UsesCrt || !entry.IsInCrt) && (formula is null || !entry.NeedsRun);
}
