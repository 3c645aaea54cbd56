using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Parser;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>Declares names and finds what they stand for.</summary>
internal sealed class Names(
    TokenList tokens, FeatureGate gate, Reporter reporter, Scopes scopes, BlockNesting nesting, IOutermostScope outermost,
    NameIndex? index)
{
    /// <summary>Null unless an editor asked for it.</summary>
    public NameIndex? Index => index;

    /// <summary>The standard files that the heading of an ISO program has not listed.</summary>
    public List<string> WithheldFiles { get; } = [];

    public static IEnumerable<string> FieldsOf(PascalType type) => type switch
    {
        RecordType record => record.Fields.Select(field => field.Name),
        HostType host => host.Names,
        _ => [],
    };

    public string Spell(Token name) => tokens.NameAsWritten(name);

    public void Declare(Token name, Symbol symbol, bool isStandIn = false)
    {
        if (name.Kind != TokenKind.Name)
            return;
        index?.Note(name.Span, symbol);
        if (scopes.FindInCurrent(name.Value) is { } earlier and not UnknownSymbol
            && earlier != (symbol as Routine)?.Overloaded)
        {
            reporter.Report(name.Span, Messages.AlreadyDeclared(symbol.Name, reporter.LineOf(earlier.Span)));
            return;
        }
        RequireUnusedSince(scopes.OpenedAt, name.Value, name.Span, symbol.Name);
        scopes.Declare(name.Value, symbol);
        if (isStandIn)
            return;
        nesting.Current.Declared.Add(symbol);
        index?.Add(name.Start, symbol);
    }

    public void DeclareBounds(OpenArrayType array, bool areStandIns = false)
    {
        foreach (OpenArrayType dimension in array.Dimensions())
        {
            if (dimension.BoundNames is not var (low, high))
                continue;
            Declare(low, new BoundSymbol(Spell(low), low.Span, dimension, isHigh: false), areStandIns);
            Declare(high, new BoundSymbol(Spell(high), high.Span, dimension, isHigh: true), areStandIns);
        }
    }

    public Variable DeclareVariable(Token name, PascalType type, VariableKind kind, Routine owner)
    {
        int limit = owner.Parent is null ? SizeLimits.GlobalVariables : SizeLimits.LocalVariables;
        if (owner.Variables.Count == limit)
            reporter.Report(name.Span, Messages.TooLarge("variables in one block", limit));
        type = reporter.RequireStorable(type, name.Span);
        Variable variable = owner.AddVariable(Spell(name), name.Span, type, kind);
        variable.IsGlobal = nesting.Current == nesting.Main;
        Declare(name, variable);
        return variable;
    }

    /// <summary>In ISO Pascal a name has one meaning in the whole of its scope, even before its definition.</summary>
    public void RequireUnusedSince(int time, int name, TextSpan span, string spelling)
    {
        if (gate.IsIso && scopes.WasUsedSince(name, time) && scopes.Use(name) is not UnknownSymbol)
            reporter.Report(span, Messages.UsedBeforeDefinition(spelling));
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
        if (symbol is Spellings several)
        {
            string? chosen = ChooseSpelling(name, several.Symbols.Select(other => other.Name));
            symbol = several.Symbols.FirstOrDefault(other => other.Name == chosen);
        }
        return Found(name, symbol);
    }

    /// <summary>Which of the host's names is meant, where case may tell them apart. Null if none has these letters.</summary>
    public string? ChooseSpelling(Token name, IEnumerable<string> candidates)
    {
        string written = Spell(name);
        List<string> matches = Spellings.Match(written, candidates);
        if (matches.Count > 1)
            reporter.Report(name.Span, Messages.AmbiguousName(written, matches));
        return matches.FirstOrDefault();
    }

    /// <summary>The symbol of <c>unit.name</c>, or null after an error.</summary>
    public Symbol? Resolve(UnitSymbol unit, Token name)
    {
        Symbol? symbol = name.Kind == TokenKind.Name ? outermost.FindIn(unit, name) : null;
        if (symbol is null && name.Kind == TokenKind.Name && !(unit.IsBuiltIn && outermost.ExplainMissing(name)))
            reporter.Report(name.Span, Messages.NotInUnit(Spell(name), unit.Name));
        return Found(name, symbol);
    }

    /// <summary>The type <c>unit.name</c>.</summary>
    public PascalType ResolveType(Token qualifier, Token name)
    {
        Symbol? unit = Resolve(qualifier), symbol = unit is UnitSymbol found ? Resolve(found, name) : null;
        if (unit is not (null or UnitSymbol))
            reporter.Report(qualifier.Span, Messages.WrongKind(unit, "a unit"));
        else if (symbol is not (null or TypeSymbol))
            reporter.Report(name.Span, Messages.WrongKind(symbol, "a type"));
        return (symbol as TypeSymbol)?.Type ?? PascalType.Error;
    }

    /// <summary>What a name means so far, without any message if it means nothing.</summary>
    public Symbol? Peek(Token name) => scopes.Use(name.Value) ?? outermost.Find(name);

    /// <summary>A routine, and those of its name in outer scopes and other units that <c>overload</c> keeps in reach.</summary>
    public List<Routine> WithinReach(Routine latest)
    {
        List<Routine> found = [latest];
        while (found[^1] is { IsMarkedOverload: true } last
            && outermost.RoutinesBehind(last).Append(last.Hidden).OfType<Routine>().Except(found).FirstOrDefault() is { } next)
        {
            found.Add(next);
        }
        return found;
    }

    public bool IsDeclared(Token name) => Peek(name) is not null;

    public Expression ExpressionFor(Symbol? symbol, TextSpan span)
    {
        if (symbol is StandardFileSymbol)
            RequireStandardFile(symbol.Name, span);
        return symbol switch
        {
            Variable variable => new VariableAccess(variable, span),
            ConstantSymbol { Value: Constant constant } => constant.At(span),
            ConstantSymbol { Value: SetConstructor set } => new SetConstructor(set.Members, (SetType)set.Type, span),
            ConstantSymbol { Value: ArrayValue array } => new ArrayValue(array.Elements, array.Type, span),
            ConstantSymbol or null => new ErrorExpression(span),
            StandardFileSymbol file => new StandardFile(file.Stream, span),
            BoundSymbol bound => bound.At(span),
            _ => new NameOf(symbol, span),
        };
    }

    /// <inheritdoc cref="IOutermostScope.HiddenBy"/>
    public Symbol? HiddenBy(Expression name) => outermost.HiddenBy(name);

    public PascalType ResolveType(Token name)
    {
        Symbol? symbol = Resolve(name);
        if (symbol is ConstantSymbol { Value: Constant constant } && HiddenBy(constant.At(name.Span)) is TypeSymbol builtIn)
            return builtIn.Type;
        if (symbol is not (null or TypeSymbol) && outermost.FindHostType(name) is { } ofHost)
            return ofHost.Type;
        if (symbol is not (null or TypeSymbol))
        {
            Message message = Messages.WrongKind(symbol, "a type");
            reporter.Report(name.Span, ForeignNames.Advise(message, Spell(name), name.Span) ?? message);
        }
        return (symbol as TypeSymbol)?.Type ?? PascalType.Error;
    }

    public void RequireStandardFile(string name, TextSpan span)
    {
        if (WithheldFiles.Remove(name))
            reporter.Report(span, Messages.StandardFileNotListed(name));
    }

    private Symbol? Found(Token name, Symbol? symbol)
    {
        if (symbol is null or UnknownSymbol)
            return null;
        index?.Note(name.Span, symbol);
        return symbol;
    }

    private Symbol? FindPredeclared(Token name)
    {
        if (outermost.Find(name) is not { } symbol)
            return null;
        scopes.Predeclare(name.Value, symbol);
        return scopes.Use(name.Value);
    }

    private void ReportUndeclared(Token name)
    {
        if (outermost.ExplainMissing(name) || !reporter.CanReportMore)
            return;

        // A slip in a name that the program has is likelier than a word from another language.
        Message plain = Messages.NotDeclared(Spell(name));
        Message suggested = Messages.Suggest(plain, Spell(name), name.Span, DeclaredNames().Concat(outermost.Names));
        bool isSlip = Spelling.Closest(Spell(name), DeclaredNames()) is not null;
        Message? advised = isSlip ? null : ForeignNames.Advise(plain, Spell(name), name.Span) ?? AsText(plain, name);
        reporter.Report(name.Span, advised ?? suggested);
    }

    // In writeln(Hello), a word with a capital is likelier a text than a variable.
    private Message? AsText(Message plain, Token name)
    {
        SourceFile file = tokens.Sources.FileAt(name.Start);
        ReadOnlySpan<char> before = file.Source.Text.AsSpan(0, name.Start - file.Start);
        bool isWritten = before.EndsWith("write(", StringComparison.OrdinalIgnoreCase)
            || before.EndsWith("writeln(", StringComparison.OrdinalIgnoreCase);
        string word = Spell(name);
        return isWritten && word is [>= 'A' and <= 'Z', >= 'a' and <= 'z', ..]
            && file.Source.Text.AsSpan(name.Span.End - file.Start) is [')', ..]
            ? Messages.Advising(plain, $"a text stands in quotes, as in '{word}'").WithCure(new TextEdit(name.Span, $"'{word}'"))
            : null;
    }

    private IEnumerable<string> DeclaredNames()
    {
        IEnumerable<string> fields = nesting.Withs.SelectMany(with => FieldsOf(with.Type));
        IEnumerable<string> parameters = nesting.Lambdas.Select(lambda => lambda.Parameter.Text);
        IEnumerable<Symbol> declared = scopes.Visible().Where(symbol => symbol is not UnknownSymbol);
        return parameters.Concat(fields).Concat(declared.Select(symbol => symbol.Name));
    }
}
