using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Symbols;

/// <summary>The text of a routine that has a block, from the name in its heading to its <c>end</c>.</summary>
internal sealed record RoutineText(TextSpan Name, TextSpan End);

/// <summary>
/// What the analysis of one program, unit or formula learned about its names, with or without errors. Only an editor asks for it.
/// </summary>
internal sealed class NameIndex(TokenList tokens, Routine main, bool isFormula)
{
    private readonly List<Change> changes = [];
    private readonly Stack<Surroundings> outer = [];

    // By the position just after each name, which is also the end of a qualified one.
    private readonly Dictionary<int, Symbol> symbols = new(tokens.Count / 2);

    public TokenList Tokens => tokens;

    public Routine Main => main;

    /// <summary>What is in scope where the analysis stands.</summary>
    private Surroundings Current { get; set; } = new(main, null);

    /// <summary>
    /// From the position of a declaration to an earlier one that must keep the same name: an overload's, or that of a
    /// parameter in a forward heading.
    /// </summary>
    public Dictionary<int, TextSpan> Namesakes { get; } = [];

    public Dictionary<Routine, RoutineText> Blocks { get; } = [];

    /// <summary>Those of a formula, each before those around it. Nothing asks for a program's.</summary>
    public List<Expression>? Expressions { get; } = isFormula ? [] : null;

    /// <summary>By the position of a name after a period: the type or the unit that it should be a member of.</summary>
    public Dictionary<int, Meaning> Selections { get; } = [];

    public Symbol? SymbolOf(Token name) => symbols.GetValueOrDefault(name.Span.End);

    /// <summary>Says what a name stands for. A later note corrects an earlier one.</summary>
    public void Note(TextSpan name, Symbol symbol)
    {
        // A name that a repair made up has no length, and would end where a true one does.
        if (name.Length > 0)
            symbols[name.End] = symbol;
    }

    /// <summary>Joins the parameters of a repeated heading to those of the same names in the first.</summary>
    public void Match(Signature repeated, Signature first)
    {
        foreach ((Parameter again, Parameter earlier) in repeated.Parameters.Zip(first.Parameters))
        {
            if (again.Name.Value == earlier.Name.Value && again.Name.Start != earlier.Name.Start)
                Namesakes[again.Name.Start] = earlier.Name.Span;
        }
    }

    /// <summary>Brings a name, a unit's names or the fields of a <c>with</c>'s alias into scope, from a position on.</summary>
    public void Add(int position, Symbol symbol) => Move(position, new Surroundings(symbol, Current));

    /// <summary>Starts a scope, which <see cref="Leave"/> ends.</summary>
    public void Enter() => outer.Push(Current);

    public void Leave(int position) => Move(position, outer.Pop());

    public void EnterBlock(Routine routine, TextSpan name)
    {
        Enter();
        Move(name.Start, new Surroundings(routine, Current) { Block = routine });
        Blocks[routine] = new RoutineText(name, name);
        Note(name, routine);
    }

    public void LeaveBlock(Routine routine, TextSpan end)
    {
        Blocks[routine] = Blocks[routine] with { End = end };
        Leave(end.End);
    }

    /// <summary>
    /// What is in scope at a position. A scope that ends just there still holds, since the writer may add to it.
    /// </summary>
    public Surroundings At(int position) =>
        changes.FindLast(change => tokens.Sources.Compare(change.Position, position) < 0)?.Surroundings ?? new(main, null);

    // Names are not always declared in the order of the text: a block's parameters may stand in a forward heading.
    private void Move(int position, Surroundings surroundings)
    {
        if (changes is [.., var last] && tokens.Sources.Compare(position, last.Position) < 0)
            position = last.Position;
        changes.Add(new Change(position, Current = surroundings));
    }

    private sealed record Change(int Position, Surroundings Surroundings);
}
