using PascalMinus.Analyzer.Builtins;
using PascalMinus.Analyzer.Routines;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>Declares names and finds what they stand for.</summary>
internal sealed class Names(Context context)
{
    private readonly Scopes scopes = context.Scopes;

    /// <summary>The <c>with</c> statements that are open, innermost last.</summary>
    public List<WithHead> Withs { get; } = [];

    /// <summary>The standard files that the heading of an ISO program has not listed.</summary>
    public List<string> WithheldFiles { get; } = [];

    public bool UsesCrt { get; set; }

    /// <summary>True once a unit that we lack has been reported: any undeclared name may be one of its.</summary>
    public bool UsesUnknownUnit { get; set; }

    public string Spell(Token name) => context.Tokens.Spelling(name);

    public void Declare(Token name, Symbol symbol)
    {
        if (name.Kind != TokenKind.Name)
            return;
        if (scopes.FindInCurrent(name.Value) is { } earlier and not UnknownSymbol)
        {
            context.Report(name.Span, Messages.AlreadyDeclared(symbol.Name, context.LineOf(earlier.Span)));
            return;
        }
        RequireUnusedSince(scopes.OpenedAt, name.Value, name.Span, symbol.Name);
        scopes.Declare(name.Value, symbol);
    }

    /// <summary>In ISO Pascal a name has one meaning in the whole of its scope, even before its definition.</summary>
    public void RequireUnusedSince(int time, int name, TextSpan span, string spelling)
    {
        if (context.IsIso && scopes.WasUsedSince(name, time) && scopes.Use(name) is not UnknownSymbol)
            context.Report(span, Messages.UsedBeforeDefinition(spelling));
    }

    /// <summary>The symbol of a name, or null after an error.</summary>
    public Symbol? Resolve(Token name)
    {
        if (name.Kind != TokenKind.Name)
            return null;
        Symbol? symbol = scopes.Use(name.Value) ?? FindPredeclared(name);
        if (symbol is null)
        {
            ReportUndeclared(name);
            scopes.Declare(name.Value, new UnknownSymbol(Spell(name)));
        }
        return symbol is UnknownSymbol ? null : symbol;
    }

    public PascalType ResolveType(Token name)
    {
        Symbol? symbol = Resolve(name);
        if (symbol is not (null or TypeSymbol))
            context.Report(name.Span, Messages.WrongKind(symbol, "a type"));
        return (symbol as TypeSymbol)?.Type ?? PascalType.Error;
    }

    public void RequireStandardFile(string name, TextSpan span)
    {
        if (WithheldFiles.Remove(name))
            context.Report(span, Messages.StandardFileNotListed(name));
    }

    private Symbol? FindPredeclared(Token name)
    {
        string text = context.Tokens.NameText(name.Value);
        Symbol? symbol = context.Options.Host?.Find(text);
        if (symbol is null && Prelude.Find(text) is { } entry && IsVisible(entry))
        {
            context.Require(Features.Predeclared(Spell(name), entry.Dialect), name.Span);
            symbol = entry.Dialect <= context.Dialect ? entry.Symbol : new UnknownSymbol(text);
        }
        if (symbol is null)
            return null;
        scopes.Predeclare(name.Value, symbol);
        return scopes.Use(name.Value);
    }

    // A formula has no run, and so no files, screen or random numbers.
    private bool IsVisible(Prelude.Entry entry) =>
        (UsesCrt || !entry.IsInCrt) && (context.Options.Formula is null || !entry.NeedsRun);

    private void ReportUndeclared(Token name)
    {
        string spelling = Spell(name), text = context.Tokens.NameText(name.Value);
        bool isHidden = Prelude.Find(text) is not null;
        if (isHidden && context.Options.Formula is not null)
            context.Report(name.Span, Messages.NotSupported($"'{spelling}' in a formula"));
        else if (isHidden && context.IsExtended)
            context.Report(name.Span, Messages.NeedsCrt(spelling));
        else if (context.IsExtended && Prelude.IsLacking(text))
            context.Report(name.Span, Messages.NotSupported($"Free Pascal's '{spelling}'"));
        else if (text == "nil")
            context.Require(Features.Predeclared(spelling, Dialect.Iso), name.Span);
        else if (!UsesUnknownUnit && context.CanReportMore)
            context.Report(name.Span, Messages.NotDeclared(spelling, Spelling.Closest(spelling, Candidates())));
    }

    private IEnumerable<string> Candidates()
    {
        IEnumerable<Field> fields = Withs.Select(with => with.Record.Type).OfType<RecordType>().SelectMany(type => type.Fields);
        IEnumerable<Symbol> declared = scopes.Visible().Where(symbol => symbol is not UnknownSymbol);
        IEnumerable<Prelude.Entry> builtIn = Prelude.Entries.Where(entry => entry.Dialect <= context.Dialect && IsVisible(entry));
        return fields.Select(field => field.Name)
            .Concat(declared.Select(symbol => symbol.Name))
            .Concat(context.Options.Host?.Names ?? [])
            .Concat(builtIn.Select(entry => entry.Symbol.Name));
    }
}
