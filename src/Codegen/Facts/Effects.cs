using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Facts;

/// <summary>What a piece of code may change, itself or through the routines that it calls.</summary>
internal sealed class Effects
{
    // A routine near the top of a large program changes nearly everything, and listing it all would take quadratic time.
    private const int MostListed = 64;

    private readonly HashSet<IrVariable> variables = [];

    /// <summary>True when it calls what cannot be seen: the host, or a routine that was passed as an argument.</summary>
    public bool IsUnknown { get; private set; }

    public bool ChangesHeap { get; private set; }

    /// <summary>True when it may change the characters of some string in place.</summary>
    public bool EditsStrings { get; private set; }

    /// <summary>The same, for a string that is not the routine's own.</summary>
    public bool EditsOuterStrings { get; private set; }

    private bool IsFull { get; set; }

    public void AddUnknown() => IsUnknown = ChangesHeap = EditsStrings = EditsOuterStrings = true;

    /// <summary>Notes a change of a place, by its <see cref="IrPlace.RootOf"/>.</summary>
    public void AddChange(IrVariable? root)
    {
        if (root is null)
            ChangesHeap = true;
        else
            variables.Add(root);
    }

    public void AddEdit(bool isOwn) => (EditsStrings, EditsOuterStrings) = (true, EditsOuterStrings || !isOwn);

    /// <summary>Adds what a caller can see of a routine's effects, and tells whether that was news.</summary>
    public bool AddCall(IrRoutine callee, Effects effects)
    {
        (int, bool, bool, bool, bool) before = (variables.Count, IsUnknown, IsFull, ChangesHeap, EditsOuterStrings);
        if (effects.IsUnknown)
            AddUnknown();
        if (effects.EditsOuterStrings)
            AddEdit(isOwn: false);
        ChangesHeap |= effects.ChangesHeap;
        IsFull |= effects.IsFull;
        foreach (IrVariable variable in effects == this || IsFull ? [] : effects.variables)
        {
            // The callee's own variables are gone when it returns, and what it does through its var parameters has been noted
            // where their addresses were passed.
            if (variable.Owner is not null && variable.Owner != callee)
                variables.Add(variable);
        }
        IsFull |= effects != this && variables.Count > before.Item1 && variables.Count > MostListed;
        return before != (variables.Count, IsUnknown, IsFull, ChangesHeap, EditsOuterStrings);
    }

    /// <summary>Whether it may change a variable under that variable's own name.</summary>
    public bool Assigns(IrVariable variable, ProgramFacts facts) =>
        variables.Contains(variable) || ((IsUnknown || IsFull) && variable.Owner is not null && facts[variable].IsCaptured);

    /// <summary>
    /// The aliasing rule: whether code of a routine with these effects may change a place, under any name. A var parameter is the
    /// only other name that there can be, and it names something that was there before its routine was called.
    /// </summary>
    public bool MayChange(IrExpression place, IrRoutine routine, ProgramFacts facts)
    {
        IrVariable? root = IrPlace.RootOf(place);
        if (root is null)
            return ChangesHeap || ChangesThroughParameter();
        if (root.Kind == IrVariableKind.SharedParameter)
            return Assigns(root, facts) || MayChangeCallersVariable(place.Type, root.Owner!);
        bool isOlderThanCall = root.Owner is not null && root.Owner != routine;
        return Assigns(root, facts) || (isOlderThanCall && ChangesThroughParameter());
    }

    /// <summary>Whether it may change some variable of the type that was there before the routine was called.</summary>
    public bool MayChangeCallersVariable(PascalType type, IrRoutine routine)
    {
        if (ChangesHeap || ChangesThroughParameter())
            return true;
        foreach (IrVariable variable in variables)
        {
            PascalType changed = variable.Place.Type;
            bool couldHoldIt = changed.Size >= type.Size && (changed.IsAggregate || !type.IsAggregate);
            if (couldHoldIt && variable.Owner?.Level < routine.Level)
                return true;
        }
        return false;
    }

    private bool ChangesThroughParameter() =>
        IsUnknown || IsFull || variables.Any(static variable => variable.Kind == IrVariableKind.SharedParameter);
}
