using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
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
        Prelude.Entries.Where(entry => entry.Dialect <= gate.Dialect && IsVisible(entry))
            .Where(entry => formula is not null || !entry.MustBeCalled).Select(entry => entry.Symbol.Name));

    public Symbol? Find(Token name)
    {
        string text = tokens.NameText(name.Value);
        if (host?.Find(text) is { } symbol)
            return symbol;
        if (Prelude.Find(text) is not { } entry || !IsVisible(entry) || (entry.MustBeCalled && !IsCalled(name)))
            return null;
        gate.Require(SemanticFeatures.Predeclared(tokens.Spelling(name), entry.Dialect), name.Span);
        return entry.Dialect <= gate.Dialect ? entry.Symbol : new UnknownSymbol(text);
    }

    public Symbol? HiddenBy(Expression name)
    {
        const int LongestName = 100;
        if (host is null || name.Type.IsError || name.Span.Length > LongestName)
            return null;
        string text = reporter.TextOf(name.Span).ToLowerInvariant();
        Symbol? ofHost = host.Find(text);
        if (formula is not null && ofHost is NativeRoutine)
            return ofHost;
        bool isHostsName = formula is not null || (ofHost is not null && name is Constant or NameOf { Symbol: TypeSymbol });
        return isHostsName && Prelude.Find(text) is { } entry && entry.Dialect <= gate.Dialect && IsVisible(entry)
            ? entry.Symbol
            : null;
    }

    public bool ExplainMissing(Token name)
    {
        string spelling = tokens.NameAsWritten(name), text = tokens.NameText(name.Value);
        bool isHidden = Prelude.Find(text) is { IsQuiet: false };
        if (isHidden && formula is not null)
            reporter.Report(name.Span, Messages.NotSupported($"'{spelling}' in a formula"));
        else if (isHidden && gate.IsExtended)
            reporter.Report(name.Span, Messages.NeedsCrt(spelling));
        else if (gate.IsExtended && Prelude.IsLacking(text) && (host is null || Prelude.Find(text) is null))
            reporter.Report(name.Span, Messages.NotSupported($"Free Pascal's '{spelling}'"));
        else if (text == "nil")
            gate.Require(SemanticFeatures.Predeclared(spelling, Dialect.Iso), name.Span);
        else
            return UsesUnknownUnit;
        return true;
    }

    // A formula has no run, and so no files, screen or random numbers.
    private bool IsVisible(Prelude.Entry entry) => entry.Needs switch
    {
        _ when entry.IsQuiet && !gate.IsExtended => false,
        Needs.Host => host is not null,
        Needs.Run => formula is null,
        Needs.Crt => formula is null && UsesCrt,
        _ => true,
    };

    private bool IsCalled(Token name)
    {
        SourceFile file = tokens.Sources.FileAt(name.Start);
        return file.Source.Text.AsSpan(name.Span.End - file.Start).TrimStart() is ['(' or '{', ..];
    }
}
