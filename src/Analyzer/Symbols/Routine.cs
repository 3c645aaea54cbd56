using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Symbols;

/// <summary>A procedure, a function, or the main program, which has no parent.</summary>
internal sealed class Routine(string name, TextSpan span, Signature signature, Routine? parent) : Symbol(name, span)
{
    public Signature Signature { get; set; } = signature;

    public Routine? Parent { get; } = parent;

    /// <summary>0 for the main program, 1 for its routines, and so on.</summary>
    public int Level { get; } = parent is null ? 0 : parent.Level + 1;

    public List<Variable> Parameters { get; } = [];

    /// <summary>The variables that are neither parameters nor aliases.</summary>
    public List<Variable> Variables { get; } = [];

    /// <summary>The names that its block declares, parameters first, in the order of the source.</summary>
    public List<Symbol> Declared { get; } = [];

    public Variable? Result { get; set; }

    public List<Label> Labels { get; } = [];

    /// <summary>What runs before the body: the assignments of initial values.</summary>
    public List<Statement> Prologue { get; } = [];

    /// <summary>Null until the block has been read.</summary>
    public Statement? Body { get; set; }

    /// <summary>The routine of the same name that was declared before it in the same scope.</summary>
    public Routine? Overloaded { get; init; }

    /// <summary>
    /// With the directive <c>overload</c>: what the name meant outside, which serves a call that fits nothing here.
    /// </summary>
    public Symbol? Hidden { get; init; }

    /// <summary>True when it, or an earlier one of its name in the same scope, has the directive <c>overload</c>.</summary>
    public bool IsMarkedOverload { get; init; }

    /// <summary>This routine and the earlier ones of its name, the latest first.</summary>
    public IEnumerable<Routine> Overloads
    {
        get
        {
            for (Routine? routine = this; routine is not null; routine = routine.Overloaded)
                yield return routine;
        }
    }

    /// <summary>True from a <c>forward</c> declaration until the block that belongs to it.</summary>
    public bool AwaitsBody { get; set; }

    public override string Description => Signature.IsFunction ? "a function" : "a procedure";

    /// <summary>True when the other routine is this one or is declared inside it.</summary>
    public bool Encloses(Routine other)
    {
        while (other.Level > Level)
            other = other.Parent!;
        return other == this;
    }

    public Variable AddVariable(string name, TextSpan span, PascalType type, VariableKind kind)
    {
        var variable = new Variable(name, span, type, kind, this);
        (variable.IsParameter ? Parameters : Variables).Add(variable);
        return variable;
    }
}
