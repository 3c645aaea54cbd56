using PascalMinus.Analyzer;
using PascalMinus.Analyzer.Builtins;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Editing;

/// <summary>A word that can be written at some place.</summary>
/// <param name="Text">As it must be written, which for some names of a host's is in backquotes.</param>
/// <param name="Symbol">Null for a reserved word.</param>
internal sealed record Candidate(string Text, Symbol? Symbol);

/// <summary>The words that can be written at a position, the nearest scope first.</summary>
/// <param name="Word">The word that is being typed, which may be empty.</param>
/// <param name="Candidates">All of them, whatever has been typed.</param>
/// <param name="AreMembers">True after a period.</param>
internal sealed record Completions(TextSpan Word, IReadOnlyList<Candidate> Candidates, bool AreMembers = false)
{
    private static readonly string[] FormulaWords = ["and", "or", "xor", "not", "div", "mod", "shl", "shr", "in", "nil"];

    private static readonly string[] UnreservedWords =
        ["forward", "overload", "unit", "interface", "implementation", "initialization", "finalization"];

    /// <param name="module">The text.</param>
    /// <param name="position">Where the writer stands.</param>
    /// <param name="ownUnits">The names of the units that have a file, for a <c>uses</c> clause.</param>
    public static Completions At(ModuleModel module, int position, Func<IEnumerable<string>> ownUnits)
    {
        WrittenTokens tokens = module.Tokens;
        int before = tokens.Before(position);
        bool isInToken = tokens.Reaches(before, position);
        bool isInWord = isInToken && (tokens[before].Kind == TokenKind.Name || tokens[before].Kind.IsWord());
        bool isInNumber = isInToken && tokens[before].Kind is TokenKind.Integer or TokenKind.Real;
        TextSpan word = isInWord ? tokens[before--].Span : new TextSpan(position, 0);
        if (isInNumber || tokens.IsInCommentOrString(position))
            return new Completions(word, []);
        if (tokens[before].Kind == TokenKind.Period)
            return new Completions(word, Listed(AfterPeriod(module, before), []), AreMembers: true);
        if (IsInUses(tokens, before))
        {
            IEnumerable<string> units = ownUnits().Concat(LibraryUnits.Names);
            return new Completions(word, Listed(units.Select(name => new UnitSymbol(name, default, isBuiltIn: false)), []));
        }
        return new Completions(word, Listed(InScope(module, before), Words(module)));
    }

    private static List<Candidate> Listed(IEnumerable<Symbol> symbols, IEnumerable<string> words)
    {
        // A name hides those of outer scopes in any case, but a host's mW does not hide its MW.
        Dictionary<string, Symbol> seen = new(StringComparer.OrdinalIgnoreCase);
        List<Candidate> candidates = [];
        foreach (Symbol found in symbols.Where(symbol => seen.TryAdd(symbol.Name, symbol) || AreTwins(seen[symbol.Name], symbol)))
        {
            foreach (Symbol symbol in found is Spellings several ? several.Symbols : [found])
                candidates.Add(new Candidate(Spelling(symbol), symbol));
        }
        candidates.AddRange(
            words.Except(candidates.Select(name => name.Text), seen.Comparer).Select(word => new Candidate(word, null)));
        return candidates;

        // A Pascal- program may have a name such as "file", which is written as it was declared.
        static string Spelling(Symbol symbol) =>
            Scanner.IsName(symbol.Name) || symbol.Span.Length == symbol.Name.Length ? symbol.Name : $"`{symbol.Name}`";

        static bool AreTwins(Symbol a, Symbol b) => a is NamedValue && b is NamedValue && a.Name != b.Name;
    }

    private static IEnumerable<Symbol> AfterPeriod(ModuleModel module, int period)
    {
        WrittenTokens tokens = module.Tokens;
        if (!tokens.EndsAccess(period - 1))
            return [];
        int first = tokens.StartOfAccess(period - 1);
        var anyName = new Token(TokenKind.Name, tokens[period].Span.End, 0, module.Index.Tokens.Names.Intern("?", 0, 1));
        NameIndex access = module.Speculate(first, [.. tokens.Range(first, period), anyName]).Index;
        return MembersOf(access.Selections.GetValueOrDefault(anyName.Start));
    }

    private static IEnumerable<Symbol> MembersOf(Meaning? owner) => owner switch
    {
        UnitSymbol unit => OutermostScope.SymbolsOf(unit),
        RecordType record => record.Fields,
        OrdinalType { Clr: { } clr } type =>
            Enum.GetNames(clr).Select(name => new ConstantSymbol(name, default, HostTypes.Member(type, name, default))),
        NullableType { WithoutNil: HostType present } nullable => MembersOf(present).Concat(OwnMembers(nullable)),
        HostType host => OwnMembers(host),
        _ => [],
    };

    private static IEnumerable<Symbol> OwnMembers(HostType host) =>
        from name in host.Names
        let member = host.Member(name)
        where member.Problem is null
        select (Symbol?)member.Routine ?? new NamedValue(name, default, member.Type!, NamedValue.Member);

    private static IEnumerable<Symbol> InScope(ModuleModel module, int before)
    {
        WrittenTokens tokens = module.Tokens;
        Speculation here = module.Speculate(before + 1, [new Token(TokenKind.Nil, tokens[before].Span.End, 0)]);
        IEnumerable<Symbol> lambdas = tokens.OpenLambdasAt(before)
            .Select(call => here.Index.SymbolOf(tokens[call.Item])).OfType<Symbol>();
        IEnumerable<Symbol> declared = module.SurroundingsAfter(before).Symbols
            .SelectMany(symbol => symbol is Variable { Kind: VariableKind.Alias } with ? MembersOf(with.Type) : [symbol]);
        return lambdas.Concat(declared).Concat(here.Predeclared.Where(symbol => !module.IsFormula || FitsFormula(symbol)));
    }

    private static bool FitsFormula(Symbol symbol) => symbol is not (UnitSymbol or TypeSymbol { Type: FileType });

    private static bool IsInUses(WrittenTokens tokens, int before)
    {
        while (tokens[before].Kind == TokenKind.Comma && tokens[before - 1].Kind == TokenKind.Name)
            before -= 2;
        return tokens[before].Kind == TokenKind.Uses;
    }

    private static IEnumerable<string> Words(ModuleModel module) => module.IsFormula
        ? FormulaWords
        : Enum.GetValues<TokenKind>().Where(kind => kind.IsWord() && Vocabulary.Classify(kind.Spelling(), module.Dialect) == kind)
            .Select(kind => kind.Spelling()).Concat(module.Dialect == Dialect.Extended ? UnreservedWords : []);
}
