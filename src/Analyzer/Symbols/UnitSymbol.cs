using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Symbols;

/// <summary>A unit that a <c>uses</c> clause names: one of the program's own, or one that is built in.</summary>
internal sealed class UnitSymbol(string name, TextSpan span, bool isBuiltIn) : Symbol(name, span)
{
    public bool IsBuiltIn { get; } = isBuiltIn;

    /// <summary>What its interface declares, by the lexer's numbers for the names. Null until that has been read.</summary>
    public Dictionary<int, Symbol>? Exports { get; set; }

    /// <summary>The routines of its interface, with each overload.</summary>
    public IEnumerable<Routine> Routines =>
        Exports?.Values.OfType<Routine>().SelectMany(latest => latest.Overloads.Reverse()) ?? [];

    /// <summary>The program's own units that it uses, those of its interface first.</summary>
    public List<UnitSymbol> Uses { get; } = [];

    public Statement? Initialization { get; set; }

    public Statement? Finalization { get; set; }

    public override string Description => "a unit";

    /// <summary>Each unit after those that it uses, as far as circles allow. This one is the last.</summary>
    public List<UnitSymbol> WithAllThatItUses()
    {
        List<UnitSymbol> ordered = [];
        HashSet<UnitSymbol> seen = [this];
        Stack<(UnitSymbol Unit, int Next)> path = new([(this, 0)]);
        while (path.TryPop(out (UnitSymbol Unit, int Next) step))
        {
            if (step.Next == step.Unit.Uses.Count)
            {
                ordered.Add(step.Unit);
                continue;
            }
            path.Push((step.Unit, step.Next + 1));
            if (seen.Add(step.Unit.Uses[step.Next]))
                path.Push((step.Unit.Uses[step.Next], 0));
        }
        return ordered;
    }
}

/// <summary>The name of a conformant array's bound.</summary>
internal sealed class BoundSymbol(string name, TextSpan span, OpenArrayType array, bool isHigh) : Symbol(name, span)
{
    public override string Description => "a bound of an array";

    public ArrayBound At(TextSpan use) => new(array, isHigh, use);
}

/// <summary>A built-in variable that is read and set through the runtime, such as <c>textattr</c>.</summary>
internal sealed class NativeVariable(string name, NativeRoutine getter, NativeRoutine setter) : Symbol(name, default)
{
    public NativeRoutine Getter { get; } = getter;

    public NativeRoutine Setter { get; } = setter;

    public override string Description => "a setting that can only be read and assigned";
}
