using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;

namespace PascalMinus.Analyzer.Rules;

/// <summary>The constructs that enclose the place where the analysis stands.</summary>
internal sealed class BlockNesting
{
    public BlockNesting()
    {
        Current = new Routine("main", default, new Signature([], PascalType.Void), null);
        Routines = [Current];
    }

    /// <summary>Every routine so far, each after its parent.</summary>
    public List<Routine> Routines { get; }

    public Routine Main => Routines[0];

    /// <summary>The routine whose block is being read.</summary>
    public Routine Current { get; set; }

    public int LoopDepth { get; set; }

    /// <summary>The aliases of the <c>with</c> statements that are open, innermost last.</summary>
    public List<Variable> Withs { get; } = [];

    /// <summary>The lambdas that are open, innermost last, each with the lexer's number for its parameter's name.</summary>
    public List<(int Number, BoundName Parameter)> Lambdas { get; } = [];
}
