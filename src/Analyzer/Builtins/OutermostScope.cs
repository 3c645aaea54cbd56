using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Lexer;
using PascalMinus.Parser;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

/// <summary>
/// What lies outside a source's own scopes: its units' names, then the host's, then the built-in ones that it may use.
/// </summary>
internal sealed class OutermostScope(
    TokenList tokens, FeatureGate gate, Reporter reporter, IHostScope? host, FormulaShape? formula, Scopes scopes, UnitSymbol own)
    : IOutermostScope
{
    private static readonly UnitSymbol SystemUnit = new("system", default, isBuiltIn: true);

    // The last that was named comes first, since its names hide those of the others.
    private readonly List<UnitSymbol> units = [];

    /// <summary>True once a unit that we lack has been reported: any undeclared name may be one of its.</summary>
    public bool UsesUnknownUnit { get; set; }

    public IEnumerable<string> Names =>
        units.SelectMany(unit => unit.IsBuiltIn ? LibraryUnits.Of(unit.Name).Values : unit.Exports!.Values)
        .Select(symbol => symbol.Name).Concat(host?.Names ?? []).Concat(
        Prelude.Entries.Where(entry => entry.Dialect <= gate.Dialect && IsVisible(entry))
            .Where(entry => formula is not null || !entry.MustBeCalled).Select(entry => entry.Symbol.Name));

    public static IEnumerable<Symbol> SymbolsOf(UnitSymbol unit) =>
        unit.IsBuiltIn ? LibraryUnits.Of(unit.Name).Values : unit.Exports?.Values ?? Enumerable.Empty<Symbol>();

    /// <summary>All that a name can stand for here, when they are asked for. Each hides those after it.</summary>
    public IEnumerable<Symbol> Symbols()
    {
        IEnumerable<Symbol> all = units.Where(unit => !unit.IsBuiltIn).SelectMany(SymbolsOf)
            .Concat(host?.Names.Select(name => host.Find(name.ToLowerInvariant())).OfType<Symbol>() ?? [])
            .Concat(Prelude.Entries.Where(entry => entry.Dialect <= gate.Dialect && IsVisible(entry))
                .Select(entry => entry.Symbol))
            .Concat(units.Where(unit => unit.IsBuiltIn).SelectMany(SymbolsOf));
        foreach (Symbol symbol in all)
            yield return symbol;
    }

    public void Use(UnitSymbol unit) => units.Insert(0, unit);

    public bool Uses(string? builtIn) => units.Exists(unit => unit.IsBuiltIn && unit.Name == builtIn);

    public Symbol? Find(Token name)
    {
        string text = tokens.NameText(name.Value);
        foreach (UnitSymbol unit in units)
        {
            if (unit.Exports?.GetValueOrDefault(name.Value) is { } exported)
                return exported;
        }
        return host?.Find(text) ?? FindBuiltIn(name, text) ?? FindQualifier(name, text);
    }

    public Symbol? FindIn(UnitSymbol unit, Token name)
    {
        string text = tokens.NameText(name.Value);
        if (unit.IsBuiltIn)
            return LibraryUnits.Of(unit.Name).GetValueOrDefault(text) ?? FindBuiltIn(name, text);
        return unit == own ? scopes.FindGlobal(name.Value) : unit.Exports?.GetValueOrDefault(name.Value);
    }

    public IEnumerable<Routine> RoutinesBehind(Routine routine) => units.Where(unit => !unit.IsBuiltIn)
        .Select(unit => unit.Exports!.GetValueOrDefault(tokens.FindName(routine.Name.ToLowerInvariant()))).OfType<Routine>()
        .SkipWhile(other => other != routine).Skip(1);

    public TypeSymbol? FindHostType(Token name) => host?.FindType(tokens.NameText(name.Value));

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
        else if (gate.IsExtended && formula is null && !UsesUnknownUnit && WhyMissing(spelling, text) is { } reason)
            reporter.Report(name.Span, reason);
        else if (text == "nil")
            gate.Require(SemanticFeatures.Predeclared(spelling, Dialect.Iso), name.Span);
        else
            return UsesUnknownUnit;
        return true;
    }

    private Symbol? FindBuiltIn(Token name, string text)
    {
        Prelude.Entry? entry = Prelude.Find(text);
        if (entry is not null && (!IsVisible(entry) || (entry.MustBeCalled && After(name) is not ['(' or '{', ..])))
            entry = null;

        // A unit's table is made at its first use, which the everyday names should not cause.
        foreach (UnitSymbol unit in entry is { IsQuiet: false } or { Symbol: TypeSymbol } ? [] : units)
        {
            if (unit.IsBuiltIn && LibraryUnits.Of(unit.Name).TryGetValue(text, out Symbol? symbol))
                return symbol;
        }
        if (entry is null)
            return null;
        gate.Require(SemanticFeatures.Predeclared(tokens.Spelling(name), entry.Dialect), name.Span);
        return entry.Dialect <= gate.Dialect ? entry.Symbol : new UnknownSymbol(text);
    }

    private UnitSymbol? FindQualifier(Token name, string text)
    {
        // Each field of these records is a name of the unit too.
        string meant = text is "formatsettings" or "defaultformatsettings" ? "sysutils" : text;
        return gate.IsExtended && After(name) is ['.', not '.', ..]
            ? units.Prepend(own).Append(SystemUnit).FirstOrDefault(u => u.Name.Equals(meant, StringComparison.OrdinalIgnoreCase))
            : null;
    }

    private Message? WhyMissing(string spelling, string text)
    {
        if (Prelude.Find(text) is { MustBeCalled: true }
            || ForeignNames.Advise(Messages.NotDeclared(spelling), spelling, default) is not null)
        {
            return null;
        }
        if (LibraryUnits.Names.FirstOrDefault(unit => LibraryUnits.Of(unit).ContainsKey(text)) is { } owner)
            return Messages.NeedsUnit(spelling, owner);
        string? declaring = LibraryUnits.FreePascalUnitOf(text);
        return declaring is "system" or "sysutils" or "math" or "crt" || Uses(declaring)
            ? Messages.NotSupported($"Free Pascal's '{spelling}'")
            : null;
    }

    // A formula has no run, and so no files, screen or random numbers.
    private bool IsVisible(Prelude.Entry entry) => entry.Needs switch
    {
        _ when entry.IsQuiet && !gate.IsExtended => false,
        Needs.Host => host is not null,
        Needs.Run => formula is null,
        Needs.Crt => Uses("crt"),
        _ => true,
    };

    private ReadOnlySpan<char> After(Token name)
    {
        SourceFile file = tokens.Sources.FileAt(name.Start);
        return file.Source.Text.AsSpan(name.Span.End - file.Start).TrimStart();
    }
}
