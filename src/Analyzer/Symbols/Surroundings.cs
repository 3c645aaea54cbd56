using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Symbols;

/// <summary>What is in scope at one place, as a list that shares its tail with those of the places before.</summary>
internal sealed class Surroundings(Symbol latest, Surroundings? before)
{
    private Symbol Latest => latest;

    private Surroundings? Before => before;

    /// <summary>The routine whose block holds the place.</summary>
    public Routine Block { get; init; } = before?.Block ?? (Routine)latest;

    /// <summary>
    /// The declared names, the used units and the aliases of <c>with</c> statements. Each hides those after it.
    /// </summary>
    public IEnumerable<Symbol> Symbols
    {
        get
        {
            // The last link is the main program, which no name stands for.
            for (Surroundings link = this; link.Before is not null; link = link.Before)
                yield return link.Latest;
        }
    }
}

/// <summary>A name that the analysis needs no symbol for, but an editor does: a lambda's parameter, a host's member.</summary>
internal sealed class NamedValue(string name, TextSpan span, PascalType type, string description) : Symbol(name, span)
{
    public const string Parameter = "a parameter", Member = "a field", Program = "a program";

    public PascalType Type { get; } = type;

    public override string Description => description;

    public static NamedValue Of(BoundName parameter) => new(parameter.Text, parameter.Span, parameter.Type, Parameter);
}
