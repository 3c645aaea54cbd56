using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Rules;

/// <summary>The names that the source can use without declaring them: the built-in ones and the host's.</summary>
internal interface IOutermostScope
{
    IEnumerable<string> Names { get; }

    Symbol? Find(Token name);

    /// <summary>Whether the source names a built-in unit, which may bring operators and methods as well as names.</summary>
    bool Uses(string? builtIn);

    /// <summary>A type of the host's. No other kind of name hides it, so that <c>var player, foe: Player</c> works.</summary>
    TypeSymbol? FindHostType(Token name);

    /// <summary>What a name means after that of a unit and a period.</summary>
    Symbol? FindIn(UnitSymbol unit, Token name);

    /// <summary>The routines of other units that one unit's routine hides, the nearest first.</summary>
    IEnumerable<Routine> RoutinesBehind(Routine routine);

    /// <summary>
    /// The built-in symbol that a name of the host's hides, if the expression is such a name. A host's enum may have members
    /// called High, Integer or Write, and its data may have a count, so the built-in meaning serves where only it makes sense.
    /// </summary>
    Symbol? HiddenBy(Expression name);

    /// <summary>Reports why a name cannot be used, if more is known than that it is not declared. False if not.</summary>
    bool ExplainMissing(Token name);
}
