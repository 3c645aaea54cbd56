using System.Reflection.Emit;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Storage;

namespace PascalMinus.Codegen.Emit;

/// <summary>Loads, stores and addresses whole variables.</summary>
/// <param name="il">Where the code goes.</param>
/// <param name="layouts">The .NET types.</param>
/// <param name="frames">Null in a formula, which has only variables of its own.</param>
internal sealed class VariableEmitter(IlWriter il, Layouts layouts, FrameEmitter? frames)
{
    private readonly Dictionary<IrVariable, Home> own = [];

    public Home this[IrVariable variable]
    {
        get => own.TryGetValue(variable, out Home? home) ? home : frames!.HomeOf(variable);
        set => own[variable] = value;
    }

    /// <summary>Loads what the home itself holds, which for all but arrays and records is the value.</summary>
    public void Load(IrVariable variable)
    {
        Home home = Reach(variable);
        if (home.Field is not null)
            il.Emit(OpCodes.Ldfld, home.Field);
        else if (home.Local is not null)
            il.Load(home.Local);
        else
            il.LoadArgument(home.Argument);
    }

    public void LoadAddress(IrVariable variable)
    {
        if (this[variable].Holding is not Holding.Value and var holding)
        {
            Load(variable);
            if (holding == Holding.Array)
                il.FirstLeaf(layouts.Of(variable.Type));
            return;
        }
        Home home = Reach(variable);
        if (home.Field is not null)
            il.Emit(OpCodes.Ldflda, home.Field);
        else if (home.Local is not null)
            il.LoadAddress(home.Local);
        else
            il.LoadArgumentAddress(home.Argument);
    }

    /// <summary>Comes before the scalar that <see cref="EndStore"/> stores in a place.</summary>
    public void BeginStore(IrExpression place, ITreeEmitter tree)
    {
        if (place is IrVariableAccess access)
            Reach(access.Variable);
        else
            tree.LoadAddress(place);
    }

    public void EndStore(IrExpression place)
    {
        if (place is IrVariableAccess access)
            Fill(access.Variable);
        else
            il.Emit(OpCodes.Stobj, layouts.TypeOf(place.Type));
    }

    /// <summary>
    /// Loads the frame that holds a variable's home, if one does. It comes before what <see cref="Fill"/> stores.
    /// </summary>
    public Home Reach(IrVariable variable)
    {
        Home home = this[variable];
        if (home.Field is not null)
            frames!.Load(variable.Owner!);
        return home;
    }

    /// <summary>Puts the top of the stack into the home itself.</summary>
    public void Fill(IrVariable variable)
    {
        Home home = this[variable];
        if (home.Field is not null)
            il.Emit(OpCodes.Stfld, home.Field);
        else if (home.Local is not null)
            il.Store(home.Local);
        else
            il.StoreArgument(home.Argument);
    }
}
