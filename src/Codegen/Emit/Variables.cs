using System.Reflection.Emit;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Programs;

namespace PascalMinus.Codegen.Emit;

/// <summary>What a variable's home holds: the value, its address, or an array of its leaves.</summary>
internal enum Holding { Value, Address, Array }

/// <summary>Where a variable lives: in a local, in an argument, or in a field of its owner's frame.</summary>
internal sealed record Home(Holding Holding, Local? Local = null, int Argument = 0, DefinedField? Field = null);

/// <summary>Loads, stores and addresses whole variables.</summary>
internal sealed class Variables(Emitter emitter)
{
    private readonly IlWriter il = emitter.Il;
    private readonly Dictionary<Variable, Home> own = [];

    /// <summary>The local that holds this routine's frame, if it has one.</summary>
    public Local? Frame { get; set; }

    public Home this[Variable variable]
    {
        get => own.TryGetValue(variable, out Home? home) ? home : emitter.Program.CapturedHomes[variable];
        set => own[variable] = value;
    }

    public void Reset()
    {
        own.Clear();
        Frame = null;
    }

    public void Load(Variable variable)
    {
        Home home = this[variable];
        LoadContent(variable, home);
        if (home.Holding == Holding.Address)
            il.Emit(OpCodes.Ldobj, emitter.TypeOf(variable.Type));
    }

    public void LoadAddress(Variable variable)
    {
        Home home = this[variable];
        if (home.Holding != Holding.Value)
        {
            LoadContent(variable, home);
            if (home.Holding == Holding.Array)
                emitter.Addresses.FirstLeaf(emitter.Layouts.Of(variable.Type));
        }
        else if (home.Field is not null)
        {
            LoadFrame(variable.Owner);
            il.Emit(OpCodes.Ldflda, home.Field);
        }
        else if (home.Local is not null)
        {
            il.LoadAddress(home.Local);
        }
        else
        {
            il.LoadArgumentAddress(home.Argument);
        }
    }

    /// <summary>Comes before the value that <see cref="EndStore"/> stores.</summary>
    public void BeginStore(Variable variable)
    {
        if (this[variable].Holding == Holding.Value)
            BeginFill(variable);
        else
            LoadAddress(variable);
    }

    public void EndStore(Variable variable)
    {
        if (this[variable].Holding == Holding.Value)
            EndFill(variable);
        else
            il.Emit(OpCodes.Stobj, emitter.TypeOf(variable.Type));
    }

    /// <summary>Comes before what <see cref="EndFill"/> puts into the home itself, be that a value or an address.</summary>
    public void BeginFill(Variable variable)
    {
        if (this[variable].Field is not null)
            LoadFrame(variable.Owner);
    }

    public void EndFill(Variable variable)
    {
        Home home = this[variable];
        if (home.Field is not null)
            il.Emit(OpCodes.Stfld, home.Field);
        else if (home.Local is not null)
            il.Store(home.Local);
        else
            il.StoreArgument(home.Argument);
    }

    /// <summary>Loads the address of the frame of this routine or of one around it. The program's frame is the run.</summary>
    public void LoadFrame(Routine owner)
    {
        Routine routine = emitter.Routine;
        if (owner.Parent is null)
        {
            emitter.LoadRun();
        }
        else if (owner == routine)
        {
            il.LoadAddress(Frame!);
        }
        else
        {
            il.LoadArgument(RoutinePlan.LinkArgument);
            for (routine = routine.Parent!; routine != owner; routine = routine.Parent!)
                il.Emit(OpCodes.Ldfld, emitter.Program[routine].Link!);
        }
    }

    /// <summary>A number that tells one activation of a routine from all others.</summary>
    public void LoadFrameIdentity(Routine owner)
    {
        if (owner.Parent is null)
            il.Int32(0);
        else
            LoadFrame(owner);
        il.Emit(OpCodes.Conv_U);
    }

    private void LoadContent(Variable variable, Home home)
    {
        if (home.Field is not null)
        {
            LoadFrame(variable.Owner);
            il.Emit(OpCodes.Ldfld, home.Field);
        }
        else if (home.Local is not null)
        {
            il.Load(home.Local);
        }
        else
        {
            il.LoadArgument(home.Argument);
        }
    }
}
