using PascalMinus.Analyzer.Routines;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer;

/// <summary>
/// The routines that Analysis.grammar names, by class. Only the machine calls them, through <see cref="Dispatch"/>.
/// </summary>
internal sealed class SemanticRoutines
{
    public SemanticRoutines(Context context)
    {
        Tokens = context.Tokens;
        Programs = new Programs(context);
        Jumps = new Jumps(context);
        Blocks = new Blocks(context, Programs, Jumps);
        Initializers = new Initializers(context);
        Declarations = new Declarations(context, Initializers);
        Types = new TypeDenoters(context);
        Records = new Records(context, Types);
        Headings = new Headings(context);
        Operators = new Operators(context);
        Statements = new Statements(context);
        Assignments = new Assignments(context, Operators);
        Loops = new Loops(context, Jumps);
        Cases = new Cases(context);
        Withs = new Withs(context, Jumps);
        Accesses = new Accesses(context);
        Literals = new Literals(context);
        Calls = new Calls(context);
        Sets = new Sets(context);
    }

    public TokenList Tokens { get; }

    public Programs Programs { get; }

    public Blocks Blocks { get; }

    public Declarations Declarations { get; }

    public Initializers Initializers { get; }

    public TypeDenoters Types { get; }

    public Records Records { get; }

    public Headings Headings { get; }

    public Statements Statements { get; }

    public Assignments Assignments { get; }

    public Loops Loops { get; }

    public Cases Cases { get; }

    public Withs Withs { get; }

    public Jumps Jumps { get; }

    public Accesses Accesses { get; }

    public Literals Literals { get; }

    public Operators Operators { get; }

    public Calls Calls { get; }

    public Sets Sets { get; }
}
